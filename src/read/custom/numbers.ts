const WITH_POINT = /^[+-]?(?:\d+|[1-9]\d{0,2}(?:[,\s'’]\d{3})+)?(?:\.\d+)?(?:e[+-]?\d+)?$/i
const WITH_COMMA = /^[+-]?(?:\d+|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,\d+)?(?:e[+-]?\d+)?$/i

/**
 * Converts `0,5` and `1,234.5` to `0.5` and `1234.5`, and leaves other text unchanged. The other numbers in the file
 * decide whether the separator in `1,234` or `1.234` groups thousands. If they do not, it is a decimal separator.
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

/** Returns NaN unless the text is a decimal number. `Number` would read an empty string as 0. */
export function toNumber(text: string): number {
  return /^[+-]?\.?\d[\d.e+-]*$/i.test(text) ? Number(text) : NaN
}
