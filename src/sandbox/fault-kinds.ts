/** What the client gets instead of the normal reply: a JSON error, an HTML page, or a missing or partial reply. */
export type Symptom =
  | { shows: 'error'; status: number; text: string; retryAfter?: boolean }
  | { shows: 'page'; status: number; text: string }
  | { shows: 'drop' | 'hang' | 'cut' }

/** These faults reject the request, so nothing is written. */
const REFUSALS = {
  '429': { shows: 'error', status: 429, text: 'API rate limit exceeded.', retryAfter: true },
  '429-bare': { shows: 'error', status: 429, text: 'API rate limit exceeded.' },
  '409': { shows: 'error', status: 409, text: 'Daily maintenance is in progress.' },
  '413': { shows: 'page', status: 413, text: 'Content Too Large' },
} satisfies Record<string, Symptom>

/** After these faults, the client cannot tell whether the write happened. In each `-after` variant, it did. */
const BREAKDOWNS = {
  '500': { shows: 'error', status: 500, text: 'An internal error occurred.' },
  '502': { shows: 'page', status: 502, text: 'Bad Gateway' },
  '503': { shows: 'page', status: 503, text: 'Service Unavailable' },
  '504': { shows: 'page', status: 504, text: 'Gateway Timeout' },
  html: { shows: 'page', status: 200, text: 'Something went wrong' },
  drop: { shows: 'drop' },
  hang: { shows: 'hang' },
  cut: { shows: 'cut' },
} satisfies Record<string, Symptom>

/** These faults affect the middle row of a batch: `row` rejects the batch, and `omit` silently drops that row. */
const ROW_FAULTS = ['row', 'omit'] as const

export type FaultKind =
  (typeof ROW_FAULTS)[number] | keyof typeof REFUSALS | keyof typeof BREAKDOWNS | `${keyof typeof BREAKDOWNS}-after`

export const FAULT_KINDS = [
  ...Object.keys(REFUSALS),
  ...Object.keys(BREAKDOWNS).flatMap(kind => [kind, `${kind}-after`]),
  ...ROW_FAULTS,
] as FaultKind[]

const SYMPTOMS: Record<string, Symptom> = { ...REFUSALS, ...BREAKDOWNS }

/** Faults that do not depend on the request, so a retry may succeed. */
export const PASSING_FAULTS = FAULT_KINDS.filter(kind => kind !== '413' && symptomOf(kind))

export function symptomOf(kind: FaultKind): Symptom | undefined {
  return SYMPTOMS[kind.replace(/-after$/, '')]
}

export function strikesAfter(kind: FaultKind): boolean {
  return kind.endsWith('-after')
}
