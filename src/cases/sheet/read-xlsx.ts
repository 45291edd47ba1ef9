import readWorkbook from 'read-excel-file/node'
import { messageOf, UserError } from '../../lib/errors.js'
import type { Row } from '../../lib/files/table.js'
import { SPREADSHEET_EPOCH } from '../../lib/text/dates.js'

/** Reads each worksheet's rows as text. Throws a UserError; the caller puts the file name before its message. */
export async function readXlsx(bytes: Buffer): Promise<{ name: string; rows: Row[] }[]> {
  const sheets = await readWorkbook(bytes, { trim: false }).catch((error: unknown) => {
    throw new UserError(`is not a valid Excel workbook (${messageOf(error)}). Save it again as .xlsx or .csv.`)
  })
  return sheets.map(({ sheet, data }) => ({
    name: sheet,
    rows: data.map((cells, index) => ({ line: index + 1, cells: cells.map(asText) })),
  }))
}

function asText(cell: unknown): string {
  if (cell instanceof Date) {
    // Excel stores a duration as a date shortly after day zero. In some workbooks, day zero is in 1904.
    const zero = cell.getUTCFullYear() < 1904 ? SPREADSHEET_EPOCH : Date.UTC(1904, 0, 1)
    if (cell.getUTCFullYear() > 1904) return cell.toISOString().slice(0, 10)
    return `${Math.round((cell.getTime() - zero) / 1000)}s`
  }
  if (typeof cell === 'string') return cell.replace(/(?:_x000D_|\r)+\n?/g, '\n')
  return typeof cell === 'number' || typeof cell === 'boolean' ? String(cell) : ''
}
