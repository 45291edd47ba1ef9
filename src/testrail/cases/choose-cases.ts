import type { Settings } from '../../job/settings.js'
import { checkAt, UserError } from '../../lib/errors.js'
import { didYouMean } from '../../lib/text/suggest.js'
import { list, nameKey } from '../../lib/text/words.js'
import type { Case, Section, Suite } from '../api.js'
import { prioritiesNamed, typesNamed } from '../case-filter.js'
import { optionsOf } from '../fields.js'
import { candidatesFor, idIn, requireNamed } from '../names.js'
import type { Session } from '../session.js'
import { automationIdOf } from './automation-id.js'
import { Catalogue, type SuiteContents } from './catalogue.js'
import { pathKey, sectionPaths } from './sections.js'

/** A case must match every key, and at least one value of each key. `tag` is an alias of `label`. */
type Choice = Pick<Settings, 'label' | 'tag' | 'priority' | 'type' | 'section' | 'refs'>

type Accepts = (item: Case) => boolean
type Criterion = (wanted: string[], context: SuiteContents & { session: Session }) => Accepts | Promise<Accepts>

/** A scenario's automation id contains its tags: `Cart.@smoke.@v1.2.Add an item`. */
const SCENARIO_TAG = /(?<=\.)@[^\s.]+(?:\.\d+)*(?=\.)/g

const CRITERIA = {
  async label(wanted, { session, cases }) {
    const labelsOf = await labelReader(session)
    const known = new Map(cases.flatMap(labelsOf).map(label => [labelKey(label), label]))
    for (const label of wanted.filter(label => !known.has(labelKey(label)))) {
      const hint = didYouMean(label, [...known.values()]) || ' Correct the label, or add it to cases in TestRail.'
      session.problems.add({ level: 'warning', message: `label: no case has the label or tag "${label}".${hint}` })
    }
    const keys = new Set(wanted.map(labelKey))
    return item => labelsOf(item).some(label => keys.has(labelKey(label)))
  },
  priority(wanted, { session }) {
    const ids = prioritiesNamed(wanted, session).map(({ id }) => id)
    return item => ids.includes(item.priority_id)
  },
  async type(wanted, { session }) {
    const ids = (await typesNamed(wanted, session)).map(({ id }) => id)
    return item => ids.includes(item.type_id)
  },
  section(wanted, { sections }) {
    const ids = new Set(wanted.flatMap(path => sectionsUnder(path, sections)))
    return item => ids.has(item.section_id)
  },
  refs(wanted) {
    const keys = new Set(wanted.flatMap(wordsIn).map(nameKey))
    return item => wordsIn(item.refs ?? '').some(ref => keys.has(nameKey(ref)))
  },
} satisfies Record<string, Criterion>

export function isChoosing(choice: Choice): boolean {
  return criteriaOf(choice).length > 0
}

/** Returns the cases of these suites that match the filters, and throws if there are none. Read-only. */
export async function chooseCases(session: Session, suites: Suite[], choice: Choice): Promise<Case[]> {
  const catalogue = new Catalogue(session)
  const read = await Promise.all(suites.filter(({ id }) => id).map(({ id }) => catalogue.read(id, 0)))
  const context = { session, cases: read.flatMap(each => each.cases), sections: read.flatMap(each => each.sections) }
  const criteria = criteriaOf(choice)

  let chosen = context.cases
  for (const [key, wanted] of criteria) chosen = chosen.filter(await CRITERIA[key](wanted, context))
  if (chosen.length) return chosen

  const quoted = (names: string[]) =>
    list(
      names.map(name => `"${name}"`),
      'or',
    )
  const place = quoted(suites.map(({ name }) => name))
  const asked = criteria.map(([key, wanted]) => `the ${key} ${quoted(wanted)}`)
  throw new UserError(
    asked.length
      ? `No case in ${place} has ${list(asked)}. Use fewer or broader filters.`
      : `${place} has no cases. Add cases in TestRail.`,
  )
}

function criteriaOf(choice: Choice): [keyof typeof CRITERIA, string[]][] {
  const given = { ...choice, label: [...(choice.label ?? []), ...(choice.tag ?? [])] }
  const keys = Object.keys(CRITERIA) as (keyof typeof CRITERIA)[]
  return keys.flatMap(key => (given[key]?.length ? [[key, given[key]]] : []))
}

/** Before TestRail had labels, teams kept tags in a field of their own: a text, a dropdown or a multi-select. */
async function labelReader({ tables }: Session): Promise<(item: Case) => string[]> {
  const fields = (await tables.caseFields())
    .filter(({ name, label }) => [name, label].some(text => /^(case[_ ])?(tag|label)s?$/i.test(text)))
    .map(field => ({ key: field.system_name as `custom_${string}`, options: optionsOf(field) }))
  return item => [
    ...(item.labels ?? []).map(({ title }) => title),
    ...(automationIdOf(item).match(SCENARIO_TAG) ?? []),
    ...fields.flatMap(({ key, options }) => {
      const value = item[key]
      if (typeof value === 'string' && !options.length) return tagsIn(value)
      return options.filter(({ id }) => [value].flat().includes(id)).map(({ name }) => name)
    }),
  ]
}

/** Tags are separated by commas, and may then contain spaces. If there is no comma, spaces separate them. */
function tagsIn(text: string): string[] {
  return /[,;\n]/.test(text) ? text.split(/[,;\n]/) : [text, ...wordsIn(text)]
}

function labelKey(label: string): string {
  return nameKey(label).replace(/^@/, '')
}

function wordsIn(text: string): string[] {
  return text.split(/[\s,;]+/).filter(Boolean)
}

/** A path need not start at the top: `Cards` also matches `Checkout > Cards`. */
function sectionsUnder(wanted: string, sections: Section[]): number[] {
  const paths = [...sectionPaths(sections)]
  const under = (key: string) => paths.filter(([, path]) => `\n${path}\n`.includes(`\n${key}\n`)).map(([id]) => id)
  const found = [under(pathKey(wanted.split('>'))), under(pathKey([wanted]))].find(ids => ids.length)
  const isId = idIn(wanted, 'section') !== undefined
  if (found && !isId) return found
  const withChildren = (id: number): number[] => [
    id,
    ...sections.flatMap(section => (section.parent_id === id ? withChildren(section.id) : [])),
  ]
  const candidates = candidatesFor(sections, wanted, 'section')
  // A name may match several sections on purpose, but not both a name and an id.
  if (found && candidates.every(({ name }) => name === wanted)) return found
  return withChildren(checkAt('section', () => requireNamed(sections, wanted, 'section')).id)
}
