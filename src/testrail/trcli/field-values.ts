import { UserError } from '../../lib/errors.js'
import { type Fields, isObject } from '../../lib/json.js'
import type { FieldValue } from '../../model/mapping.js'
import type { Named } from '../api.js'

/** trcli passes values through, so `2`, `[1,3]` and `['1', '3']` are ids of options. Other values stay labels. */
export function asOptionIds(value: FieldValue, options: Named[]): FieldValue {
  const words = String(value)
    .split(/[\s,[\]'"]+/)
    .filter(Boolean)
  const areIds = words.length && words.every(word => options.some(({ id }) => String(id) === word))
  return areIds ? words.map(id => `#${id}`) : value
}

export function toQualityRating(text: string): Fields {
  const invalid = new UserError('the value is not a JSON object. Use a value such as {"accuracy": 5}.')
  try {
    const rating: unknown = JSON.parse(text)
    if (isObject(rating)) return rating
  } catch {
    throw invalid
  }
  throw invalid
}
