/** TestRail rejects "0s", and some locales read "0.5s" as five seconds. */
export function elapsed(ms: number): string {
  const seconds = Math.max(1, Math.round(ms / 1000))
  if (seconds < 60) return `${seconds}s`
  const parts = { h: Math.floor(seconds / 3600), m: Math.floor(seconds / 60) % 60, s: seconds % 60 }
  return Object.entries(parts)
    .flatMap(([unit, amount]) => (amount ? amount + unit : []))
    .join(' ')
}

/** For trcli's `--allow-ms`, such as `0.035s`. */
export function elapsedWithMs(ms: number): string {
  return `${Math.max(1, Math.round(ms)) / 1000}s`
}

const UNIT_SECONDS: Record<string, number> = { w: 604_800, d: 86_400, h: 3600, m: 60, s: 1 }

/** Reads a time span such as `1m 45s`. */
export function elapsedMs(span: string): number {
  const parts = Array.from(
    span.matchAll(/(\d+(?:\.\d+)?) ?([wdhms])/g),
    ([, amount, unit = '']) => Number(amount) * (UNIT_SECONDS[unit] ?? 0),
  )
  return 1000 * parts.reduce((sum, seconds) => sum + seconds, 0)
}
