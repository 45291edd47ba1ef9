import { text } from '../../lib/json.js'
import { type DateOrder, isAmbiguous, provenOrders, readDate } from '../../lib/text/dates.js'
import type { ProblemList } from '../problem-list.js'

const NUMERIC_DATE = /^\d+[./-]\d+[./-]\d+$/

/** The API reads and writes dates in its user's locale but does not report it, so it is inferred from stored dates. */
export class DateFormat {
  /** The first stored date that shows the format. */
  sample: string | undefined
  private hasWarned = false

  constructor(
    /** The API keys of the date fields. */
    private readonly keys: string[],
    private readonly setting: DateOrder | 'auto',
    private readonly problems: ProblemList,
  ) {}

  /** A stored date is proof, so it wins over the setting. */
  private get order(): DateOrder {
    return orderOf(this.sample ?? '') ?? (this.setting === 'auto' ? 'month-first' : this.setting)
  }

  observe(key: string, date: string): void {
    if (this.sample || !this.keys.includes(key) || !NUMERIC_DATE.test(date)) return
    if (isYearFirst(date) || orderOf(date)) this.sample = date
    if (this.setting === 'auto' || this.setting === this.order) return
    this.warn(
      `date-order is ${this.setting}, but TestRail has the date "${date}", so ${this.order} is used. Correct date-order.`,
    )
  }

  /** Converts a date that TestRail returned to the form `2024-02-01`. */
  read(date: string): string | undefined {
    const read = readDate(date, this.order)
    this.warnIfGuessed(date, `The TestRail date "${date}" is interpreted as ${read}`)
    return read
  }

  /** Converts a date from a rule, a flag or a result file to the form `2024-02-01`. */
  readGiven(date: string): string | undefined {
    const order = this.setting === 'auto' ? this.order : this.setting
    const read = readDate(date, order) ?? readDate(date, order === 'day-first' ? 'month-first' : 'day-first')
    if (this.setting === 'auto' && isAmbiguous(date) && !this.hasWarned) {
      this.hasWarned = true
      this.warn(
        `The date "${date}" is interpreted as ${read}, but its day and month could be in either order. ` +
          'Write it as year-month-day, or set date-order to day-first or month-first.',
      )
    }
    return read
  }

  /** Converts a date of the form `2024-02-01` to the instance's format. */
  write(date: string): string {
    const [year = '', month = '', day = ''] = date.split('-')
    const { sample = '' } = this
    const separator = /\D/.exec(sample)?.[0] ?? '/'
    if (isYearFirst(sample)) return [year, month, day].join(separator)
    if (this.order === 'day-first') return [day, month, year].join(separator)
    const written = [Number(month), Number(day), year].join(separator)
    this.warnIfGuessed(written, `The date ${date} is written as "${written}"`)
    return written
  }

  /** The body's dates with the day first, if one of them is valid only with the month first. Otherwise empty. */
  inOtherOrder(body: Record<string, unknown>): Record<string, string> {
    const dates = this.keys.map(key => [key, text(body[key])] as const).filter(([, date]) => date)
    if (!provenOrders(dates.map(([, date]) => date)).includes('month-first')) return {}
    return Object.fromEntries(dates.map(([key, date]) => [key, date.replace(/^(\d+)\/(\d+)/, '$2/$1')]))
  }

  private warnIfGuessed(date: string, guess: string): void {
    if (this.sample || this.setting !== 'auto' || this.hasWarned || !isAmbiguous(date)) return
    this.hasWarned = true
    this.warn(
      `${guess}, because no date in TestRail shows whether the day or the month comes first. ` +
        "Set date-order to day-first or month-first, as in the API user's locale.",
    )
  }

  private warn(message: string): void {
    this.problems.add({ level: 'warning', message })
  }
}

function isYearFirst(date: string): boolean {
  return /^\d{4}/.test(date)
}

function orderOf(date: string): DateOrder | undefined {
  return date.includes('.') && !isYearFirst(date) ? 'day-first' : provenOrders([date])[0]
}
