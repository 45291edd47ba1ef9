import { UserError } from '../../lib/errors.js'
import { truncateEnd } from '../../lib/text/cut.js'
import { declaredPriority } from '../../map/priority.js'
import type { MappedTest } from '../../model/mapping.js'
import { SHORT_TEXT } from '../api.js'
import { toEstimate } from '../estimate.js'
import { type FieldSet, milestoneId, shortText, type SystemField, toApiField } from '../fields.js'
import { requireNamed, unknownName } from '../names.js'
import { warnOfMissingFields } from '../required-fields.js'
import type { Session } from '../session.js'
import { CASE_REFS, fitList } from '../text/limits.js'
import { automationIdFields } from './automation-id.js'
import { completeNewCase } from './case-template.js'
import type { CaseIdentity } from './match-cases.js'

const type: SystemField = [
  'type_id',
  async (text, { tables }) => requireNamed(await tables.caseTypes(), text, 'case type').id,
]
const template: SystemField = [
  'template_id',
  async (text, { tables }) => requireNamed(await tables.templates(), text, 'template').id,
]
const milestone: SystemField = ['milestone_id', milestoneId]

const refs: SystemField = [
  'refs',
  (text, session) => fitList(text, { field: 'the references', max: CASE_REFS }, session),
]

const SYSTEM_FIELDS = new Map<string, SystemField>([
  ['type', type],
  ['typeid', type],
  ['template', template],
  ['templateid', template],
  ['milestone', milestone],
  ['milestoneid', milestone],
  ['refs', refs],
  ['references', refs],
  ['estimate', ['estimate', toEstimate]],
])

export type CaseBody = { title: string; priority_id?: number } & Record<string, unknown>

export async function caseFieldSet({ tables }: Session): Promise<FieldSet> {
  return { kind: 'caseFields', system: SYSTEM_FIELDS, custom: await tables.caseFields() }
}

/** The request body for `add_case`. The catch-all case has no `origin`. Throws a UserError for an invalid field. */
export async function caseBody(
  identity: CaseIdentity,
  origin: MappedTest | undefined,
  session: Session,
): Promise<CaseBody> {
  const set = await caseFieldSet(session)
  const body: CaseBody = { title: shortText(identity.title) }
  if (body.title !== identity.title) {
    const message = `TestRail allows at most ${SHORT_TEXT} characters in a title, so "${truncateEnd(identity.title, 60)}" is truncated.`
    session.problems.add({ level: 'notice', message }, 'truncated titles')
  }
  for (const field of Object.entries(origin?.mapping.caseFields ?? {})) {
    if (field[1] !== '') Object.assign(body, await toApiField(field, set, session))
  }
  if (origin) body.priority_id = priorityId(origin, session)
  Object.assign(body, automationIdFields(identity.automationId, set.custom, session.text))
  const completed = await completeNewCase(body, set, session)
  if (session.job.settings.dryRun) warnOfMissingFields(completed.missing, set, session)
  return completed.body
}

function priorityId(origin: MappedTest, { priorities }: Session): number | undefined {
  const name = origin.mapping.priority
  const declared = declaredPriority(origin, priorities)
  if (!declared && name) {
    throw new UserError(
      unknownName(
        'priority',
        name,
        priorities.map(priority => priority.name),
      ),
    )
  }
  return declared?.priority.id
}
