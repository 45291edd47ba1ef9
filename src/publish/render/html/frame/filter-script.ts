/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
import type { Cell, ListData } from './lists.js'

/**
 * Runs in the browser to search, filter and paginate the lists from lists.tsx. Its source text is copied into the page,
 * so it cannot use anything outside its own body.
 */
export function filterLists(): void {
  const PAGE_SIZE = 100
  const form = document.querySelector<HTMLFormElement>('#filters')
  if (!form) return
  const find = <Found extends Element = HTMLElement>(selector: string, within: ParentNode = document) =>
    within.querySelector(selector) as Found
  const digits = (amount: number) => amount.toLocaleString('en')

  const { fields, searched, rows } = JSON.parse(find('#rows').textContent) as ListData
  const cell = (row: number, field = ''): Cell => rows[row]?.[fields.indexOf(field)] ?? ''
  const searchTexts: string[] = []
  const searchText = (row: number) =>
    (searchTexts[row] ??= searched
      .map(field => cell(row, field))
      .map(value => (typeof value === 'string' ? value : value.map(([text]) => text).join(' ')))
      .join('\n')
      .toLowerCase())

  function fill(slot: HTMLElement, value: Cell) {
    if (!value.length) return slot.remove()
    const { base } = slot.dataset
    const links = typeof value !== 'string' ? value : base && value.split(' ').map(id => [id, base + id.slice(1)])
    if (!links) return slot.append(value as string)
    for (const [textContent, href] of links) {
      slot.append(Object.assign(document.createElement(href ? 'a' : 'span'), { textContent, href }), ' ')
    }
  }

  function renderRow(row: number) {
    const item = document.importNode(find<HTMLTemplateElement>('#row').content, true)
    for (const part of item.querySelectorAll<HTMLElement>('[data-needs]')) {
      if (!cell(row, part.dataset.needs).length) part.remove()
    }
    for (const slot of item.querySelectorAll<HTMLElement>('[data-slot]')) fill(slot, cell(row, slot.dataset.slot))
    for (const toned of item.querySelectorAll<HTMLElement>('[data-tone-from]')) {
      toned.dataset.tone = String(cell(row, toned.dataset.toneFrom))
    }
    return item
  }

  /** Returns a function that takes the matching rows and shows those that belong to the section. */
  function listIn(section: HTMLElement) {
    const { field, value } = section.dataset
    const [list, more] = [find('ol', section), find('.more', section)]
    const prerendered = new Map(
      [...list.querySelectorAll<HTMLElement>('[data-row]')].map(item => [Number(item.dataset.row), item]),
    )
    let sectionRows: number[] = []

    function extend(amount: number) {
      const from = list.childElementCount
      list.append(...sectionRows.slice(from, from + amount).map(row => prerendered.get(row) ?? renderRow(row)))
      const remaining = sectionRows.length - list.childElementCount
      more.hidden = !remaining
      more.textContent =
        remaining > PAGE_SIZE ? `Show ${PAGE_SIZE} more of ${digits(remaining)}` : `Show ${remaining} more`
    }

    more.addEventListener('click', () => {
      const last = list.lastElementChild
      extend(PAGE_SIZE)
      // Move the keyboard focus to the first new item, instead of leaving it below the last one.
      const first = last?.nextElementSibling as HTMLElement
      first.tabIndex = -1
      first.focus()
    })
    return (matches: number[]) => {
      sectionRows = field ? matches.filter(row => cell(row, field) === value) : matches
      section.hidden = !sectionRows.length
      find('h2 span', section).textContent = digits(sectionRows.length)
      list.replaceChildren()
      extend(Math.max(PAGE_SIZE, prerendered.size))
    }
  }

  const lists = [...document.querySelectorAll<HTMLElement>('[data-list]')].map(listIn)

  const update = () => {
    let matches = [...rows.keys()]
    for (const [field, chosen] of new FormData(form) as Iterable<[string, string]>) {
      if (!chosen) continue
      if (field === 'search') {
        const words = chosen.toLowerCase().split(/\s+/)
        matches = matches.filter(row => words.every(word => searchText(row).includes(word)))
      } else {
        const values = JSON.parse(chosen) as Cell[]
        matches = matches.filter(row => values.includes(cell(row, field)))
      }
    }
    for (const show of lists) show(matches)
    const output = find('output', form)
    const all = `${digits(rows.length)} ${output.dataset.noun}${rows.length === 1 ? '' : 's'}`
    output.textContent = matches.length < rows.length ? `${digits(matches.length)} of ${all}` : all
    find('#empty').hidden = matches.length > 0
  }

  const search = find('[type=search]', form)
  form.addEventListener('input', update)
  form.addEventListener('submit', event => event.preventDefault())
  form.addEventListener('reset', () => {
    search.focus()
    // The event fires before the fields are cleared.
    setTimeout(update)
  })
  addEventListener('keydown', event => {
    if (event.key !== '/' || event.target === search) return
    event.preventDefault()
    search.focus()
  })
  form.hidden = false
  update()
}
