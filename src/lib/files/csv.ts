import { CsvError, parse } from 'csv-parse/sync'
import { UserError } from '../errors.js'
import { findHeader, MAX_HEADER_SEARCH_ROWS, type Row, type Table, toTable } from './table.js'

const SEPARATORS = [',', ';', '\t', '|']

/** Excel lets the first line of a file declare the separator. */
const SEPARATOR_LINE = /^"?sep=([^"\n])"?[^\S\n]*(?=\n)/i

/**
 * Parses decoded CSV text into a table with these columns. The caller must prefix a UserError's message with the file
 * name.
 */
export function readCsv(decoded: string, columns: string[], optional: string[] = []): Table {
  const normalized = decoded.replace(/\r\n?/g, '\n')
  const named = SEPARATOR_LINE.exec(normalized)?.[1]
  const text = normalized.replace(SEPARATOR_LINE, '')
  const { rows, brokenAt } = parseRows(text, named ?? separatorOf(text, [...columns, ...optional]))
  if (brokenAt) {
    throw new UserError(
      `has a quoted value on line ${brokenAt} that is not closed correctly. ` +
        'Check that the file is complete, and write each quote inside a value as two quotes.',
    )
  }
  const table = toTable(rows, columns, optional)
  checkLastRow(table, text)
  return table
}

/** Picks the separator with which a row matches the most column names. */
function separatorOf(text: string, columns: string[]): string {
  let best = { separator: ',', named: 0 }
  for (const separator of SEPARATORS) {
    const { named } = findHeader(parseRows(text, separator, MAX_HEADER_SEARCH_ROWS).rows, columns)
    if (named > best.named) best = { separator, named }
  }
  return best.separator
}

/** Parses rows until the first syntax error, if any. `brokenAt` is the line of that error. */
function parseRows(text: string, separator: string, maxRows?: number): { rows: Row[]; brokenAt?: number } {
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
        // The parser's `to` option counts only the records that are returned here.
        return maxRows ? cells : null
      },
      to: maxRows,
    })
    return { rows }
  } catch (error) {
    if (error instanceof CsvError) return { rows, brokenAt: line }
    throw error
  }
}

/**
 * Detects a truncated file. Some tools omit empty cells at the end of a row, so a short last row is accepted if another
 * row is as short.
 */
function checkLastRow({ header, rows }: Table, text: string): void {
  const last = rows.at(-1)
  if (!last || last.cells.length >= header.cells.length) return
  if (text.endsWith('\n') && rows.some(row => row !== last && row.cells.length <= last.cells.length)) return
  throw new UserError(
    `is truncated on line ${last.line}, which has ${last.cells.length} of ${header.cells.length} cells. ` +
      'Check that the tool that writes the file ran to completion.',
  )
}
