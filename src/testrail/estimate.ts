import { UserError } from '../lib/errors.js'
import { elapsed } from './results/elapsed.js'

const PART = /(\d{1,9}(?:[.,]\d{1,2})?) ?(weeks?|w|days?|d|hours?|hrs?|h|minutes?|mins?|m|seconds?|secs?|s)(?![a-z])/g

/** Converts `90` (seconds), `1.5 hours`, `5 min` or `1:30:00` to a TestRail time span. Returns null for zero. */
export function toEstimate(text: string): string | null {
  const spelled = text
    .toLowerCase()
    .replace(/^\d+$/, '$&s')
    .replace(/^(\d+):(\d\d)(?::(\d\d))?$/, (_, h: string, m: string, s: string = '0') => `${h}h ${m}m ${s}s`)
  const amounts = { w: 0, d: 0, h: 0, m: 0, s: 0 }
  for (const [, amount = '', unit = ''] of spelled.matchAll(PART))
    amounts[unit[0] as keyof typeof amounts] += Number(amount.replace(',', '.'))
  const { w, d, h, m, s } = amounts
  if (/[^\s,.]/.test(spelled.replace(PART, '')) || w % 1 || d % 1)
    throw new UserError(`"${text}" is not a valid estimate. Use a value such as 30s, 5m, 1h 30m or 2d.`)
  // Days and weeks are not converted, because TestRail defines the length of a working day.
  const seconds = h * 3600 + m * 60 + s
  return [w && `${w}w`, d && `${d}d`, seconds && elapsed(seconds * 1000)].filter(Boolean).join(' ') || null
}
