import type { ComponentChildren } from 'preact'
import { chunk } from '../../../../lib/collections.js'
import { groupDigits } from '../../../../lib/text/words.js'

/** Plain text, or a list of links. */
export type Cell = string | [text: string, href: string][]

/** The data for the lists. A row has its cells in the order of `fields`, without trailing empty cells. */
export interface ListData {
  fields: string[]
  /** The fields that the search box searches. */
  searched: string[]
  rows: Cell[][]
}

interface RowSource<Item> extends Omit<ListData, 'rows'> {
  items: Item[]
  cellsOf: (item: Item) => Cell[]
}

/** Limits how many rows are in memory at the same time. */
const ROWS_PER_BATCH = 500

/** Yields `ListData` in batches, as JSON that is safe inside a script element. */
export function* rowsJson<Item>({ fields, searched, items, cellsOf }: RowSource<Item>): Generator<string> {
  yield `{"fields":${asScript(fields)},"searched":${asScript(searched)},"rows":[`
  for (const [index, slice] of chunk(items, ROWS_PER_BATCH).entries()) {
    if (index) yield ','
    yield asScript(slice.map(item => withoutTrailingEmptyCells(cellsOf(item)))).slice(1, -1)
  }
  yield ']}'
}

/**
 * The markup that the script copies for each visible row. These attributes name a field:
 * - `data-slot` inserts the cell's text or links, or removes the element if the cell is empty. With `data-base`, the
 *   text is a list of ids such as `C12 C13`, and each id links to the base URL followed by its number.
 * - `data-needs` only removes the element if the cell is empty.
 * - `data-tone-from` uses the cell as the element's tone.
 */
export function RowTemplate({ children }: { children: ComponentChildren }) {
  return <template id="row">{children}</template>
}

function withoutTrailingEmptyCells(cells: Cell[]): Cell[] {
  return cells.slice(0, cells.findLastIndex(cell => cell.length > 0) + 1)
}

function asScript(data: unknown): string {
  return JSON.stringify(data).replaceAll('<', '\\u003c')
}

interface ListProps {
  title: string
  /** If set, the list contains only the rows in which this field has this value. */
  only?: [field: string, value: string]
  size: number
  class: string
  /** Pre-rendered items, each with its row index in `data-row`. They are also visible without JavaScript. */
  children?: ComponentChildren
  /** The note to show when JavaScript is disabled. */
  withoutScript?: string
}

export function List({ title, only, size, class: className, children, withoutScript }: ListProps) {
  return (
    <section data-list data-field={only?.[0]} data-value={only?.[1]}>
      <h2>
        {title} <span>{groupDigits(size)}</span>
      </h2>
      <ol class={className}>{children}</ol>
      <button type="button" class="more" hidden />
      {withoutScript && (
        <noscript>
          <p class="muted">{withoutScript}</p>
        </noscript>
      )}
    </section>
  )
}

/** The search box, the filter controls (each named after its field), the count and the empty state. */
export function Filters({ noun, hint, children }: { noun: string; hint: string; children: ComponentChildren }) {
  return (
    <>
      <form id="filters" class="filters" role="search" autocomplete="off" hidden>
        <input type="search" name="search" placeholder={hint} aria-label={`Search ${noun}s`} />
        {children}
        <output data-noun={noun} />
      </form>
      <div id="empty" class="panel empty" hidden>
        <p>No {noun} matches the search and filters.</p>
        <button type="reset" form="filters">
          Clear filters
        </button>
      </div>
    </>
  )
}

interface ChoiceProps {
  field: string
  /** The label of the option that matches every row. */
  any: string
  /** Each option has a label and the values that it matches. */
  options: [label: string, values: string[]][]
}

export function Choice({ field, any, options }: ChoiceProps) {
  return (
    <select name={field} aria-label={`Filter by ${field}`}>
      <option value="">{any}</option>
      {options.map(([label, values]) => (
        <option value={JSON.stringify(values)}>{label}</option>
      ))}
    </select>
  )
}

/** A checkbox that matches the rows whose field equals the label. */
export function Toggle({ field, label }: { field: string; label: string }) {
  return (
    <label>
      <input type="checkbox" name={field} value={JSON.stringify([label])} />
      {label}
    </label>
  )
}
