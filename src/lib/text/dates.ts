export type DateOrder = 'day-first' | 'month-first'

const MONTHS = 'january february march april may june july august september october november december'.split(' ')
const DAY_MS = 86_400_000
/** The epoch of spreadsheet dates and times. */
export const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30)
const TIME = /(?:T|,? )\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]m|Z|[+-]\d\d:?\d\d)?$/i

/** Converts a date in a common format to the form `2024-02-01`. `order` matters only for dates such as `01/02/2024`. */
export function readDate(text: string, order: DateOrder): string | undefined {
  const written = text.trim().replace(TIME, '')
  if (/^\d{5}$/.test(written)) return new Date(SPREADSHEET_EPOCH + Number(written) * DAY_MS).toISOString().slice(0, 10)
  const parts = written.replace(/(?<=\d)(?:st|nd|rd|th)\b/i, '').split(/[\s,./-]+/)
  const [first = '', second = '', third = ''] = parts
  if (parts.filter(Boolean).length !== 3) return undefined
  if (/^\d{4}$/.test(first)) return isoDate(first, second, third)
  if (/^\D/.test(first)) return isoDate(third, first, second)
  // No country that writes dates with dots puts the month first.
  const isDayFirst = order === 'day-first' || /^\D/.test(second) || written.includes('.')
  return isDayFirst ? isoDate(third, second, first) : isoDate(third, first, second)
}

/** Whether the day-first and month-first orders give two different valid dates. */
export function isAmbiguous(text: string): boolean {
  const [one, other] = [readDate(text, 'day-first'), readDate(text, 'month-first')]
  return Boolean(one && other && one !== other)
}

/** Returns each order for which at least one of the dates is valid only in that order. */
export function provenOrders(texts: string[]): DateOrder[] {
  const proves = (order: DateOrder, other: DateOrder) =>
    texts.some(text => readDate(text, order) && !readDate(text, other)) ? [order] : []
  return [...proves('day-first', 'month-first'), ...proves('month-first', 'day-first')]
}

function isoDate(year: string, month: string, day: string): string | undefined {
  if (!/^(\d\d){1,2}$/.test(year) || !/^\d\d?$/.test(day)) return undefined
  const named = MONTHS.findIndex(name => month.length >= 3 && name.startsWith(month.toLowerCase()))
  const index = named < 0 ? Number(month) - 1 : named
  const date = new Date(Date.UTC(Number(year.padStart(4, '20')), index, Number(day)))
  return date.getUTCMonth() === index ? date.toISOString().slice(0, 10) : undefined
}
