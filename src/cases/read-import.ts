import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import type { Job } from '../job/job.js'
import { messageOf, UserError } from '../lib/errors.js'
import { readCsv } from '../lib/files/csv.js'
import { findHeader, toTable } from '../lib/files/table.js'
import { decodeText } from '../lib/text/decode.js'
import type { Problem } from '../model/problem.js'
import { ProblemList } from '../testrail/problem-list.js'
import type { CaseTree } from './case-tree.js'
import { withEarlierDuplicates } from './duplicate-sections.js'
import type { Imported } from './imported.js'
import { type ColumnMapping, knownHeaders, roleOf } from './sheet/columns.js'
import { readSheet } from './sheet/read-sheet.js'
import { readXml } from './xml/read-xml.js'

/** TestRail's default name for a suite's first section. */
const DEFAULT_SECTION = 'Test Cases'

const ZIP_START = '504b0304'
const OLD_EXCEL_START = 'd0cf11e0'

interface Source {
  file: string
  bytes: Buffer
  mapping: ColumnMapping
}

/** Reads cases from CSV, XLSX and TestRail XML files. The format is detected from the content. */
export async function readImport(files: string[], job: Job): Promise<{ tree: CaseTree; problems: Problem[] }> {
  const found: Imported = { cases: [], sections: [], errors: [], warnings: [] }
  for (const file of files) {
    try {
      const bytes = await readFile(resolve(job.cwd, file)).catch((error: unknown) => {
        throw new UserError(`cannot be read (${messageOf(error).split(',')[0]}). Check the path.`)
      })
      const before = found.cases.length + found.sections.length + found.errors.length
      await readInto(found, { file, bytes, mapping: job.rules.columns })
      if (found.cases.length + found.sections.length + found.errors.length === before)
        throw new UserError('contains no cases. Check that it is the right file and that it was saved completely.')
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      found.errors.push(`${file} ${error.message}`)
    }
  }
  const problems = new ProblemList()
  for (const message of found.errors) problems.add({ level: 'error', kind: 'setup', message }, 'errors')
  for (const message of found.warnings) problems.add({ level: 'warning', message })
  const sections = withEarlierDuplicates(found.sections)
  return { tree: { cases: found.cases, sections, isMarkup: true, isImport: true }, problems: problems.all }
}

async function readInto(found: Imported, source: Source): Promise<void> {
  const { file, bytes, mapping } = source
  const start = bytes.toString('hex', 0, 4)
  if (start === OLD_EXCEL_START)
    throw new UserError('is an old or password-protected Excel file. Save it as .xlsx or .csv, without a password.')
  if (start === ZIP_START) return readWorkbook(found, source)

  const text = decodeText(bytes)
  if (/\.xml$/i.test(file) || /^\s*<[?!a-z]/i.test(text)) return readXml(text, file, found)
  const table = readCsv(text, [], knownHeaders(mapping))
  readSheet({ name: file, table, section: DEFAULT_SECTION }, mapping, found)
}

/** Reads every worksheet that lists cases. If there are several, each sheet's name is its default section. */
async function readWorkbook(found: Imported, { file, bytes, mapping }: Source): Promise<void> {
  const all = await (await import(/* webpackChunkName: 'case-readers' */ './sheet/read-xlsx.js')).readXlsx(bytes)
  const known = knownHeaders(mapping)
  const titles = known.filter(header => roleOf(mapping[header]?.field ?? header) === 'title')
  const nonEmpty = all.filter(({ rows }) => rows.length)
  // One known header is not enough, because a cover sheet may have a cell that says "Name" or "Summary".
  const withCases = nonEmpty.filter(({ rows }) => findHeader(rows, titles).named && findHeader(rows, known).named > 1)
  const bestFirst = nonEmpty.toSorted((a, b) => findHeader(b.rows, known).named - findHeader(a.rows, known).named)
  const sheets = withCases.length ? withCases : bestFirst.slice(0, 1)
  for (const { name, rows } of sheets) {
    const [place, section] = sheets.length > 1 ? [`${file}, sheet "${name}"`, name] : [file, DEFAULT_SECTION]
    readSheet({ name: place, table: toTable(rows, [], known), section }, mapping, found)
  }
  for (const { name } of nonEmpty.filter(sheet => !sheets.includes(sheet)))
    found.warnings.push(`${file}: the sheet "${name}" was skipped. To import it, add the columns Title and Section.`)
}
