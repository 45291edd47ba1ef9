import { addTo, groupBy } from '../../lib/collections.js'
import { fileName } from '../../lib/files/written-path.js'
import { matchesPieces } from '../../lib/text/fits-around.js'
import { nameKey } from '../../lib/text/words.js'
import type { MappedTest } from '../../model/mapping.js'
import type { Case } from '../api.js'
import { readBlocks } from '../text/rich-text.js'
import type { SuiteContents } from './catalogue.js'
import { stepTexts } from './compare-fields.js'
import type { CaseIdentity, Match } from './match-cases.js'
import { matchJUnitNames } from './match-junit-names.js'
import { isFeatureFile, sourcesIn } from './section-sources.js'
import { sectionPaths, titleKey } from './sections.js'

const ROW_NUMBER = / \(example \d+\)$/
const PLACEHOLDER = /<[^<>]+>/

/**
 * Matches Cucumber results to the cases that `cases sync` created, when the automation id is not enough: the id of an
 * outline row includes its values and example tags, scenarios of the same name share an id, and a server may not have
 * the field.
 */
export function matchScenarios(tests: MappedTest[], contents: SuiteContents, matches: Map<CaseIdentity, Match>): void {
  const scenariosOf = scenarioFinder(contents)
  for (const { test, mapping } of tests) {
    if (!isFeatureFile(test.file ?? '')) continue
    const title = titleKey(mapping.title.replace(ROW_NUMBER, ''))
    const fitting = scenariosOf(test.file ?? '', test.classname).flatMap(scenarios => scenarios.titled(title))
    const match = matches.get(mapping)
    const byId = match?.by === 'automation id' && match.candidates.length === 1 ? match.candidates[0] : undefined
    // Keep a single exact id match, unless that case is one of several matching scenarios.
    if (byId && (fitting.length < 2 || !fitting.some(({ id }) => id === byId))) continue
    const ran = test.steps.map(({ name }) => nameKey(name))
    const found = narrowed(fitting, [
      item => hasSteps(item, ran),
      item => titleKey(item.title) === title,
      item => item.id === byId,
    ])
    if (found.length) matches.set(mapping, { candidates: found.map(({ id }) => id), by: 'feature and scenario' })
  }
  matchJUnitNames(tests, contents, matches)
}

/** The cases of one section. */
class Scenarios {
  private readonly byTitle: Map<string, Case[]>
  private readonly outlines: string[]

  constructor(cases: Case[]) {
    this.byTitle = groupBy(cases, ({ title }) => titleKey(title))
    this.outlines = [...this.byTitle.keys()].filter(title => PLACEHOLDER.test(title))
  }

  /** The cases whose title equals this one, directly or after placeholders are filled in. */
  titled(title: string): Case[] {
    const titles = new Set([title, ...this.outlines.filter(outline => fits(outline, title))])
    return [...titles].flatMap(each => this.byTitle.get(each) ?? [])
  }
}

/**
 * Finds the cases synced from a feature file. Cucumber's path is relative to its working directory, which can be any
 * parent folder.
 */
function scenarioFinder({ cases, sections }: SuiteContents): (file: string, feature: string) => Scenarios[] {
  const paths = sectionPaths(sections)
  const bySection = groupBy(cases, ({ section_id }) => section_id)
  const byName = new Map<string, { source: string; id: number; scenarios: Scenarios }[]>()
  for (const { id, description } of sections) {
    for (const source of sourcesIn(description))
      addTo(byName, fileName(source), { source, id, scenarios: new Scenarios(bySection.get(id) ?? []) })
  }
  return (file, feature) => {
    const path = `/${file.replaceAll('\\', '/')}`
    const kept = (byName.get(fileName(path)) ?? []).filter(
      ({ source }) => `/${source}`.endsWith(path) || path.endsWith(`/${source}`),
    )
    const own = narrowed(kept, [
      ({ source }) => `/${source}` === path,
      // After a feature is renamed, its old section remains and contains the removed cases.
      ({ id }) => Boolean(paths.get(id)?.split('\n').includes(titleKey(feature))),
    ])
    return own.map(({ scenarios }) => scenarios)
  }
}

/** Applies each preference while several items remain. A preference that no item meets is ignored. */
function narrowed<T>(items: T[], preferences: ((item: T) => boolean)[]): T[] {
  return preferences.reduce(
    (left, prefers) => (left.length > 1 && left.some(prefers) ? left.filter(prefers) : left),
    items,
  )
}

function hasSteps(item: Case, ran: string[]): boolean {
  const written = stepTexts(item).map(step => nameKey(readBlocks(step)[0]?.text ?? ''))
  // A table or doc string may follow the text of a step.
  return ran.every((step, index) => written[index]?.startsWith(step) || fits(written[index] ?? '', step))
}

/** Whether `text` is `template` with some value for each placeholder. */
function fits(template: string, text: string): boolean {
  return matchesPieces(text, template.split(PLACEHOLDER))
}
