import { groupBy } from '../../lib/collections.js'
import { fields, objects, text } from '../../lib/json.js'
import { list, nameKey } from '../../lib/text/words.js'
import type { FieldValue } from '../../model/mapping.js'
import type { Case, Named } from '../../testrail/api.js'
import { automationIdField, automationIdOf } from '../../testrail/cases/automation-id.js'
import { Catalogue } from '../../testrail/cases/catalogue.js'
import { Suites } from '../../testrail/cases/suites.js'
import { isRejected } from '../../testrail/client/errors.js'
import { FIELD_TYPE, optionsOf } from '../../testrail/fields.js'
import type { Session } from '../../testrail/session.js'
import type { ProjectField } from '../../testrail/tables.js'
import type { CaseSpec, Exported } from '../case-tree.js'
import { byDisplayOrder, inTreeOrder } from './tree-order.js'

/** Converts an API value to the readable form used in files. */
type Reader = (stored: unknown) => FieldValue

interface FieldReader {
  /** The field's name in the tree. */
  name: string
  /** The field's name in the API. */
  key: string
  read: Reader
}

/** Reads the job's suite as a tree, in TestRail's display order. */
export async function exportTree(session: Session): Promise<Exported> {
  const suites = new Suites(session, false)
  const suite = suites.fallback
  if (!suite) throw suites.ambiguousSuiteError()
  const { cases, sections } = await new Catalogue(session).read(suite.id, 0)
  const [priorities, all] = await Promise.all([session.tables.priorities(), session.tables.caseFields()])
  const steps = all.find(({ type_id }) => type_id === FIELD_TYPE.steps)
  const automationId = automationIdField(all)
  const custom = all.filter(field => field !== steps && field !== automationId)
  const readers = await fieldReaders(custom, cases, session)

  const customFields: Exported['customFields'] = new Map()
  for (const field of custom) {
    const isUsed = readers.some(({ key }) => key === field.system_name)
    const choices = isUsed ? await choicesOf(field, session) : []
    const optionIds = choices.length ? new Map(choices.map(({ id, name }) => [name, id])) : undefined
    customFields.set(field.system_name, { label: field.label, optionIds })
  }
  const toSpec = (item: Case, section: string[]): CaseSpec => {
    const stored = fields(item)
    const values = readers.map(({ name, key, read }) => [name, stored[key] == null ? '' : read(stored[key])] as const)
    return {
      title: item.title,
      section,
      caseId: item.id,
      automationId: automationIdOf(item) || undefined,
      priority: text(nameIn(priorities)(item.priority_id)),
      fields: Object.fromEntries(values.filter(([, value]) => String(value))),
      steps: objects(steps && stored[steps.system_name]).map(step => ({
        content: text(step.content),
        expected: text(step.expected),
        info: text(step.additional_info),
        refs: text(step.refs),
      })),
      origin: `C${item.id}`,
    }
  }
  const placed = inTreeOrder(sections)
  warnOfUnexported(readers, cases, session)
  const members = groupBy(cases.toSorted(byDisplayOrder), ({ section_id }) => section_id)
  return {
    tree: {
      sections: placed.map(({ path, section }) => ({ path, description: section.description || undefined })),
      cases: placed.flatMap(({ section, path }) => (members.get(section.id) ?? []).map(item => toSpec(item, path))),
      isMarkup: true,
    },
    ranks: new Map(priorities.map(({ name, priority }) => [nameKey(name), priority])),
    customFields,
    elementNames: { steps: steps?.system_name, automationId: automationId?.system_name },
  }
}

async function fieldReaders(custom: ProjectField[], cases: Case[], session: Session): Promise<FieldReader[]> {
  const { tables } = session
  const stored = (key: string) => cases.map(item => fields(item)[key]).filter(value => value != null)
  const customReader = async (field: ProjectField): Promise<Reader> => {
    const label = nameIn(await choicesOf(field, session))
    switch (field.type_id) {
      case FIELD_TYPE.dropdown:
        return label
      case FIELD_TYPE.multiSelect:
        return ids => [ids].flat().flatMap(id => text(label(id)) || [])
      case FIELD_TYPE.milestone:
      case FIELD_TYPE.user:
        return id => label(id) || `#${text(id)}`
      case FIELD_TYPE.checkbox:
        return value => String(Boolean(value))
      case FIELD_TYPE.date:
        return date => session.dates.read(text(date)) ?? text(date)
      default:
        return text
    }
  }
  const readers: FieldReader[] = [
    { name: 'template', key: 'template_id', read: nameIn(await tables.templates()) },
    { name: 'type', key: 'type_id', read: nameIn(await tables.caseTypes()) },
    { name: 'estimate', key: 'estimate', read: text },
    { name: 'milestone', key: 'milestone_id', read: nameIn(await tables.milestones()) },
    { name: 'refs', key: 'refs', read: text },
    { name: 'labels', key: 'labels', read: labels => objects(labels).map(({ title }) => text(title)) },
  ]
  for (const field of custom.filter(({ system_name }) => stored(system_name).length))
    readers.push({ name: field.system_name, key: field.system_name, read: await customReader(field) })
  return readers
}

function nameIn(items: Named[]): Reader {
  const names = new Map<unknown, string>(items.map(({ id, name }) => [id, name]))
  return id => names.get(id) ?? ''
}

/** What a field's ids stand for. A user or milestone that no name identifies is left out, and is exported as its id. */
async function choicesOf(field: ProjectField, { tables }: Session): Promise<Named[]> {
  const unique = (items: Named[]) =>
    [...groupBy(items, ({ name }) => nameKey(name)).values()].filter(same => same.length === 1).flat()
  if (field.type_id === FIELD_TYPE.milestone) return unique(await tables.milestones())
  if (field.type_id !== FIELD_TYPE.user) return optionsOf(field)
  const users = await tables.users().catch((error: unknown) => {
    if (!isRejected(error, 400, 403)) throw error
    return []
  })
  return unique(users.map(({ id, email }) => ({ id, name: email })))
}

/** Warns about values such as a deleted option or a second steps field. */
function warnOfUnexported(readers: FieldReader[], cases: Case[], { problems }: Session): void {
  const size = (value: unknown) => [value].flat().filter(Boolean).length
  for (const { name, key, read } of readers) {
    const ids = cases.filter(item => size(read(fields(item)[key])) < size(fields(item)[key])).map(({ id }) => `C${id}`)
    if (!ids.length) continue
    const message = `The field ${name} of ${list(ids)} has a value that cannot be exported. Copy it manually.`
    problems.add({ level: 'warning', message })
  }
}
