import type { Template } from './api.js'
import { isRejected } from './client/errors.js'
import type { Session } from './session.js'
import type { ProjectField } from './tables.js'

/** Old servers have no templates, and omit `include_all`. */
export function isInEveryTemplate(field: ProjectField): boolean {
  return field.include_all !== false
}

/** If the template is unknown, returns whether the field is in any template. */
export function mayBeInTemplate(field: ProjectField, templateId: number | undefined): boolean {
  const ids = field.template_ids ?? []
  return isInEveryTemplate(field) || (templateId ? ids.includes(templateId) : ids.length > 0)
}

/** If the template is unknown, returns whether the field is in every template. */
export function isInTemplate(field: ProjectField, templateId: number | undefined): boolean {
  return templateId ? mayBeInTemplate(field, templateId) : isInEveryTemplate(field)
}

/** The project's templates, with the default first. Empty if they cannot be read. */
export async function listTemplates({ tables }: Session): Promise<Template[]> {
  try {
    return (await tables.templates()).toSorted((a, b) => Number(b.is_default ?? 0) - Number(a.is_default ?? 0))
  } catch (error) {
    if (!isRejected(error, 400, 403, 404)) throw error
    return []
  }
}
