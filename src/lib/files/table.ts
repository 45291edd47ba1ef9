import { UserError } from '../errors.js'
import { truncateEnd } from '../text/cut.js'
import { didYouMean } from '../text/suggest.js'
import { count, list, nameKey } from '../text/words.js'

/** A row as its file has it, whatever kind of file that is. */
export interface Row {
  /** Where it starts, from 1. */
  line: number
  /** The row that a spreadsheet shows it in, where cells of several lines make that another number. */
  number?: number
  cells: string[]
}

export interface Table {
  /** Without empty cells at its end. */
  header: Row
  /** Those below the header, without blank rows and repeats of the header. */
  rows: Row[]
  /** Empty where the table has no such column. */
  cell(row: Row, column: string): string
}

/** The header is looked for in this many rows from the top. */
export const HEADER_WITHIN = 100

/** The first row that names the most of these columns, and how many it names. */
export function findHeader(rows: Row[], columns: string[]): { row?: Row; named: number } {
  const wanted = [...new Set(columns.map(columnKey))]
  let best: { row?: Row; named: number } = { named: 0 }
  for (const row of rows.slice(0, HEADER_WITHIN)) {
    const keys = new Set(row.cells.map(columnKey))
    const named = wanted.filter(key => keys.has(key)).length
    if (named > best.named) best = { row, named }
  }
  return best
}

/** The table that has all these columns, and any of the `optional`. Throws a UserError whose message goes on from the file's name. */
export function toTable(all: Row[], columns: string[], optional: string[] = []): Table {
  const filled = all.filter(({ cells }) => cells.some(isFilled))
  const found = findHeader(filled, [...columns, ...optional]).row ?? filled[0]
  if (!found) throw new UserError('is empty. Check that the tool which writes it ran to its end.')
  const header = { line: found.line, cells: found.cells.slice(0, found.cells.findLastIndex(isFilled) + 1) }
  const keys = header.cells.map(columnKey)
  for (const column of columns) checkColumn(column, header)

  const repeatsHeader = ({ cells }: Row) => keys.every((key, index) => columnKey(cells[index] ?? '') === key)
  const rows = filled.slice(filled.indexOf(found) + 1).filter(row => !repeatsHeader(row))
  const wide = rows.find(({ cells }) => cells.findLastIndex(isFilled) >= found.cells.length)
  if (wide) {
    throw new UserError(
      `has ${count(wide.cells.length, 'cell')} on line ${wide.line}, and its header has ${keys.length}. ` +
        'Name every column, and put quotes around a value that holds the separator.',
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

/** `Failure Count`, `failure_count` and `FailureCount` are one column. */
export function columnKey(name: string): string {
  return nameKey(name).replace(/[ _-]/g, '')
}

function isFilled(cell: string): boolean {
  return cell.trim() !== ''
}
