import { UserError } from '../errors.js'
import { findHeader, HEADER_WITHIN, type Row, type Table, toTable } from './table.js'

const SEPARATORS = [',', ';', '\t', '|']

/** Excel's way to name the separator, on a first line of its own. */
const SEPARATOR_LINE = /^"?sep=([^"\n])"?[^\S\n]*(?=\n)/i

/** The table that has these columns, in a decoded text. Throws a UserError whose message goes on from the file's name. */
export async function readCsv(decoded: string, columns: string[], optional: string[] = []): Promise<Table> {
  const whole = decoded.replace(/\r\n?/g, '\n')
  const named = SEPARATOR_LINE.exec(whole)?.[1]
  const text = whole.replace(SEPARATOR_LINE, '')
  const { rows, brokenAt } = await parseRows(text, named ?? (await separatorOf(text, [...columns, ...optional])))
  if (brokenAt) {
    throw new UserError(
      `has a quote on line ${brokenAt} that is not closed where its value ends. ` +
        'Check that the file was written to its end, and double each quote within a value.',
    )
  }
  const table = toTable(rows, columns, optional)
  checkLastRow(table, text)
  return table
}

/** The one under which a row names the most of the columns. */
async function separatorOf(text: string, columns: string[]): Promise<string> {
  let best = { separator: ',', named: 0 }
  for (const separator of SEPARATORS) {
    const { named } = findHeader((await parseRows(text, separator, HEADER_WITHIN)).rows, columns)
    if (named > best.named) best = { separator, named }
  }
  return best.separator
}

/** The rows up to the line, if any, at which the text stops being CSV. */
async function parseRows(text: string, separator: string, most?: number): Promise<{ rows: Row[]; brokenAt?: number }> {
  const { CsvError, parse } = await import('csv-parse/sync')
  const rows: Row[] = []
  let line = 1
  try {
    parse(text, {
      delimiter: separator,
      record_delimiter: '\n',
      ltrim: separator.trim() !== '',
      relax_column_count: true,
      relax_quotes: true,
      on_record(cells: string[]) {
        rows.push({ line, cells, ...(line > rows.length + 1 && { number: rows.length + 1 }) })
        line += cells.join('').split('\n').length
        // The parser's own `to` counts only the records that it keeps.
        return most ? cells : null
      },
      to: most,
    })
    return { rows }
  } catch (error) {
    if (error instanceof CsvError) return { rows, brokenAt: line }
    throw error
  }
}

/** Some tools leave out a row's empty last cells; a last row is trusted to be such only if another is as short. */
function checkLastRow({ header, rows }: Table, text: string): void {
  const last = rows.at(-1)
  if (!last || last.cells.length >= header.cells.length) return
  if (text.endsWith('\n') && rows.some(row => row !== last && row.cells.length <= last.cells.length)) return
  throw new UserError(
    `is cut off on line ${last.line}, which has ${last.cells.length} of ${header.cells.length} cells. ` +
      'Check that the tool which writes it ran to its end.',
  )
}
