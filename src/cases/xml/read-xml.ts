import { UserError } from '../../lib/errors.js'
import { trimMarkup } from '../../lib/text/words.js'
import type { FieldValue } from '../../model/mapping.js'
import { child, childrenNamed, type Element, elementsAt, textAt } from '../../read/element.js'
import { parseXml } from '../../read/xml.js'
import type { CaseSpec, CaseStep } from '../case-tree.js'
import { duplicateNumberer } from '../duplicate-sections.js'
import { caseIdIn, type Imported } from '../imported.js'

const OWN_ELEMENTS = ['id', 'title', 'priority', 'custom']
const AUTOMATION_ID = /^(case_)?automation_id$/

/** Adds TestRail XML content to `found`. Throws a UserError; the caller puts the file name before its message. */
export function readXml(text: string, file: string, found: Imported): void {
  const roots = parseXml(text).map(inLowerCase)
  const lists = roots.flatMap(root => (root.name === 'suite' ? childrenNamed(root, 'sections') : root))
  if (!roots.length || lists.some(({ name }) => name !== 'sections'))
    throw new UserError('is not a TestRail XML file, which starts with <suite> or <sections>. Export the suite again.')

  const readSiblings = (sections: Element[], parent: string[]): void => {
    const numbered = duplicateNumberer()
    for (const section of sections) readSection(section, [...parent, numbered(textAt(section, 'name').trim())])
  }
  const readSection = (section: Element, path: string[]): void => {
    const place = `${file}, section "${path.join(' > ')}"`
    if (!textAt(section, 'name').trim())
      found.errors.push(`${place}: the <name> is missing. Add a name to the section.`)
    found.sections.push({ path, description: markupAt(section, 'description') || undefined })
    for (const [index, element] of elementsAt(section, 'cases', 'case').entries()) {
      const spec = toCase(element, path, `${place}, case ${index + 1}`)
      if (spec.title) found.cases.push({ ...spec, document: file })
      else found.errors.push(`${spec.origin}: the <title> is missing. Add a title to the case.`)
    }
    if (child(section, 'case') ?? child(section, 'section'))
      found.errors.push(`${place}: put each <case> within <cases>, and each <section> within <sections>.`)
    readSiblings(elementsAt(section, 'sections', 'section'), path)
  }
  for (const list of lists) readSiblings(childrenNamed(list, 'section'), [])
}

function toCase(element: Element, section: string[], origin: string): CaseSpec {
  const custom = child(element, 'custom')?.children ?? []
  const steps = custom.find(field => child(field, 'step'))
  const automationId = custom.find(({ name }) => AUTOMATION_ID.test(name))
  const fields = [
    ...element.children
      .filter(({ name }) => !OWN_ELEMENTS.includes(name))
      .map(field => ({ field, key: field.name === 'references' ? 'refs' : field.name })),
    ...custom
      .filter(field => field !== steps && field !== automationId)
      .map(field => ({ field, key: `custom_${field.name}` })),
  ]
    .map(({ field, key }) => ({ key, name: field.name, value: valueOf(field) }))
    .filter(({ value }) => value !== '')
  return {
    title: textAt(element, 'title').trim(),
    section,
    caseId: caseIdIn(textAt(element, 'id')),
    automationId: automationId?.text.trim() || undefined,
    priority: textAt(element, 'priority').trim() || undefined,
    fields: Object.fromEntries(fields.map(({ key, value }) => [key, value])),
    steps: steps && stepsIn(steps),
    origin,
    columns: { ...Object.fromEntries(fields.map(({ key, name }) => [key, `<${name}>`])), priority: '<priority>' },
  }
}

function valueOf(field: Element): FieldValue {
  const items = childrenNamed(field, 'item', 'label')
  return items.length ? items.map(choiceIn) : choiceIn(field)
}

/** Prefers the label, because ids can differ between TestRail instances. */
function choiceIn(field: Element): string {
  const id = textAt(field, 'id').trim()
  return (textAt(field, 'value') || textAt(field, 'title')).trim() || (id ? `#${id}` : trimMarkup(field.text))
}

function stepsIn(field: Element): CaseStep[] {
  return childrenNamed(field, 'step')
    .map((step, at) => ({ step, index: Number(textAt(step, 'index')) || at + 1 }))
    .sort((a, b) => a.index - b.index)
    .map(({ step }) => ({
      content: markupAt(step, 'content'),
      expected: markupAt(step, 'expected'),
      info: markupAt(step, 'additional_info'),
      refs: markupAt(step, 'refs'),
    }))
}

function markupAt(parent: Element, name: string): string {
  const inner = child(parent, name)?.children[0]
  if (inner)
    throw new UserError(`has <${inner.name}> within <${name}>. Escape the "<" as &lt;, or put the text in CDATA.`)
  return trimMarkup(textAt(parent, name))
}

function inLowerCase(element: Element): Element {
  return { ...element, name: element.name.toLowerCase(), children: element.children.map(inLowerCase) }
}
