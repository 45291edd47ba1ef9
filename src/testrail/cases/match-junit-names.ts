import { addTo, groupBy } from '../../lib/collections.js'
import type { MappedTest } from '../../model/mapping.js'
import type { SuiteContents } from './catalogue.js'
import type { CaseIdentity, Match } from './match-cases.js'
import { isFeatureFile, sourcesIn } from './section-sources.js'
import { pathKey } from './sections.js'

const SEPARATOR = ' - '
/** The number of an example row, followed by its name if the outline's name has placeholders. */
const ROW = / - (?:Example )?#\d+\.\d+(?:: .*)?$/s

/**
 * Matches the results in Cucumber's JUnit file to the cases that `cases sync` created. The file has no tags or paths.
 * The classname is the feature, and the name is `Rule - Outline - Examples - #1.2`, where some parts may be absent.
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

/** A section synced from a feature file represents a feature or one of its rules. */
function casesByJUnitName({ cases, sections }: SuiteContents): Map<string, number[]> {
  const names = new Map(sections.map(({ id, name }) => [id, name]))
  const bySection = groupBy(cases, ({ section_id }) => section_id)
  const byName = new Map<string, number[]>()
  for (const { id, name, parent_id, description } of sections) {
    if (!sourcesIn(description).some(isFeatureFile)) continue
    const parent = parent_id && names.get(parent_id)
    for (const item of bySection.get(id) ?? []) {
      addTo(byName, pathKey([name, item.title]), item.id)
      if (parent) addTo(byName, pathKey([parent, name + SEPARATOR + item.title]), item.id)
    }
  }
  return byName
}

/**
 * Possible scenario names, longest first. The name alone does not show where the outline ends and the examples begin.
 */
function scenarioNames(name: string): string[] {
  if (!ROW.test(name)) return [name]
  const parts = name.replace(ROW, '').split(SEPARATOR)
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join(SEPARATOR))
}
