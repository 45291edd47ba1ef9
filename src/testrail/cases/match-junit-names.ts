import { addTo, groupBy } from '../../lib/collections.js'
import type { MappedTest } from '../../model/mapping.js'
import type { SuiteContents } from './catalogue.js'
import type { CaseIdentity, Match } from './match-cases.js'
import { isFeatureFile, sourcesIn } from './section-sources.js'
import { pathKey } from './sections.js'

const JOINT = ' - '
/** The number of a row, and its own name where the outline's has placeholders. */
const ROW = / - (?:Example )?#\d+\.\d+(?:: .*)?$/s

/**
 * Leads the results in Cucumber's JUnit file to the cases that `cases sync` made. It has no tags and no path: the classname
 * is the feature, and the name `Rule - Outline - Examples - #1.2`, with the parts that exist.
 */
export function matchJUnitNames(tests: MappedTest[], contents: SuiteContents, matches: Map<CaseIdentity, Match>): void {
  const byName = casesByJUnitName(contents)
  for (const { test, mapping } of tests) {
    const match = matches.get(mapping)
    if (match && match.by !== 'title') continue
    const found = scenarioNames(mapping.title).map(name => byName.get(pathKey([test.classname, name])))
    const candidates = found.find(Boolean)
    if (candidates) matches.set(mapping, { candidates, by: 'feature and scenario' })
  }
}

/** A section that a feature file keeps is a feature, or a rule in one. */
function casesByJUnitName({ cases, sections }: SuiteContents): Map<string, number[]> {
  const names = new Map(sections.map(({ id, name }) => [id, name]))
  const bySection = groupBy(cases, ({ section_id }) => section_id)
  const byName = new Map<string, number[]>()
  for (const { id, name, parent_id, description } of sections) {
    if (!sourcesIn(description).some(isFeatureFile)) continue
    const parent = parent_id && names.get(parent_id)
    for (const item of bySection.get(id) ?? []) {
      addTo(byName, pathKey([name, item.title]), item.id)
      if (parent) addTo(byName, pathKey([parent, name + JOINT + item.title]), item.id)
    }
  }
  return byName
}

/** Longest first: where a row's outline ends and the name of its examples begins, only the cases can tell. */
function scenarioNames(name: string): string[] {
  if (!ROW.test(name)) return [name]
  const parts = name.replace(ROW, '').split(JOINT)
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join(JOINT))
}
