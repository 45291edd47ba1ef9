import type { DateFormat } from './date-format.js'
import type { RichText } from './rich-text.js'

const TEXT_KEY = /^(?:custom_|(?:announcement|description|comment|content|expected|actual)$)/

/** Detects the instance's text and date formats from the texts anywhere in a response. */
export function detectFormats(response: unknown, formats: { text: RichText; dates: DateFormat }): void {
  if (!response || typeof response !== 'object' || Buffer.isBuffer(response)) return
  if (Array.isArray(response)) return response.forEach(item => detectFormats(item, formats))
  const fields = response as Record<string, unknown>
  for (const key in fields) {
    const value = fields[key]
    if (typeof value === 'object') detectFormats(value, formats)
    else if (typeof value === 'string' && TEXT_KEY.test(key)) {
      formats.text.observe(value)
      formats.dates.observe(key, value)
    }
  }
}
