import { UserError } from '../../lib/errors.js'
import { readCsv } from '../../lib/files/csv.js'
import { truncateEnd } from '../../lib/text/cut.js'
import { list, nameKey } from '../../lib/text/words.js'
import type { CustomFormat, Entry, Source } from '../../model/custom-format.js'
import { newTest, type Property, type Status, type Test } from '../../model/test.js'
import { plainValue } from '../plain-text.js'
import { plainNumbers, toNumber } from './numbers.js'
import { xmlEntries } from './xml-entries.js'

/** Values that tools write when they measured nothing. */
const NO_VALUE = /^(?:|-|n\/a|nan|null)$/i

interface Context {
  format: CustomFormat
  plainNumber: (text: string) => string
}

/** Reads a file in a format that the rules define. Throws a UserError whose message follows the file name. */
export function readCustom(text: string, format: CustomFormat): Test[] {
  const { element, at, status, duration, resultFields } = format
  const all = element ? xmlEntries(text, element) : csvEntries(text, format.places)
  const entries = all.filter(
    entry => !format.skip.some(({ place, values }) => values.has(nameKey(valueOf(entry, [{ place }])))),
  )
  if (!entries.length) {
    const missing = element ? `it has no <${element}> element` : 'it has no row below its header'
    const cause = all.length ? '"skip" excludes every entry' : missing
    throw new UserError(
      `contains no tests: ${cause}. Check that the tests ran, and that the format at ${at} matches the file.`,
    )
  }
  const numeric = [status.from, duration?.from, ...resultFields.map(([, from]) => from)]
  const plainNumber = plainNumbers(entries.flatMap(entry => numeric.map(from => valueOf(entry, from))))
  return entries.map(entry => toTest(entry, { format, plainNumber }))
}

function csvEntries(text: string, columns: string[]): Entry[] {
  const table = readCsv(text, columns)
  return table.rows.map(row => ({ line: () => row.line, value: column => table.cell(row, column) }))
}

function toTest(entry: Entry, context: Context): Test {
  const { texts, at } = context.format
  const name = valueOf(entry, texts.name)
  if (!name) {
    throw new UserError(
      `has a test without a name on line ${entry.line()}. Fix "name" in the format at ${at}, or exclude the entry with "skip".`,
    )
  }
  return newTest({
    name,
    classname: valueOf(entry, texts.classname),
    status: statusOf(entry, context),
    durationMs: durationOf(entry, context),
    message: valueOf(entry, texts.message),
    details: textOf(entry, texts.details),
    tags: textOf(entry, texts.tags).split(/[,;\n]/),
    file: valueOf(entry, texts.file) || undefined,
    properties: propertiesOf(entry, context),
  })
}

function statusOf(entry: Entry, { format, plainNumber }: Context): Status {
  const { from, values, otherwise } = format.status
  const text = valueOf(entry, from)
  const number = toNumber(plainNumber(text))
  // A misspelled XML path gives an empty status for every test, and `otherwise` must not hide that.
  const status = values.find(value => value.accepts(text, number))?.status ?? (text ? otherwise : undefined)
  if (status) return status
  const known = list(values.map(({ written }) => `"${written}"`))
  throw new UserError(
    `has ${text ? `the unknown status "${truncateEnd(text, 60)}"` : 'a test without a status'} on line ${entry.line()}. ` +
      `The format at ${format.at} accepts ${known}. ` +
      (text ? 'Add it to "values", or set "otherwise".' : `Fix "from", or add '' to "values".`),
  )
}

function durationOf(entry: Entry, { format: { duration, at }, plainNumber }: Context): number {
  const text = valueOf(entry, duration?.from)
  if (!duration || NO_VALUE.test(text)) return 0
  const ms = Math.round(toNumber(plainNumber(text)) * duration.msPerUnit * 1000) / 1000
  if (Number.isFinite(ms)) return Math.max(0, ms)
  throw new UserError(
    `has the duration "${truncateEnd(text, 60)}" on line ${entry.line()}, which is not a number. ` +
      `Fix the value, or change "duration" in the format at ${at}.`,
  )
}

function propertiesOf(entry: Entry, { format, plainNumber }: Context): Property[] {
  const fields = format.resultFields.flatMap(([field, from]) => {
    const value = valueOf(entry, from)
    return NO_VALUE.test(value) ? [] : { name: 'testrail_result_field', value: `${field}:${plainNumber(value)}` }
  })
  const cases = valueOf(entry, format.texts.case)
  return cases ? [{ name: 'test_id', value: cases }, ...fields] : fields
}

function textOf(entry: Entry, source: Source = []): string {
  return source.map(part => (typeof part === 'string' ? part : entry.value(part.place))).join('')
}

/** Each value is trimmed separately, so that a padded cell does not change a test's name. */
function valueOf(entry: Entry, source: Source = []): string {
  const parts = source.map(part => (typeof part === 'string' ? part : plainValue(entry.value(part.place))))
  return parts.join('').trim()
}
