import { legacyFingerprint } from '../../job/legacy-identity.js'
import { UserError } from '../../lib/errors.js'
import { once } from '../../lib/once.js'
import { truncateMiddle } from '../../lib/text/cut.js'
import { withDistinctNames } from '../../map/attachments/distinct-names.js'
import { withDefect } from '../../map/fields.js'
import { shortSha } from '../../model/build.js'
import type { FieldValues, MappedTest, Mapping } from '../../model/mapping.js'
import { type Attachment, isFailure, type Step, type Test } from '../../model/test.js'
import { STATUS_ID } from '../api.js'
import {
  FIELD_TYPE,
  type FieldSet,
  requiredDefaults,
  shortText,
  type SystemField,
  toApiField,
  userId,
} from '../fields.js'
import type { Session } from '../session.js'
import { fitBlocks } from '../text/fit-blocks.js'
import { commentBlocks, footer, worstOf } from './comment.js'
import { elapsed } from './elapsed.js'
import { fingerprint } from './fingerprint.js'
import type { StatusOf } from './statuses.js'

/** One case's result, ready to post. */
export interface ResultRow {
  caseId: number
  tests: MappedTest[]
  fingerprint: string
  /** What release 1.0 would have posted for the same result. */
  legacyFingerprint?: () => string
  /** The name of its status. */
  status?: string
  body: Record<string, unknown>
  attachments: Attachment[]
}

const SYSTEM_FIELDS = new Map<string, SystemField>([
  ['version', ['version', shortText]],
  ['defects', ['defects', shortText]],
  ['elapsed', ['elapsed', text => text]],
  ['assignee', ['assignedto_id', userId]],
  ['assignedtoid', ['assignedto_id', userId]],
])

const STEP_STATUS: Record<Step['status'], number> = {
  passed: STATUS_ID.passed,
  failed: STATUS_ID.failed,
  error: STATUS_ID.failed,
  skipped: STATUS_ID.retest,
  untested: STATUS_ID.untested,
}

/** Builds one row for each case. The row has the status of the worst test, and lists all tests of the case. */
export async function resultRows(
  byCase: Map<number, MappedTest[]>,
  statusOf: StatusOf,
  session: Session,
): Promise<ResultRow[]> {
  const { build, settings } = session.job
  const set = await resultFieldSet(session)
  const defaults = { version: shortSha(build) || undefined, ...(await requiredDefaults(set, session)) }
  const stepsField = set.custom.find(field => field.type_id === FIELD_TYPE.stepResults)?.system_name

  const rows: ResultRow[] = []
  for (const [caseId, covering] of byCase) {
    const asSeen = (mapped: MappedTest) => mapped.byCase?.get(caseId) ?? mapped
    const posted = covering.filter(mapped => statusOf(asSeen(mapped)))
    const tests = posted.map(asSeen)
    if (!tests.length) continue
    const worst = worstOf(tests)
    const plain = tests.map(({ test }) => test)
    const origin = worst.test.earlier?.build ?? build
    const mark = fingerprint(origin, caseId, plain)
    const { steps } = worst.test
    const defect = isFailure(worst.test) ? session.defects?.get(posted[tests.indexOf(worst)] ?? worst) : undefined
    const blocks = commentBlocks(tests, build, stepsField ? [] : steps)
    const body = {
      ...defaults,
      case_id: caseId,
      status_id: statusOf(worst)?.id,
      elapsed: elapsed(plain.reduce((sum, test) => sum + test.durationMs, 0)),
      comment: fitBlocks(session.text, { blocks, footer: footer(tests, build, mark) }, settings.maxComment),
      ...(stepsField && steps.length && { [stepsField]: stepResults(steps, session) }),
      ...(await ownFields(worst.test, withDefect(worst.mapping, defect), set, session)),
    }
    rows.push({
      caseId,
      tests: posted,
      fingerprint: mark,
      status: statusOf(worst)?.name,
      body,
      legacyFingerprint: once(() => legacyFingerprint(origin, caseId, plain)),
      attachments: withDistinctNames(plain.flatMap(test => test.attachments)),
    })
  }
  return rows
}

export async function resultFieldSet({ tables }: Session): Promise<FieldSet> {
  return { noun: 'result field', system: SYSTEM_FIELDS, custom: await tables.resultFields() }
}

/** The fields that TestRail requires in every result. */
export async function requiredResultFields(session: Session): Promise<object> {
  return requiredDefaults(await resultFieldSet(session), session)
}

function stepResults(steps: Step[], { text, job }: Session): object[] {
  const fit = (long: string) => truncateMiddle(long, job.settings.maxComment)
  return steps.map(({ name, status, message }) => ({
    content: text.paragraph(fit(name)),
    actual: message && text.write([{ kind: 'code', text: fit(message) }]),
    status_id: STEP_STATUS[status],
  }))
}

/** An invalid field is omitted, and the result is still posted. */
async function ownFields(test: Test, mapping: Mapping, set: FieldSet, session: Session): Promise<object> {
  const assignee: FieldValues = mapping.assignee && isFailure(test) ? { assignee: mapping.assignee } : {}
  const fields = {}
  for (const field of Object.entries({ ...assignee, ...mapping.resultFields })) {
    try {
      if (field[1] !== '') Object.assign(fields, await toApiField(field, set, session))
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      session.problems.notSent(`Results were posted without "${field[0]}": ${error.message}`, 'invalid result fields')
    }
  }
  return fields
}
