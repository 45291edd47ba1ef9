import { UserError } from '../errors.js'
import { truncateEnd } from '../text/cut.js'
import { didYouMean } from '../text/suggest.js'
import { count, list, nameKey } from '../text/words.js'

/** A raw row from a file of any table format. */
export interface Row {
  /** The line on which the row starts, counted from 1. */
  line: number
  /** The row number in a spreadsheet. Set only if multi-line cells make it differ from `line`. */
  number?: number
  cells: string[]
}

export interface Table {
  /** The header row, without trailing empty cells. */
  header: Row
  /** The rows below the header, without blank rows and repeated headers. */
  rows: Row[]
  /** Returns an empty string if the table has no such column. */
  cell(row: Row, column: string): string
}

/** The number of rows at the top that are searched for the header. */
export const MAX_HEADER_SEARCH_ROWS = 100

/** Returns the first row that matches the most column names, and the number of matches. */
export function findHeader(rows: Row[], columns: string[]): { row?: Row; named: number } {
  const wanted = [...new Set(columns.map(columnKey))]
  let best: { row?: Row; named: number } = { named: 0 }
  for (const row of rows.slice(0, MAX_HEADER_SEARCH_ROWS)) {
    const keys = new Set(row.cells.map(columnKey))
    const named = wanted.filter(key => keys.has(key)).length
    if (named > best.named) best = { row, named }
  }
  return best
}

/**
 * Builds a table that must have all `columns` and may have the `optional` ones. The caller must prefix a UserError's
 * message with the file name.
 */
export function toTable(all: Row[], columns: string[], optional: string[] = []): Table {
  const filled = all.filter(({ cells }) => cells.some(isFilled))
  const found = findHeader(filled, [...columns, ...optional]).row ?? filled[0]
  if (!found) throw new UserError('is empty. Check that the tool that writes the file ran to completion.')
  const header = { line: found.line, cells: found.cells.slice(0, found.cells.findLastIndex(isFilled) + 1) }
  const keys = header.cells.map(columnKey)
  for (const column of columns) checkColumn(column, header)

  const repeatsHeader = ({ cells }: Row) => keys.every((key, index) => columnKey(cells[index] ?? '') === key)
  const rows = filled.slice(filled.indexOf(found) + 1).filter(row => !repeatsHeader(row))
  const wide = rows.find(({ cells }) => cells.findLastIndex(isFilled) >= found.cells.length)
  if (wide) {
    throw new UserError(
      `has ${count(wide.cells.length, 'cell')} on line ${wide.line}, but its header has ${keys.length}. ` +
        'Name every column, and put quotes around any value that contains the separator.',
    )
  }
  const places = new Map(columns.map(column => [column, keys.indexOf(columnKey(column))]))
  const placeOf = (column: string) => places.get(column) ?? keys.indexOf(columnKey(column))
  return { header, rows, cell: ({ cells }, column) => cells[placeOf(column)] ?? '' }
}

function checkColumn(column: string, { line, cells }: Row): void {
  const times = cells.filter(cell => columnKey(cell) === columnKey(column)).length
  if (times === 1) return
  if (times) throw new UserError(`has the column "${column}" ${times} times on line ${line}. Rename all but one.`)
  const names = cells.map(cell => truncateEnd(cell.trim(), 60))
  const remedy = didYouMean(column, names) || ` Add it, or use one of ${list(names.map(name => `"${name}"`))}.`
  throw new UserError(`has no column "${column}" in its header on line ${line}.${remedy}`)
}

/** `Failure Count`, `failure_count` and `FailureCount` have the same key. */
export function columnKey(name: string): string {
  return nameKey(name).replace(/[ _-]/g, '')
}

function isFilled(cell: string): boolean {
  return cell.trim() !== ''
}
