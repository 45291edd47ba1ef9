import type { Case } from '../api.js'
import { FIELD_TYPE, type FieldSet } from '../fields.js'
import { inTemplate, missingFields, requiredDefaults, requiredValuesIn } from '../required-fields.js'
import type { Session } from '../session.js'
import type { ProjectField } from '../tables.js'
import { isInEveryTemplate, isInTemplate, listTemplates, mayBeInTemplate } from '../templates.js'
import type { CaseBody } from './case-fields.js'

type Body = Record<string, unknown>

/** Adds a template that has the case's fields, and the required defaults. `missing` is what TestRail still requires. */
export async function completeNewCase(given: CaseBody, set: FieldSet, session: Session) {
  const defaults = await requiredDefaults(set, session)
  const filled = fieldsIn(given, set)
  const lacksDefault = (field: ProjectField) =>
    field.options.is_required && mayBeInTemplate(field, undefined) && !(field.system_name in defaults)
  // The list of templates costs a request, so it is read only if the template matters.
  const matters = [...filled, ...set.custom.filter(lacksDefault)].some(field => !isInEveryTemplate(field))
  const templateId = Number(given.template_id) || (matters ? await bestTemplate(filled, session) : undefined)
  warnOfHiddenFields(filled, templateId, session)
  const body: CaseBody = { ...inTemplate(defaults, set, templateId), ...given, template_id: templateId }
  return { body, missing: missingFields(body, set, templateId) }
}

/** Adds what an update needs: a template that has the steps, and the required defaults that an old case lacks. */
export async function completeUpdate(
  { item, fields: changes }: { item: Case; fields: Body },
  set: FieldSet,
  session: Session,
): Promise<Body> {
  const changed = fieldsIn(changes, set)
  const hidesSteps = changed.some(
    field => field.type_id === FIELD_TYPE.steps && !mayBeInTemplate(field, item.template_id),
  )
  const templateId =
    Number(changes.template_id) || (hidesSteps && (await bestTemplate(changed, session))) || item.template_id
  warnOfHiddenFields(changed, templateId, session)
  const stored = requiredValuesIn(item, set)
  const defaults = Object.entries(inTemplate(await requiredDefaults(set, session), set, templateId))
  return {
    ...Object.fromEntries(defaults.filter(([key]) => !(key in stored))),
    ...changes,
    ...(templateId !== item.template_id && { template_id: templateId }),
  }
}

export async function templateOfNewCase(body: CaseBody, session: Session): Promise<number | undefined> {
  return Number(body.template_id) || (await listTemplates(session))[0]?.id
}

function fieldsIn(body: Body, { custom }: FieldSet): ProjectField[] {
  return custom.filter(field => body[field.system_name] !== undefined)
}

/** The template with the steps field and the most other fields. The default template wins a tie. */
async function bestTemplate(filled: ProjectField[], session: Session): Promise<number | undefined> {
  const score = (id: number) =>
    filled
      .filter(field => isInTemplate(field, id))
      .reduce((sum, field) => sum + (field.type_id === FIELD_TYPE.steps ? filled.length : 1), 0)
  return (await listTemplates(session)).map(({ id }) => id).toSorted((a, b) => score(b) - score(a))[0]
}

function warnOfHiddenFields(filled: ProjectField[], templateId: number | undefined, { problems }: Session): void {
  for (const { label } of filled.filter(field => !mayBeInTemplate(field, templateId))) {
    const message = `The field "${label}" is not in the template of some cases, so TestRail ignores its value there. Use a template that has the field.`
    problems.add({ level: 'warning', message })
  }
}
