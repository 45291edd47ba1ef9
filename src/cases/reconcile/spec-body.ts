import { UserError } from '../../lib/errors.js'
import { nameKey } from '../../lib/text/words.js'
import { findPriority } from '../../map/priority.js'
import type { Named } from '../../testrail/api.js'
import { automationIdFields } from '../../testrail/cases/automation-id.js'
import { type CaseBody, caseFieldSet } from '../../testrail/cases/case-fields.js'
import { FIELD_TYPE, type FieldSet, shortText, toApiField } from '../../testrail/fields.js'
import { unknownName } from '../../testrail/names.js'
import type { Session } from '../../testrail/session.js'
import type { CaseSpec, CaseStep } from '../case-tree.js'

/** Converts a spec to an API request body, and collects an error for each invalid value. */
export async function specBody(spec: CaseSpec, session: Session): Promise<{ body: CaseBody; errors: string[] }> {
  const set = await caseFieldSet(session)
  const body: CaseBody = {
    title: shortText(spec.title),
    ...automationIdFields(spec.automationId, set.custom, session.text),
  }
  const errors: string[] = []
  const add = async (name: string, convert: () => Promise<object>) => {
    try {
      Object.assign(body, await convert())
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      errors.push(`${placeOf(spec, name)}: ${error.message}`)
    }
  }

  const { priority, steps } = spec
  if (priority) await add('priority', async () => ({ priority_id: await priorityId(priority, session) }))
  for (const field of Object.entries(spec.fields)) {
    if (field[1] !== '') await add(field[0], () => toApiField(field, set, session))
  }
  if (spec.labels?.length) body.labels = spec.labels
  Object.assign(body, await taggedFields(spec.tags ?? [], body, session))
  if (spec.description && set.custom.some(({ system_name }) => system_name === 'custom_preconds')) {
    body.custom_preconds ??= session.text.paragraph(spec.description)
  }
  if (steps?.length) await add('steps', () => Promise.resolve(stepFields(steps, set, session)))
  return { body, errors }
}

/** The location of a field's value, for messages. */
export function placeOf({ origin, columns }: CaseSpec, field: string): string {
  const column = columns?.[field]
  if (!column) return origin
  return /^<.*>$/.test(column) ? `${origin}, ${column}` : `${origin}, column "${column}"`
}

/** Returns the highest priority and the last type that the tags name. `smoke` matches the type "Smoke & Sanity". */
async function taggedFields(tags: string[], body: CaseBody, { priorities, tables }: Session): Promise<object> {
  if (!tags.length) return {}
  const tagged = tags.map(tag => findPriority(tag, priorities))
  const priority = priorities.find(each => tagged.includes(each))
  const types = body.type_id ? [] : await tables.caseTypes()
  const isNamed = ({ name }: Named, tag: string) => name.split('&').map(nameKey).includes(nameKey(tag))
  const type = tags.flatMap(tag => types.find(each => isNamed(each, tag)) ?? []).at(-1)
  return { ...(priority && { priority_id: priority.id }), ...(type && { type_id: type.id }) }
}

async function priorityId(wanted: string, { priorities, tables }: Session): Promise<number | undefined> {
  const found =
    findPriority(wanted, priorities) ?? (await tables.priorities()).find(({ priority }) => String(priority) === wanted)
  if (found) return found.id
  throw new UserError(
    unknownName(
      'priority',
      wanted,
      priorities.map(({ name }) => name),
    ),
  )
}

function stepFields(steps: CaseStep[], { custom }: FieldSet, { text }: Session): object {
  const content = ({ content, code = '' }: CaseStep) =>
    text.join([text.paragraph(content), text.write([{ kind: 'code', text: code }])])
  const separate = custom.find(({ type_id }) => type_id === FIELD_TYPE.steps)
  if (separate) {
    return {
      [separate.system_name]: steps.map(step => ({
        content: content(step),
        expected: text.paragraph(step.expected ?? ''),
        ...(step.info && { additional_info: text.paragraph(step.info) }),
        ...(step.refs && { refs: step.refs }),
      })),
    }
  }
  if (!custom.some(({ system_name }) => system_name === 'custom_steps')) {
    throw new UserError('the project has no field for steps. An administrator can add one under Customizations.')
  }
  const expected = text.join(steps.map(step => text.paragraph(step.expected ?? '')))
  return { custom_steps: text.join(steps.map(content)), ...(expected && { custom_expected: expected }) }
}
