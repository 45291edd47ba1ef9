import type { CaseMatcher, TrcliOptions } from '../job/trcli-options.js'
import { list, nameKey } from '../lib/text/words.js'
import type { Mapping } from '../model/mapping.js'
import type { FoundId, IdPattern, MappingEntry, Rule, Rules } from '../model/rules.js'
import type { Test } from '../model/test.js'
import { bareIdFinder, findIds } from '../read/case-ids.js'
import type { PropertyValues } from './properties.js'

/** The information that is used to find a test's cases. */
interface CaseContext {
  test: Test
  rules: Rules
  /** The last matching rule that sets `case`. */
  caseRule?: Rule
  fromProperties: PropertyValues
  idsInName: FoundId[]
  patterns: IdPattern[]
  trcli?: TrcliOptions
}

type NamedCases = Pick<Mapping, 'caseIds' | 'caseSource' | 'prefersAutomationId'>
type CaseSource = (context: CaseContext) => NamedCases | undefined

/** The first source that returns a case is used. */
const CASE_SOURCES: CaseSource[] = [
  ({ test, rules }) => (rules.file ? undefined : fromSavedReport(test)),
  ({ caseRule }) => fromRule(caseRule),
  fromTest,
  fromMappings,
  ({ rules }) => fromRule(rules.defaults),
  ({ test }) => fromSavedReport(test),
]

export function findCases(context: CaseContext): NamedCases {
  for (const source of CASE_SOURCES) {
    const found = source(context)
    if (found?.caseIds.length) return { ...found, caseIds: [...new Set(found.caseIds)] }
  }
  return { caseIds: [] }
}

/** Each of trcli's matchers reads one place alone. */
const MATCHER_SOURCES: Record<CaseMatcher, CaseSource> = {
  auto: () => undefined,
  name: ({ idsInName }) => ({ caseIds: idsInName.map(({ id }) => id), caseSource: 'its name' }),
  property: ({ fromProperties }) => fromProperty(fromProperties),
}

/** The ids that the test itself has. trcli's default reads none of them, so there the automation id comes first. */
function fromTest(context: CaseContext): NamedCases | undefined {
  const { trcli, fromProperties } = context
  if (trcli?.matcher) return MATCHER_SOURCES[trcli.matcher](context)
  const found =
    (fromProperties.caseIds.length && fromProperty(fromProperties)) || (fromOwnText(context) ?? fromComments(context))
  return found && trcli ? { ...found, prefersAutomationId: true } : found
}

function fromRule(rule: Rule | undefined): NamedCases | undefined {
  return rule?.caseIds && { caseIds: rule.caseIds, caseSource: `the rule "${rule.key}"` }
}

function fromProperty({ caseIds, caseProperty }: PropertyValues): NamedCases | undefined {
  return caseProperty ? { caseIds, caseSource: `its property "${caseProperty}"` } : undefined
}

function fromSavedReport({ earlier }: Test): NamedCases | undefined {
  return earlier?.cases && { caseIds: earlier.cases, caseSource: 'the saved report' }
}

function fromOwnText({ test, idsInName, patterns, rules }: CaseContext): NamedCases | undefined {
  if (!idsInName.length && !test.description && !test.tags.length) return undefined
  const places = [
    { place: 'name', found: idsInName },
    { place: 'description', found: findIds(test.description ?? '', patterns) },
    // A pattern may expect a tag with or without its `@`.
    { place: 'tags', found: test.tags.flatMap(tag => [tag, `@${tag}`]).flatMap(tag => findIds(tag, patterns)) },
  ].filter(({ found }) => found.length)
  if (!places.length) return undefined
  return {
    caseIds: places.flatMap(({ found }) => found.map(({ id }) => id)),
    caseSource: `its ${list(places.map(({ place }) => place))}`,
    // What the user's own patterns find is no guess.
    prefersAutomationId: (!rules.idPatterns && places.every(({ place }) => place === 'name')) || undefined,
  }
}

const bareIds = bareIdFinder([])

function fromComments({ test: { source }, rules, fromProperties, patterns }: CaseContext): NamedCases | undefined {
  if (!source) return undefined
  const spellings = rules.idPatterns ? patterns : [...patterns, (name: string) => bareIds({ name, classname: '' })]
  const inComments = source.lines.flatMap(line => findIds(line, spellings)).map(({ id }) => id)
  return {
    caseIds: fromProperties.taggedIds.length ? fromProperties.taggedIds : inComments,
    caseSource: 'a comment in its source',
  }
}

const QUALIFIERS = [' > ', '.', ' ', '::', '#', ' › ']

function fromMappings({ test, rules }: CaseContext): NamedCases | undefined {
  const entry = mappingOf(test, rules.mappings)
  return entry && { caseIds: entry.ids, caseSource: 'the mappings' }
}

/** A title qualified by its class or suite takes precedence over the title alone. */
export function mappingOf(test: Test, mappings: Rules['mappings']): MappingEntry | undefined {
  if (!mappings.size) return undefined
  const name = nameKey(test.name)
  const owners = [test.classname, test.suite.at(-1), test.file].flatMap(owner => (owner ? nameKey(owner) : []))
  const keys = owners.flatMap(owner => QUALIFIERS.map(separator => owner + separator + name))
  return mappings.get(keys.find(key => mappings.has(key)) ?? name)
}
