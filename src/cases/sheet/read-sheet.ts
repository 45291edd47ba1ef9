import type { Row, Table } from '../../lib/files/table.js'
import { trimMarkup } from '../../lib/text/words.js'
import type { CaseSpec, CaseStep } from '../case-tree.js'
import { caseIdIn, type Imported } from '../imported.js'
import { splitPath, unguardFormula } from './cells.js'
import { type Column, type ColumnMapping, type Columns, columnsOf, type Role } from './columns.js'
import { splitNumbered } from './steps.js'

interface Sheet {
  /** For messages. */
  name: string
  table: Table
  /** For cases above which no row names a section. */
  section: string
}

/** A case's first row, and those that add steps to it. */
interface CaseRows {
  rows: [Row, ...Row[]]
  section?: string[]
}

/** Adds a table's cases and sections to `found`. Throws a UserError whose message goes on from the file's name. */
export function readSheet(sheet: Sheet, mapping: ColumnMapping, found: Imported): void {
  new SheetReader(sheet, columnsOf(sheet.table.header, mapping), found).read()
}

class SheetReader {
  /** The paths met so far, by how they were written. */
  private readonly paths = new Map<string, string[]>()
  /** The section under which a subsection goes. */
  private parent: string[] = []

  constructor(
    private readonly sheet: Sheet,
    private readonly columns: Columns,
    private readonly found: Imported,
  ) {}

  read(): void {
    const cases = this.groupRows()
    const { roles } = this.columns
    const isSpread = cases.some(({ rows }) => rows.length > 1)
    // "Steps" and "Expected Result" are two texts, unless the sheet gives each step a row.
    if (isSpread || roles.stepNumber) roles.step ??= roles.steps
    if (roles.step) roles.stepExpected ??= roles.expected
    this.columns.fields = this.columns.fields.filter(
      ({ index }) => index !== roles.step?.index && index !== roles.stepExpected?.index,
    )
    for (const each of cases) this.found.cases.push(this.toCase(each, !isSpread && !roles.stepNumber))
  }

  private groupRows(): CaseRows[] {
    const cases: CaseRows[] = []
    let open: CaseRows | undefined
    let section: string[] | undefined
    for (const row of this.sheet.table.rows) {
      const path = this.pathIn(row)
      const isElsewhere = path && path.join('\n') !== section?.join('\n')
      // An empty cell continues the section above it, as under merged cells.
      section = path ?? section
      const description = this.cell(row, 'sectionDescription')
      if (path) this.found.sections.push({ path, ...(description && { description }) })

      if (open && !isElsewhere && this.continues(open.rows[0], row)) open.rows.push(row)
      else if (this.cell(row, 'title')) cases.push((open = { rows: [row], section }))
      else if (path && !this.hasStep(row) && !this.values().some(column => textIn(row, column))) open = undefined
      else
        this.found.faults.push(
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

  /** The columns that a case fills once. */
  private values(): (Column | undefined)[] {
    const { roles, fields } = this.columns
    return [roles.priority, roles.automationId, ...fields.filter(({ name }) => name !== 'steps' && name !== 'expected')]
  }

  private hasStep(row: Row): boolean {
    return (['stepNumber', 'step', 'stepExpected', 'steps', 'expected'] as const).some(role => this.cell(row, role))
  }

  private pathIn(row: Row): string[] | undefined {
    const [whole, own, below] = [
      this.cell(row, 'sectionHierarchy'),
      this.cell(row, 'section'),
      this.cell(row, 'subsection'),
    ]
    let path = splitPath(whole || own)
    // TestRail does not mark a `>` within a name, but gives the last name in a column of its own.
    if (own && (whole === own || whole.endsWith(` > ${own}`))) {
      const parent = whole.slice(0, -own.length).replace(/ > $/, '')
      path = [...(this.paths.get(parent) ?? splitPath(parent)), own]
      this.paths.set(whole, path)
    }
    if (path.length) this.parent = path
    return path.length || below ? [...this.parent, ...splitPath(below)] : undefined
  }

  private toCase({ rows, section }: CaseRows, mayBeNumbered: boolean): CaseSpec {
    const [first] = rows
    const steps = rows.flatMap(row => this.stepIn(row)).flatMap(step => (mayBeNumbered ? splitNumbered(step) : step))
    const filled = this.columns.fields
      .map(column => ({ ...column, text: this.once(rows, column) }))
      // Beside separate steps, TestRail exports the same ones again as one text.
      .filter(({ name, text }) => text && !(name === 'steps' && steps.length && !this.columns.roles.stepNumber))
    const { priority, automationId } = this.columns.roles
    return {
      title: this.cell(first, 'title')
        .replace(/\s*\n\s*/g, ' ')
        .trim(),
      section: section ?? [this.sheet.section],
      ...(!section && { isUnplaced: true }),
      caseId: caseIdIn(this.cell(first, 'id')),
      automationId: this.once(rows, automationId) || undefined,
      priority: this.once(rows, priority).trim() || undefined,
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

  /** What a case's rows say in a column: a text on several rows has several lines. */
  private once(rows: Row[], column: Column | undefined): string {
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
  return column ? trimMarkup(unguardFormula(cells[column.index] ?? '')) : ''
}
