import type { Row, Table } from '../../lib/files/table.js'
import { trimMarkup } from '../../lib/text/words.js'
import type { CaseSpec, CaseStep } from '../case-tree.js'
import { caseIdIn, type Imported } from '../imported.js'
import { splitPath, unguardFormula } from './cells.js'
import { type Column, type ColumnMapping, type Columns, columnsOf, convertValue, type Role } from './columns.js'

interface Sheet {
  /** For messages. */
  name: string
  table: Table
  /** The default section, for cases that come before any row with a section. */
  section: string
}

/** A case's first row, followed by the rows that add steps to it. */
interface CaseRows {
  rows: [Row, ...Row[]]
  section?: string[]
}

/**
 * Adds a table's cases and sections to `found`. Throws a UserError; the caller puts the file name before its message.
 */
export function readSheet(sheet: Sheet, mapping: ColumnMapping, found: Imported): void {
  new SheetReader(sheet, columnsOf(sheet.table.header, mapping), found).read()
}

class SheetReader {
  /** The paths seen so far, keyed by their text in the sheet. */
  private readonly paths = new Map<string, string[]>()
  /** The parent section for subsections. */
  private parent: string[] = []

  constructor(
    private readonly sheet: Sheet,
    private readonly columns: Columns,
    private readonly found: Imported,
  ) {}

  read(): void {
    const cases = this.groupRows()
    const { roles } = this.columns
    const hasStepRows = cases.some(({ rows }) => rows.length > 1)
    // "Steps" and "Expected Result" are plain text fields, unless the sheet has one row per step.
    if (hasStepRows || roles.stepNumber) roles.step ??= roles.steps
    if (roles.step) roles.stepExpected ??= roles.expected
    this.columns.fields = this.columns.fields.filter(
      ({ index }) => index !== roles.step?.index && index !== roles.stepExpected?.index,
    )
    for (const each of cases) this.found.cases.push(this.toCase(each, !hasStepRows && !roles.stepNumber))
  }

  private groupRows(): CaseRows[] {
    const cases: CaseRows[] = []
    let current: CaseRows | undefined
    let section: string[] | undefined
    for (const row of this.sheet.table.rows) {
      const path = this.pathIn(row)
      const isNewSection = path && path.join('\n') !== section?.join('\n')
      // An empty cell continues the section above it, because merged cells are read as empty.
      section = path ?? section
      const description = this.cell(row, 'sectionDescription')
      if (path) this.found.sections.push({ path, ...(description && { description }) })

      if (current && !isNewSection && this.continues(current.rows[0], row)) current.rows.push(row)
      else if (this.cell(row, 'title')) cases.push((current = { rows: [row], section }))
      else if (path && !this.hasStep(row) && !this.values().some(column => textIn(row, column))) current = undefined
      else
        this.found.errors.push(
          `${this.place(row)}, column "${this.columns.roles.title?.header}": the title is missing. Fill it in, or remove the row.`,
        )
    }
    return cases
  }

  private continues(first: Row, row: Row): boolean {
    const repeats = (column?: Column) => [textIn(first, column), ''].includes(textIn(row, column))
    const { id, title } = this.columns.roles
    if (!this.hasStep(row) || !repeats(id) || !repeats(title)) return false
    if (textIn(row, title) && this.cell(row, 'stepNumber') === '1') return false
    return !textIn(row, title) || Boolean(textIn(row, id)) || this.values().every(repeats)
  }

  /** The columns that have one value per case instead of one per step. */
  private values(): (Column | undefined)[] {
    const { roles, fields } = this.columns
    return [roles.priority, roles.automationId, ...fields.filter(({ name }) => name !== 'steps' && name !== 'expected')]
  }

  private hasStep(row: Row): boolean {
    return (['stepNumber', 'step', 'stepExpected', 'steps', 'expected'] as const).some(role => this.cell(row, role))
  }

  private pathIn(row: Row): string[] | undefined {
    const [hierarchy, own, below] = [
      this.cell(row, 'sectionHierarchy'),
      this.cell(row, 'section'),
      this.cell(row, 'subsection'),
    ]
    let path = splitPath(hierarchy || own)
    // TestRail does not escape `>` in a name, but it exports the last name in a separate column.
    if (own && (hierarchy === own || hierarchy.endsWith(` > ${own}`))) {
      const parent = hierarchy.slice(0, -own.length).replace(/ > $/, '')
      path = [...(this.paths.get(parent) ?? splitPath(parent)), own]
      this.paths.set(hierarchy, path)
    }
    if (path.length) this.parent = path
    return path.length || below ? [...this.parent, ...splitPath(below)] : undefined
  }

  private toCase({ rows, section }: CaseRows, mayBeNumbered: boolean): CaseSpec {
    const [first] = rows
    const steps = rows.flatMap(row => this.stepIn(row)).flatMap(step => (mayBeNumbered ? splitNumbered(step) : step))
    const filled = this.columns.fields
      .map(column => ({ ...column, text: this.joinedText(rows, column) }))
      // When TestRail exports separate steps, it also repeats them as one text.
      .filter(({ name, text }) => text && !(name === 'steps' && steps.length && !this.columns.roles.stepNumber))
    const { priority, automationId } = this.columns.roles
    return {
      title: this.cell(first, 'title')
        .replace(/\s*\n\s*/g, ' ')
        .trim(),
      section: section ?? [this.sheet.section],
      ...(!section && { isUnplaced: true }),
      caseId: caseIdIn(this.cell(first, 'id')),
      automationId: this.joinedText(rows, automationId) || undefined,
      priority: this.joinedText(rows, priority).trim() || undefined,
      fields: Object.fromEntries(filled.map(({ name, text }) => [name, text])),
      steps,
      origin: this.place(first),
      document: this.sheet.name,
      columns: {
        ...Object.fromEntries(filled.map(({ name, header }) => [name, header])),
        priority: priority?.header ?? '',
      },
    }
  }

  /** Joins the distinct values in a column of a case's rows, one per line. */
  private joinedText(rows: Row[], column: Column | undefined): string {
    return [...new Set(rows.map(row => textIn(row, column)))].filter(Boolean).join('\n')
  }

  private stepIn(row: Row): CaseStep[] {
    const step = {
      content: this.cell(row, 'step'),
      expected: this.cell(row, 'stepExpected'),
      info: this.cell(row, 'stepInfo'),
      refs: this.cell(row, 'stepRefs'),
    }
    return Object.values(step).some(Boolean) || this.cell(row, 'stepNumber') ? [step] : []
  }

  private cell(row: Row, role: Role): string {
    return textIn(row, this.columns.roles[role])
  }

  private place({ line, number = line }: Row): string {
    return `${this.sheet.name}, row ${number}`
  }
}

function textIn({ cells }: Row, column: Column | undefined): string {
  const text = column ? trimMarkup(unguardFormula(cells[column.index] ?? '')) : ''
  return column && text ? convertValue(text, column) : text
}

/**
 * Splits `1. …`, `2. …` into steps, because TestRail exports all steps in one row that way. Other text is unchanged.
 */
function splitNumbered(step: CaseStep): CaseStep[] {
  const contents = numberedItems(step.content)
  const [expected, info, refs] = [step.expected, step.info, step.refs].map(text => numberedItems(text ?? ''))
  if (!contents?.length || !expected || !info || !refs) return [step]
  if ([expected, info, refs].some(({ length }) => length > contents.length)) return [step]
  return contents.map((content, at) => ({ content, expected: expected[at], info: info[at], refs: refs[at] }))
}

/** Returns undefined if the text is not a numbered list that starts at 1. */
function numberedItems(text: string): string[] | undefined {
  const items: string[][] = []
  for (const line of text ? text.split('\n') : []) {
    const [mark = '', number] = /^(\d+)\.(?: |$)/.exec(line) ?? []
    if (Number(number) === items.length + 1) items.push([line.slice(mark.length)])
    else if (!items.at(-1)?.push(line)) return undefined
  }
  return items.map(lines => lines.join('\n').trim())
}
