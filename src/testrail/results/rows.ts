import { legacyFingerprint } from '../../job/legacy-identity.js'
import { UserError } from '../../lib/errors.js'
import { once } from '../../lib/once.js'
import { truncateMiddle } from '../../lib/text/cut.js'
import { withDistinctNames } from '../../map/attachments/distinct-names.js'
import { withDefect } from '../../map/fields.js'
import { shortSha } from '../../model/build.js'
import type { FieldValues, MappedTest, Mapping } from '../../model/mapping.js'
import { type Attachment, isFailure, type Step, type Test } from '../../model/test.js'
import { type Result, STATUS_ID } from '../api.js'
import { FIELD_TYPE, type FieldSet, findField, type SystemField, toApiField, userId } from '../fields.js'
import {
  inTemplate,
  missingFields,
  requiredDefaults,
  requiredValuesIn,
  warnOfMissingFields,
} from '../required-fields.js'
import type { Session } from '../session.js'
import { isInEveryTemplate, isInTemplate, mayBeInTemplate } from '../templates.js'
import { fitBlocks } from '../text/fit-blocks.js'
import { fitList, fitText } from '../text/limits.js'
import { toQualityRating } from '../trcli/field-values.js'
import { commentBlocks, footer, worstOf } from './comment.js'
import { elapsed, elapsedWithMs } from './elapsed.js'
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
  /** Until `writeRows` has run, it may have only the case and the status. */
  body: Record<string, unknown>
  /** Builds the whole body for the case's template. */
  write?: (templateId: number | undefined) => Promise<Record<string, unknown>>
  /** The body depends on the case's template or on stored dates, so the case is worth a request. */
  needsCase?: boolean
  attachments: Attachment[]
}

const SYSTEM_FIELDS = new Map<string, SystemField>([
  ['version', ['version', (text, session) => fitText(text, { field: 'the version' }, session)]],
  ['defects', ['defects', (text, session) => fitList(text, { field: 'the defects' }, session)]],
  ['elapsed', ['elapsed', text => text]],
  ['qualityrating', ['quality_rating', toQualityRating]],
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
  const set = await resultFieldSet(session)
  const writeBody = bodyWriter(set, session)
  const stepsNeedCase = !fieldsOfType(set, FIELD_TYPE.stepResults).every(isInEveryTemplate)
  const dateFields = fieldsOfType(set, FIELD_TYPE.date)

  const rows: ResultRow[] = []
  for (const [caseId, covering] of byCase) {
    const asSeen = (mapped: MappedTest) => mapped.byCase?.get(caseId) ?? mapped
    const posted = covering.filter(mapped => statusOf(asSeen(mapped)))
    const tests = posted.map(asSeen)
    if (!tests.length) continue
    const worst = worstOf(tests)
    const plain = tests.map(({ test }) => test)
    const origin = worst.test.earlier?.build ?? session.job.build
    const mark = fingerprint(origin, caseId, plain)
    const defect = isFailure(worst.test) ? session.defects?.get(posted[tests.indexOf(worst)] ?? worst) : undefined
    const status = statusOf(worst)
    const body = { case_id: caseId, status_id: status?.id }
    rows.push({
      caseId,
      tests: posted,
      fingerprint: mark,
      status: status?.name,
      body,
      write: templateId => writeBody({ body, tests, worst, defect, mark }, templateId),
      needsCase:
        (stepsNeedCase && worst.test.steps.length > 0) ||
        Object.keys(worst.mapping.resultFields ?? {}).some(name => findField(dateFields, name)),
      legacyFingerprint: once(() => legacyFingerprint(origin, caseId, plain)),
      attachments: plain.some(hasAttachments) ? withDistinctNames(plain.flatMap(test => test.attachments)) : [],
    })
  }
  return rows
}

function hasAttachments({ attachments }: Test): boolean {
  return attachments.length > 0
}

function fieldsOfType({ custom }: FieldSet, type: number): FieldSet['custom'] {
  return custom.filter(field => field.type_id === type)
}

interface RowContent {
  body: ResultRow['body']
  tests: MappedTest[]
  worst: MappedTest
  defect?: Parameters<typeof withDefect>[1]
  /** The fingerprint. */
  mark: string
}

function bodyWriter(set: FieldSet, session: Session) {
  const { build, settings, trcli } = session.job
  const stepFields = fieldsOfType(set, FIELD_TYPE.stepResults)
  const required = once(() => requiredDefaults(set, session))
  const defaults = new Map<number | undefined, object>()
  const version = shortSha(build) || undefined
  const writeElapsed = trcli?.allowMs ? elapsedWithMs : elapsed

  return async ({ body, tests, worst, defect, mark }: RowContent, templateId: number | undefined) => {
    if (!defaults.has(templateId)) defaults.set(templateId, inTemplate(await required(), set, templateId))
    const { steps } = worst.test
    const stepsField = steps.length ? stepFields.find(field => mayBeInTemplate(field, templateId)) : undefined
    // If the template is unknown, the steps go into both the field and the comment.
    const blocks = commentBlocks(tests, build, stepsField && isInTemplate(stepsField, templateId) ? [] : steps)
    const whole: ResultRow['body'] = Object.assign({ version }, defaults.get(templateId), body)
    whole.elapsed = writeElapsed(tests.reduce((sum, { test }) => sum + test.durationMs, 0))
    whole.comment = fitBlocks(session.text, { blocks, footer: footer(tests, build, mark) }, settings.maxComment)
    if (stepsField) whole[stepsField.system_name] = stepResults(steps, session)
    return Object.assign(whole, await ownFields(worst.test, withDefect(worst.mapping, defect), set, session))
  }
}

export async function resultFieldSet({ tables }: Session): Promise<FieldSet> {
  return { kind: 'resultFields', system: SYSTEM_FIELDS, custom: await tables.resultFields() }
}

/** The required fields of a result that belongs to no test, such as a comment. They are copied from `earlier` if it has them. */
export async function requiredResultFields(session: Session, earlier?: Result): Promise<object> {
  const set = await resultFieldSet(session)
  return { ...(await requiredDefaults(set, session)), ...requiredValuesIn(earlier, set) }
}

/** For a dry run: warns about each required field that the test's result would lack. */
export async function checkResultFields(
  { test, mapping }: MappedTest,
  templateId: number | undefined,
  session: Session,
): Promise<void> {
  const set = await resultFieldSet(session)
  const body = { ...(await requiredDefaults(set, session)), ...(await ownFields(test, mapping, set, session)) }
  const missing = missingFields(body, set, templateId)
  warnOfMissingFields(
    missing.filter(field => field.type_id !== FIELD_TYPE.stepResults || !test.steps.length),
    set,
    session,
  )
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
