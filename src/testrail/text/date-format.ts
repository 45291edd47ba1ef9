import { text } from '../../lib/json.js'
import { isAmbiguous, provenOrders, readDate } from '../../lib/text/dates.js'
import { ProblemList } from '../problem-list.js'
const NUMERIC_DATE = /^\d+[./-]\d+[./-]\d+$/

/** The API reads and writes dates in its user's locale but does not report it, so it is inferred from stored dates. */
export class DateFormat {
  /** The first stored date that shows the format. */
  sample: string | undefined
  private hasNoted = false

  constructor(
    /** The API keys of the date fields. */
    private readonly keys: string[],
    private readonly problems: ProblemList,
  ) {}

  observe(key: string, date: string): void {
    if (this.sample || !this.keys.includes(key) || !NUMERIC_DATE.test(date)) return
    if (isYearFirst(date) || date.includes('.') || provenOrders([date]).length) this.sample = date
  }

  /** Converts a date that TestRail returned to the form `2024-02-01`. */
  read(date: string): string | undefined {
    this.noteAssumption(date)
    return readDate(date, provenOrders([this.sample ?? ''])[0] ?? 'month-first')
  }

  /** Converts a date of the form `2024-02-01` to the instance's format. */
  write(date: string): string {
    const [year = '', month = '', day = ''] = date.split('-')
    const { sample = '' } = this
    const separator = /\D/.exec(sample)?.[0] ?? '/'
    if (isYearFirst(sample)) return [year, month, day].join(separator)
    if (separator === '.' || provenOrders([sample]).includes('day-first')) return [day, month, year].join(separator)
    const written = [Number(month), Number(day), year].join(separator)
    this.noteAssumption(written)
    return written
  }

  /** The body's dates with the day first, if one of them is valid only with the month first. Otherwise empty. */
  inOtherOrder(body: Record<string, unknown>): Record<string, string> {
    const dates = this.keys.map(key => [key, text(body[key])] as const).filter(([, date]) => date)
    if (!provenOrders(dates.map(([, date]) => date)).includes('month-first')) return {}
    return Object.fromEntries(dates.map(([key, date]) => [key, date.replace(/^(\d+)\/(\d+)/, '$2/$1')]))
  }

  private noteAssumption(date: string): void {
    if (this.sample || this.hasNoted || !isAmbiguous(date)) return
    this.hasNoted = true
    const message =
      `The TestRail date "${date}" is interpreted as ${readDate(date, 'month-first')}, because no stored date shows whether the month comes first. ` +
      "Check that the API user's locale is English (United States)."
    this.problems.add({ level: 'notice', message })
  }
}

function isYearFirst(date: string): boolean {
  return /^\d{4}/.test(date)
}
