import type { CaseMatcher, TrcliOptions } from '../job/trcli-options.js'
import { list } from '../lib/text/words.js'
import type { Mapping } from '../model/mapping.js'
import type { FoundId, IdPattern, Rule, Rules } from '../model/rules.js'
import type { Test } from '../model/test.js'
import { bareIdFinder, findIds } from '../read/case-ids.js'
import { MappingEntries } from './mapping-entries.js'
import type { PropertyValues } from './properties.js'

/** The information that is used to find a test's cases. */
interface CaseContext {
  test: Test
  rules: Rules
  /** The matching rules that set `case`, the last one first. */
  caseRules: Rule[]
  /** Reads the ids in a value of `case` that has placeholders. */
  fillCase: (template: string) => number[]
  entries: MappingEntries
  fromProperties: PropertyValues
  idsInName: FoundId[]
  patterns: IdPattern[]
  trcli?: TrcliOptions
}

type NamedCases = Pick<Mapping, 'caseIds' | 'caseSource' | 'prefersAutomationId' | 'isTentative'>
type CaseSource = (context: CaseContext) => NamedCases | undefined

/** The first source that returns a case is used. */
const CASE_SOURCES: CaseSource[] = [
  ({ test, rules }) => (rules.file ? undefined : fromSavedReport(test)),
  context => fromRules(context.caseRules, context),
  context => withGroupIds(firstOf([fromTest, fromMappings], context), context),
  context => fromRules(context.rules.defaults ? [context.rules.defaults] : [], context),
  ({ test }) => fromSavedReport(test),
]

export const SAVED_REPORT = 'the saved report'

export function findCases(context: CaseContext): NamedCases {
  const found = firstOf(CASE_SOURCES, context)
  if (!found) return { caseIds: [] }
  return found.caseIds.length > 1 ? { ...found, caseIds: [...new Set(found.caseIds)] } : found
}

function firstOf(sources: CaseSource[], context: CaseContext): NamedCases | undefined {
  for (const source of sources) {
    const found = source(context)
    if (found?.caseIds.length) return found
  }
  return undefined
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

/** A rule whose placeholders are empty for this test is passed over. */
function fromRules(rules: Rule[], { fillCase }: CaseContext): NamedCases | undefined {
  for (const { key, caseIds: fixed = [], caseTemplates = [] } of rules) {
    const caseIds = [...fixed, ...caseTemplates.flatMap(fillCase)]
    if (caseIds.length) return { caseIds, caseSource: `the rule "${key}"` }
  }
  return undefined
}

/** An id on a group covers all of its tests, also where the tool leaves the groups out of a test's name. */
function withGroupIds(own: NamedCases | undefined, context: CaseContext): NamedCases | undefined {
  const { name, title, groups } = context.test
  if (!groups?.length || title !== name || context.trcli) return own
  const caseIds = idsInLines(groups, context)
  if (!caseIds.length) return own
  const caseSource = own ? `${own.caseSource} and its group` : 'its group'
  return { ...own, caseIds: [...(own?.caseIds ?? []), ...caseIds], caseSource }
}

function fromProperty({ caseIds, caseProperty }: PropertyValues): NamedCases | undefined {
  return caseProperty ? { caseIds, caseSource: `its property "${caseProperty}"` } : undefined
}

function fromSavedReport({ earlier }: Test): NamedCases | undefined {
  return earlier?.cases && { caseIds: earlier.cases, caseSource: SAVED_REPORT }
}

function fromOwnText({ test, idsInName, patterns, rules }: CaseContext): NamedCases | undefined {
  if (!idsInName.length && !test.description && !test.tags.length) return undefined
  const elsewhere = test.description || test.tags.length ? idsBesideName(test, patterns, rules) : []
  const places = idsInName.length ? [{ place: 'name', found: idsInName }].concat(elsewhere) : elsewhere
  if (!places.length) return undefined
  const caseIds: number[] = []
  for (const { found } of places) for (const { id } of found) caseIds.push(id)
  return {
    caseIds,
    caseSource: elsewhere.length ? `its ${list(places.map(({ place }) => place))}` : 'its name',
    // What the user's own patterns find is no guess.
    prefersAutomationId: (!rules.idPatterns && !elsewhere.length) || undefined,
  }
}

function idsBesideName({ description = '', tags }: Test, patterns: IdPattern[], rules: Rules) {
  const leadingIds = (name: string) => bareIds({ name, classname: '' }).filter(({ start }) => start === 0)
  return [
    { place: 'description', found: findIds(description, rules.idPatterns ? patterns : [...patterns, leadingIds]) },
    // A pattern may expect a tag with or without its `@`.
    { place: 'tags', found: tags.flatMap(tag => [tag, `@${tag}`]).flatMap(tag => findIds(tag, patterns)) },
  ].filter(({ found }) => found.length)
}

const bareIds = bareIdFinder([])

function idsInLines(lines: string[], { rules, patterns }: CaseContext): number[] {
  const spellings = rules.idPatterns ? patterns : [...patterns, (name: string) => bareIds({ name, classname: '' })]
  return lines.flatMap(line => findIds(line, spellings)).map(({ id }) => id)
}

function fromComments(context: CaseContext): NamedCases | undefined {
  const { test, fromProperties } = context
  if (!test.source) return undefined
  const inComments = idsInLines(test.source.lines, context)
  return {
    caseIds: fromProperties.taggedIds.length ? fromProperties.taggedIds : inComments,
    caseSource: 'a comment in its source',
  }
}

function fromMappings({ test, entries }: CaseContext): NamedCases | undefined {
  const found = entries.find(test)
  return found && { caseIds: found.entry.ids, caseSource: 'the mappings', isTentative: found.isPartial }
}
