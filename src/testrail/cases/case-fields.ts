import { UserError } from '../../lib/errors.js'
import { declaredPriority } from '../../map/priority.js'
import type { MappedTest } from '../../model/mapping.js'
import { toEstimate } from '../estimate.js'
import { type FieldSet, milestoneId, requiredDefaults, shortText, type SystemField, toApiField } from '../fields.js'
import { requireNamed, unknownName } from '../names.js'
import type { Session } from '../session.js'
import { automationIdFields } from './automation-id.js'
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

const SYSTEM_FIELDS = new Map<string, SystemField>([
  ['type', type],
  ['typeid', type],
  ['template', template],
  ['templateid', template],
  ['milestone', milestone],
  ['milestoneid', milestone],
  ['refs', ['refs', shortText]],
  ['references', ['refs', shortText]],
  ['estimate', ['estimate', toEstimate]],
])

export type CaseBody = { title: string; priority_id?: number } & Record<string, unknown>

export async function caseFieldSet({ tables }: Session): Promise<FieldSet> {
  return { noun: 'case field', system: SYSTEM_FIELDS, custom: await tables.caseFields() }
}

/** The request body for `add_case`. The catch-all case has no `origin`. Throws a UserError for an invalid field. */
export async function caseBody(
  identity: CaseIdentity,
  origin: MappedTest | undefined,
  session: Session,
): Promise<CaseBody> {
  const set = await caseFieldSet(session)
  const body: CaseBody = { ...(await requiredDefaults(set, session)), title: shortText(identity.title) }
  for (const field of Object.entries(origin?.mapping.caseFields ?? {})) {
    if (field[1] !== '') Object.assign(body, await toApiField(field, set, session))
  }
  if (origin) body.priority_id = priorityId(origin, session)
  return { ...body, ...automationIdFields(identity.automationId, set.custom, session.text) }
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
