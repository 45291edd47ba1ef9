import * as z from 'zod'
import { badField } from './api-error.js'
import type { Site } from './call.js'
import { storedText } from './rich-text.js'

export const id = z.int('is not a valid ID').positive('is not a valid ID')
export const ids = z.array(id, 'is not a valid array')
export const flag = z.boolean('is not a valid boolean')
export const text = z.string('is not a valid string')
export const timestamp = z.int('is not a valid timestamp')
export const textOf = (limit: number) =>
  text.refine(value => value.length <= limit || [...value].length <= limit, `is too long (${limit} characters at most)`)
export const line = textOf(250)
export const name = line.refine(value => value.trim() !== '', 'is a required field')
export const rows = z.array(z.record(z.string(), z.unknown(), 'is not a valid object'), 'is not a valid array')
export const timespan = text.regex(/^(?=.*[1-9])\d+[wdhms](?: ?\d+[wdhms]){0,4}$/, 'is not in a valid time span format')

/** Validates `value` and returns its known keys. `field` names the value if it is only a part of the body. */
export function read<Schema extends z.ZodType>(schema: Schema, value: unknown, field?: string): z.output<Schema> {
  const parsed = schema.safeParse(value)
  if (parsed.success) return parsed.data
  const [issue] = schema.safeParse(value, { reportInput: true }).error?.issues ?? []
  const path = [field, ...(issue?.path ?? [])].filter(part => part !== undefined).join('.')
  const isMissing = issue?.code === 'invalid_type' && issue.input == null
  throw badField(path, isMissing ? 'is a required field' : (issue?.message ?? 'is not valid'))
}

/** Like `read`, for a body whose `description` is rich text. */
export function readDescribed<Fields extends { description?: string | null }>(
  site: Site,
  schema: z.ZodType<Fields>,
  body: unknown,
): Fields {
  const fields = read(schema, body)
  return fields.description ? { ...fields, description: storedText(site, fields.description) } : fields
}

export function checkChoice(choices: { id: number }[], chosen: number | null | undefined, field: string): void {
  if (chosen != null && !choices.some(choice => choice.id === chosen)) throw badField(field, 'is not a known ID')
}

export function checkUser({ instance }: Site, chosen: number | null | undefined, field: string): void {
  checkChoice(instance.users, chosen, field)
  if (instance.users.some(user => user.id === chosen && !user.is_active)) throw badField(field, 'is not an active user')
}

export function checkMilestone({ store }: Site, projectId: number, chosen?: number | null, field = 'milestone_id') {
  if (chosen != null && store.milestones.need(chosen, field).project_id !== projectId) {
    throw badField(field, 'is a milestone of another project')
  }
}
