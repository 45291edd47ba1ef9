import { addTo, groupBy } from '../../lib/collections.js'
import { fileName } from '../../lib/files/written-path.js'
import { fitsAround } from '../../lib/text/fits-around.js'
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
 * Leads Cucumber's results to the cases that `cases sync` made, where the automation id cannot: a row of an outline has its
 * values and its examples' tags in that id, namesakes share it, and a server may lack the field.
 */
export function matchScenarios(tests: MappedTest[], contents: SuiteContents, matches: Map<CaseIdentity, Match>): void {
  const scenariosOf = scenarioFinder(contents)
  for (const { test, mapping } of tests) {
    if (!isFeatureFile(test.file ?? '')) continue
    const title = titleKey(mapping.title.replace(ROW_NUMBER, ''))
    const fitting = scenariosOf(test.file ?? '', test.classname).flatMap(scenarios => scenarios.titled(title))
    const match = matches.get(mapping)
    const byId = match?.by === 'automation id' && match.candidates.length === 1 ? match.candidates[0] : undefined
    // One case that has the very id stays the match, unless it is one of several scenarios that fit.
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

  /** Those whose title is this one, or becomes it with some values. */
  titled(title: string): Case[] {
    const titles = new Set([title, ...this.outlines.filter(outline => fits(outline, title))])
    return [...titles].flatMap(each => this.byTitle.get(each) ?? [])
  }
}

/** The cases that a feature file keeps. Cucumber tells its path from where it ran, which may be any folder above it. */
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
      // A feature that was renamed leaves its old section behind, with the cases that left.
      ({ id }) => Boolean(paths.get(id)?.split('\n').includes(titleKey(feature))),
    ])
    return own.map(({ scenarios }) => scenarios)
  }
}

/** Each preference counts while there is a choice, unless nothing meets it. */
function narrowed<T>(items: T[], preferences: ((item: T) => boolean)[]): T[] {
  return preferences.reduce(
    (left, prefers) => (left.length > 1 && left.some(prefers) ? left.filter(prefers) : left),
    items,
  )
}

function hasSteps(item: Case, ran: string[]): boolean {
  const written = stepTexts(item).map(step => nameKey(readBlocks(step)[0]?.text ?? ''))
  // A table or doc string may follow a step's own words.
  return ran.every((step, index) => written[index]?.startsWith(step) || fits(written[index] ?? '', step))
}

/** Whether `text` is `template` with some value for each placeholder. */
function fits(template: string, text: string): boolean {
  return fitsAround(text, template.split(PLACEHOLDER))
}
