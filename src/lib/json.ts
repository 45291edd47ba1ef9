// Lenient accessors for parsed JSON, because tools omit fields and change their types between versions.

export type Fields = Readonly<Record<string, unknown>>

const NO_FIELDS: Fields = Object.freeze({})

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function fields(value: unknown): Fields {
  return isObject(value) ? value : NO_FIELDS
}

export function objects(value: unknown): Fields[] {
  return Array.isArray(value) ? value.filter(isObject) : []
}

export function text(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? String(value) : ''
}

/** Returns the non-empty strings in a list. A single value is treated as a list of one. */
export function texts(value: unknown): string[] {
  return (Array.isArray(value) ? value : [value]).map(text).filter(Boolean)
}

export function numberOrZero(value: unknown): number {
  const number = Number(text(value))
  return Number.isFinite(number) ? number : 0
}

export function lineNumber(value: unknown): number | undefined {
  const line = numberOrZero(value)
  return Number.isInteger(line) && line > 0 ? line : undefined
}
