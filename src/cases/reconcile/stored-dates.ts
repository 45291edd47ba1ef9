import { fields, text } from '../../lib/json.js'
import { type DateOrder, isAmbiguous, provenOrders, readDate } from '../../lib/text/dates.js'
import type { Case } from '../../testrail/api.js'
import { FIELD_TYPE } from '../../testrail/fields.js'
import type { Session } from '../../testrail/session.js'
import type { Wanted } from './pair-cases.js'

// The API formats dates in the user's locale but does not report the locale, so it is inferred from stored dates.

/** Infers the day and month order of a suite's dates. If they are ambiguous, adds a notice about the assumed order. */
export async function storedOrder(cases: Case[], session: Session): Promise<DateOrder> {
  const dates = datesIn(cases, await dateKeys(session))
  noteAssumption(dates, session)
  return provenOrders(dates)[0] ?? 'month-first'
}

/** Converts the month/day/year dates in the request bodies to the format that the suite's cases use. */
export async function localizeDates(wanted: Wanted[], cases: Case[], session: Session): Promise<void> {
  const keys = await dateKeys(session)
  const bodies = wanted.flatMap(({ body, initial }) => (initial ? [body, initial] : body))
  const [stored, sent] = [datesIn(cases, keys), datesIn(bodies, keys)]
  const sample = stored.find(isNonUsFormat)
  if (!sample) return noteAssumption(sent.some(isAmbiguous) ? [...sent, ...stored] : [], session)
  for (const body of bodies) {
    for (const key of keys.filter(key => body[key])) body[key] = formatLike(sample, text(body[key]))
  }
}

/** For example, `25/03/2024`, `01.02.2024` and `2024-02-01`. */
function isNonUsFormat(date: string): boolean {
  if (!/^\d+[./-]\d+[./-]\d+$/.test(date)) return false
  return /^\d{4}|\./.test(date) || provenOrders([date]).includes('day-first')
}

function formatLike(sample: string, date: string): string {
  const [month = '', day = '', year = ''] = date.split('/')
  const [dd, mm] = [day.padStart(2, '0'), month.padStart(2, '0')]
  return (/^\d{4}/.test(sample) ? [year, mm, dd] : [dd, mm, year]).join(/\D/.exec(sample)?.[0])
}

function noteAssumption(dates: string[], { problems }: Session): void {
  const ambiguous = dates.find(isAmbiguous)
  if (!ambiguous || provenOrders(dates).length) return
  const message =
    `The TestRail date "${ambiguous}" is interpreted as ${readDate(ambiguous, 'month-first')}, because no date in the suite shows whether the month comes first. ` +
    "Check that the API user's locale is English (United States)."
  problems.add({ level: 'notice', message })
}

async function dateKeys({ tables }: Session): Promise<string[]> {
  return (await tables.caseFields())
    .filter(({ type_id }) => type_id === FIELD_TYPE.date)
    .map(field => field.system_name)
}

function datesIn(items: object[], keys: string[]): string[] {
  return keys.flatMap(key => items.map(item => text(fields(item)[key]))).filter(Boolean)
}
