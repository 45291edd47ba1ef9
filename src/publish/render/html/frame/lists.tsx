import type { ComponentChildren } from 'preact'
import { chunk } from '../../../../lib/collections.js'
import { groupDigits } from '../../../../lib/text/words.js'

/** Text, or links as text and address. */
export type Cell = string | [text: string, href: string][]

/** What the lists are drawn from. A row holds its cells in the order of `fields`, less the empty ones at its end. */
export interface ListData {
  fields: string[]
  /** The fields that the search box looks in. */
  searched: string[]
  rows: Cell[][]
}

interface RowSource<Item> extends Omit<ListData, 'rows'> {
  items: Item[]
  cellsOf: (item: Item) => Cell[]
}

/** The cells of so many rows are held at once. */
const ROWS_A_SLICE = 500

/** `ListData` as JSON that is safe in a script element, a slice at a time. */
export function* rowsJson<Item>({ fields, searched, items, cellsOf }: RowSource<Item>): Generator<string> {
  yield `{"fields":${asScript(fields)},"searched":${asScript(searched)},"rows":[`
  for (const [index, slice] of chunk(items, ROWS_A_SLICE).entries()) {
    if (index) yield ','
    yield asScript(slice.map(item => withoutEmptyEnd(cellsOf(item)))).slice(1, -1)
  }
  yield ']}'
}

/**
 * The markup that the script copies for each row on show. These attributes in it name a field:
 * - `data-slot` takes the cell's text or links; the element goes if the cell is empty. With `data-base`, the text is
 *   ids such as `C12 C13`, and each links to that address and its number.
 * - `data-needs` only goes if the cell is empty.
 * - `data-tone-from` takes the cell as its tone.
 */
export function RowTemplate({ children }: { children: ComponentChildren }) {
  return <template id="row">{children}</template>
}

function withoutEmptyEnd(cells: Cell[]): Cell[] {
  return cells.slice(0, cells.findLastIndex(cell => cell.length > 0) + 1)
}

function asScript(data: unknown): string {
  return JSON.stringify(data).replaceAll('<', '\\u003c')
}

interface ListProps {
  title: string
  /** A field and a value: the list holds only the rows that have it. */
  only?: [field: string, value: string]
  size: number
  class: string
  /** Items drawn beforehand, each with its row's index as `data-row`. They show without the script, too. */
  children?: ComponentChildren
  /** What is missing without the script. */
  withoutScript?: string
}

export function List({ title, only, size, class: look, children, withoutScript }: ListProps) {
  return (
    <section data-list data-field={only?.[0]} data-value={only?.[1]}>
      <h2>
        {title} <span>{groupDigits(size)}</span>
      </h2>
      <ol class={look}>{children}</ol>
      <button type="button" class="more" hidden />
      {withoutScript && (
        <noscript>
          <p class="muted">{withoutScript}</p>
        </noscript>
      )}
    </section>
  )
}

/** The search box, the controls (each named after the field that it tests), the count and the empty state. */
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
  /** The label of the choice that lets every row through. */
  any: string
  /** Each a label and the values that it lets through. */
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

/** Lets through the rows whose field holds the label. */
export function Toggle({ field, label }: { field: string; label: string }) {
  return (
    <label>
      <input type="checkbox" name={field} value={JSON.stringify([label])} />
      {label}
    </label>
  )
}
