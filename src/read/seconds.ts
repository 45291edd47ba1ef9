/** Converts seconds in any locale (`1,234.5`, `1.234,5`, `0,5`, `4.5e-05`) to milliseconds. Returns 0 if invalid. */
export function secondsToMs(written: string | undefined): number {
  if (!written) return 0
  const plain = Number(written)
  const seconds = Number.isNaN(plain) ? parseFloat(withDecimalPoint(written)) : plain
  const ms = Math.round(seconds * 1e6) / 1e3
  return Number.isFinite(ms) && ms > 0 ? ms : 0
}

/**
 * The last separator is the decimal separator unless it repeats. `1,234` is read as 1.234 seconds, because most tests
 * are short.
 */
function withDecimalPoint(written: string): string {
  const text = written.replace(/[\s'’]/g, '')
  const last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','))
  const isDecimal = last >= 0 && text.indexOf(text.charAt(last)) === last
  return text.replace(/[.,]/g, (_, index) => (isDecimal && index === last ? '.' : ''))
}
