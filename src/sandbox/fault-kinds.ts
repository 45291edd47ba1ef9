/** What the client gets instead of the normal reply: a JSON error, an HTML page, or a missing or partial reply. */
export type FaultEffect =
  | { type: 'error'; status: number; text: string; retryAfter?: boolean }
  | { type: 'page'; status: number; text: string }
  | { type: 'drop' | 'hang' | 'cut' }

/** These faults reject the request, so nothing is written. */
const REJECTIONS = {
  '429': { type: 'error', status: 429, text: 'API rate limit exceeded.', retryAfter: true },
  '429-bare': { type: 'error', status: 429, text: 'API rate limit exceeded.' },
  '409': { type: 'error', status: 409, text: 'Daily maintenance is in progress.' },
  '413': { type: 'page', status: 413, text: 'Content Too Large' },
} satisfies Record<string, FaultEffect>

/** After these faults, the client cannot tell whether the write happened. In each `-after` variant, it did. */
const SERVER_FAILURES = {
  '500': { type: 'error', status: 500, text: 'An internal error occurred.' },
  '502': { type: 'page', status: 502, text: 'Bad Gateway' },
  '503': { type: 'page', status: 503, text: 'Service Unavailable' },
  '504': { type: 'page', status: 504, text: 'Gateway Timeout' },
  html: { type: 'page', status: 200, text: 'Something went wrong' },
  drop: { type: 'drop' },
  hang: { type: 'hang' },
  cut: { type: 'cut' },
} satisfies Record<string, FaultEffect>

/** A gateway answers in place of TestRail, with a status that TestRail also uses. Nothing is written. */
const GATEWAY_PAGES = {
  '403-html': { type: 'page', status: 403, text: 'Forbidden' },
  '404-html': { type: 'page', status: 404, text: 'Not Found' },
} satisfies Record<string, FaultEffect>

/**
 * These faults affect the middle row of a batch: `row` rejects the batch, `partial` does so after it has written
 * the earlier rows, and `omit` silently drops that row.
 */
const ROW_FAULTS = ['row', 'partial', 'omit'] as const

export type FaultKind =
  | (typeof ROW_FAULTS)[number]
  | 'slow'
  | keyof typeof GATEWAY_PAGES
  | keyof typeof REJECTIONS
  | keyof typeof SERVER_FAILURES
  | `${keyof typeof SERVER_FAILURES}-after`

export const FAULT_KINDS = [
  ...Object.keys(REJECTIONS),
  ...Object.keys(SERVER_FAILURES).flatMap(kind => [kind, `${kind}-after`]),
  ...Object.keys(GATEWAY_PAGES),
  ...ROW_FAULTS,
  'slow',
] as FaultKind[]

const EFFECTS: Record<string, FaultEffect> = { ...REJECTIONS, ...SERVER_FAILURES, ...GATEWAY_PAGES }

/** Faults that do not depend on the request, so a retry may succeed. */
export const TRANSIENT_FAULTS = FAULT_KINDS.filter(kind => kind !== '413' && !(kind in GATEWAY_PAGES) && effectOf(kind))

export function effectOf(kind: FaultKind): FaultEffect | undefined {
  return EFFECTS[kind.replace(/-after$/, '')]
}

export function occursAfterWrite(kind: FaultKind): boolean {
  return kind.endsWith('-after')
}
