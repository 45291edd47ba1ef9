import { type Fields, text } from '../lib/json.js'
import type { Problem } from './problem.js'

/** Gates measure the tests that are there. Safeguards notice what is not. Their codes are public. */
export const SAFEGUARD_CODES = [
  'test-command',
  'missing-results',
  'empty-results',
  'missing-jobs',
  'missing-tests',
  'nothing-judged',
  'unknown-priority',
] as const

export type SafeguardCode = (typeof SAFEGUARD_CODES)[number]

/** The safeguards whose causes are found while reading. Saved reports and build records carry those problems on. */
const FOUND_IN_READING = ['test-command', 'missing-results', 'empty-results'] as const

export function isReadingProblem({ kind, code }: Problem): boolean {
  return kind === 'results' || FOUND_IN_READING.some(each => each === code)
}

/** A build with such a problem lacks tests, so it is no baseline. */
export function costsTests({ kind, code }: Problem): boolean {
  return (
    kind === 'results' ||
    kind === 'missing' ||
    (code !== undefined && ['test-command', 'missing-results', 'missing-jobs'].includes(code))
  )
}

/** Reads a problem of a saved report or a build record, if it is one that they carry on. */
export function toReadingProblem(saved: Fields): Problem[] {
  const message = text(saved.message)
  const code = FOUND_IN_READING.find(each => each === saved.code)
  if (saved.kind === 'results' || saved.kind === 'missing')
    return [{ level: 'error', kind: saved.kind, ...(code && { code }), message }]
  return code ? [{ level: code === 'empty-results' ? 'warning' : 'error', code, message }] : []
}
