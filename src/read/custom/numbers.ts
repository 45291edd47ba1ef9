const WITH_POINT = /^[+-]?(?:\d+|[1-9]\d{0,2}(?:[,\s'’]\d{3})+)?(?:\.\d+)?(?:e[+-]?\d+)?$/i
const WITH_COMMA = /^[+-]?(?:\d+|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,\d+)?(?:e[+-]?\d+)?$/i

/**
 * Rewrites `0,5` and `1,234.5` as `0.5` and `1234.5`, and leaves other texts alone. Whether `1,234` or `1.234` is over a
 * thousand is told by the file's other numbers; where they do not tell, the mark is a decimal one.
 */
export function plainNumbers(samples: string[]): (text: string) => string {
  const usesPoint = samples.some(text => /[.,]/.test(text) && WITH_POINT.test(text) && !WITH_COMMA.test(text))
  const usesComma = samples.some(text => WITH_COMMA.test(text) && !WITH_POINT.test(text))
  return text => {
    const [point, comma] = [WITH_POINT.test(text), WITH_COMMA.test(text)]
    const likelyComma = text.includes(',') ? usesComma || !usesPoint : usesComma && !usesPoint
    if (comma && (!point || likelyComma)) return text.replace(/[.\s'’]/g, '').replace(',', '.')
    return point ? text.replace(/[,\s'’]/g, '') : text
  }
}

/** NaN for anything but a decimal number; `Number` alone reads the empty text as 0. */
export function toNumber(text: string): number {
  return /^[+-]?\.?\d[\d.e+-]*$/i.test(text) ? Number(text) : NaN
}
