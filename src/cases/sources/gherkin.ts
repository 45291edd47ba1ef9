import { AstBuilder, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin'
import { messageOf, UserError } from '../../lib/errors.js'
import { truncateEnd } from '../../lib/text/cut.js'
import { scenarioTest } from '../../read/formats/cucumber-scenario.js'
import type { CaseStep, SectionSpec } from '../case-tree.js'
import type { Listed, Listing, SourceFile } from './source.js'

type Feature = NonNullable<ReturnType<Parser<unknown>['parse']>['feature']>
type Child = Feature['children'][number]
type Scenario = NonNullable<Child['scenario']>
type Step = Scenario['steps'][number]
type Row = Scenario['examples'][number]['tableBody'][number]

/** What scenarios inherit from their feature or rule. */
interface Scope {
  path: string
  feature: Feature
  section: string[]
  tags: string[]
  background: CaseStep[]
}

export function readFeature(file: SourceFile): Listing {
  const listing: Required<Listing> = { tests: [], sections: [] }
  const feature = parse(file)
  if (!feature) return listing

  const enter = (node: Feature | NonNullable<Child['rule']>, name: string, outer: Scope): void => {
    const children: readonly Child[] = node.children
    const steps = children.flatMap(({ background }) => background?.steps ?? [])
    const scope = {
      ...outer,
      section: [...outer.section, name],
      tags: [...outer.tags, ...tagsOf(node)],
      background: [...outer.background, ...steps.map(step => ({ ...toStep(step), isBackground: true }))],
    }
    listing.sections.push(toSection(scope.section, node.description))
    for (const { rule, scenario } of children) {
      if (rule) enter(rule, rule.name || rule.keyword, scope)
      if (scenario) listing.tests.push(toListed(scenario, scope))
    }
  }
  const { path } = file
  const name = feature.name || path.replace(/^.*\/|\.feature$/gi, '')
  enter(feature, name, { path, feature, section: foldersOf(path), tags: [], background: [] })
  return listing
}

function parse({ path, text }: SourceFile): Feature | undefined {
  const parser = new Parser(new AstBuilder(() => ''), new GherkinClassicTokenMatcher())
  parser.stopAtFirstError = true
  try {
    return parser.parse(text).feature
  } catch (error) {
    const [, line, cause = messageOf(error)] = /\((\d+):-?\d+\): (.*)/.exec(messageOf(error)) ?? []
    const plain = cause.replace(/^expected: .*?, got '(.*)'$/, '"$1" is not allowed here').replace(/, expected: .*/, '')
    const remedy = plain.includes('\u00a0')
      ? 'The line contains non-breaking spaces. Replace them with normal spaces.'
      : 'Fix the syntax. A file that is not in English needs a first line such as "# language: de".'
    throw new UserError(
      `${path}${line ? `:${line}` : ''}: this is not valid Gherkin: ${truncateEnd(plain, 200)}. ${remedy}`,
    )
  }
}

/** Omits conventional folders such as `features`, which add no information. */
function foldersOf(path: string): string[] {
  const folders = path.replace(/(^|\/)src\/test\/resources\//, '$1').split('/')
  return folders.slice(0, -1).filter(name => !/^(?:features|\.\.)$/i.test(name))
}

function toSection(path: string[], description: string): SectionSpec {
  return { path, description: unindented(description) }
}

/** A scenario outline becomes one case. It keeps its placeholders, and its examples become the last steps. */
function toListed(scenario: Scenario, { path, feature, section, tags, background }: Scope): Listed {
  const test = scenarioTest({
    feature: feature.name,
    featureTags: tagsOf(feature),
    tags: [...tags, ...tagsOf(scenario)],
    name: scenario.name,
    description: scenario.description,
    uri: path,
    line: scenario.location.line,
    steps: [],
    embeddings: [],
  })
  const examples = scenario.examples.map(({ keyword, name, tableHeader, tableBody }) => ({
    content: `${keyword}: ${name}`.trim(),
    code: tableHeader && table([tableHeader, ...tableBody]),
  }))
  return {
    test: { ...test, resultFile: path },
    section,
    written: {
      steps: [...background, ...scenario.steps.map(toStep), ...examples],
      description: test.description,
      exampleTags: scenario.examples.flatMap(tagsOf),
    },
  }
}

function toStep({ keyword, text, dataTable, docString }: Step): CaseStep {
  return { content: keyword + text, code: dataTable ? table(dataTable.rows) : docString?.content }
}

function table(rows: readonly Row[]): string {
  const values = rows.map(({ cells }) => cells.map(({ value }) => value.replaceAll('|', '\\|').replaceAll('\n', '\\n')))
  const widths = values[0]?.map((_, column) => values.reduce((max, row) => Math.max(max, row[column]?.length ?? 0), 0))
  return values
    .map(row => `| ${row.map((value, column) => value.padEnd(widths?.[column] ?? 0)).join(' | ')} |`)
    .join('\n')
}

function tagsOf({ tags }: Pick<Scenario, 'tags'>): string[] {
  return tags.map(({ name }) => name)
}

function unindented(text: string): string | undefined {
  return text.replace(/^[ \t]+/gm, '').trim() || undefined
}
