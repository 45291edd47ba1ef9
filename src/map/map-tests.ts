import type { Job } from '../job/job.js'
import { truncateEnd } from '../lib/text/cut.js'
import { count } from '../lib/text/words.js'
import type { MappedTest, Mapping, Ruled } from '../model/mapping.js'
import type { Problem } from '../model/problem.js'
import { everyRule, type Rule, type Rules } from '../model/rules.js'
import { fullName, type Test } from '../model/test.js'
import { bareIdFinder, BUILT_IN_PATTERNS, findIds, idsInValue } from '../read/case-ids.js'
import { findCases, SAVED_REPORT } from './case-sources.js'
import { selector } from './conditions.js'
import { withoutConfigMarks } from './config-marks.js'
import { defaultAutomationId, defaultSection, defaultTitle, ownTitle } from './default-names.js'
import { KnownFailures } from './known-failures.js'
import { fillLayer, type Layer, layerOf, overlay, templatesOf } from './layers.js'
import { MappingEntries } from './mapping-entries.js'
import { type PropertyValues, readProperties } from './properties.js'
import { invalidVerdicts, splitByCase } from './split-by-case.js'
import { buildValues, fillTemplate, unexposedWarnings, withoutPlaceholders } from './template.js'
import { trcliDefaults } from './trcli-defaults.js'

const NO_FIELDS = Object.freeze({})
const QUARANTINED = /^quarantined?$/i
const NO_MAP = /^no[-_]?map$/i

/** Applies the rules to each test, and removes the tests that a rule ignores. */
export function mapTests(
  tests: Test[],
  { rules, build, env, settings, trcli }: Pick<Job, 'rules' | 'build' | 'env' | 'settings' | 'trcli'>,
): { tests: MappedTest[]; problems: Problem[] } {
  const values = buildValues(build, env, settings.exposeEnv)
  const patterns = rules.idPatterns ?? BUILT_IN_PATTERNS
  const bareIds = rules.idPatterns ? () => [] : bareIdFinder(tests)
  const defaults = rules.defaults ? layerOf(rules.defaults) : {}
  const matchRules = ruleMatcher(rules, tests)
  const matchStatuses = selector(
    rules.statuses.map(({ when }) => when),
    tests,
  )
  const postAs = (test: Test) => {
    const [first] = matchStatuses(test)
    return first === undefined ? undefined : rules.statuses[first]?.status.name
  }
  const known = new KnownFailures(rules.knownFailures, build)
  const asTrcli = trcli && trcliDefaults(trcli)
  const entries = new MappingEntries(rules.mappings, tests)
  const mapped: MappedTest[] = []
  const invalidCases = new Map<string, Problem>()
  const invalid: InvalidProperty[] = []

  for (const test of tests) {
    const { layer, keys, caseRules, matched } = matchRules(test)
    const status = postAs(test)
    if (layer.ignore ?? defaults.ignore) continue
    const fromProperties = readProperties(test, patterns)
    for (const property of fromProperties.invalid) invalid.push({ test, property })
    const { plain, marked } = withoutConfigMarks(test)
    const fill = (template: string) => fillTemplate(template, values, plain)
    const below = keys.length ? fillLayer(defaults, fill) : undefined
    const above = keys.length ? fillLayer(layer, fill) : undefined
    const resolved = below && above ? overlay(overlay(below, fromProperties.layer), above) : fromProperties.layer
    const configurations = [below?.configuration, marked, above?.configuration].filter(line => line !== undefined)
    const idsInName = findIds(plain.name, plain.name.includes('[') ? [...patterns, () => bareIds(plain)] : patterns)
    const fillCase = (template: string) => {
      const filled = fill(template)
      const ids = idsInValue(filled, patterns)
      if (!ids.length && filled !== withoutPlaceholders(template) && !invalidCases.has(template))
        invalidCases.set(template, invalidCaseWarning(template, filled, test))
      return ids
    }
    const context = { test: plain, rules, caseRules, fillCase, entries, fromProperties, idsInName, patterns, trcli }
    const named = findCases(context)
    // The cases in a saved report have been resolved already.
    const areNames = settings.resolveCasesByName && named.caseIds.length && named.caseSource !== SAVED_REPORT
    const caseIds = areNames ? [] : named.caseIds
    for (const verdict of invalidVerdicts(test, caseIds)) {
      invalid.push({
        test,
        property: { ...verdict, expected: "one of the test's cases and a status, such as C2:failed" },
      })
    }
    const mapping = {
      caseIds,
      caseSource: named.caseSource,
      caseNames: areNames ? named.caseIds : undefined,
      prefersAutomationId: named.prefersAutomationId,
      isTentative: named.isTentative,
      title: resolved.name ?? defaultTitle(plain.name, idsInName),
      own: resolved.name === undefined ? ownTitle(plain, patterns) : undefined,
      suite: resolved.testSuite,
      section: resolved.section ?? defaultSection(test),
      automationId: resolved.automationId ?? defaultAutomationId(plain),
      caseFields: resolved.caseFields ?? NO_FIELDS,
      priority: resolved.priority,
      isDefaultPriority: isDefaultPriority(matched, fromProperties.layer) || undefined,
      resultFields: resolved.resultFields ?? NO_FIELDS,
      comment: fromProperties.comment,
      assignee: resolved.assignee,
      configurations: configurations.length ? configurations : undefined,
      postAs: status,
      quarantined: layer.quarantine ?? (hasTag(test, QUARANTINED) || (defaults.quarantine ?? false)),
      noMap: hasTag(test, NO_MAP),
      matchedRules: keys,
    }
    if (asTrcli) Object.assign(mapping, asTrcli(plain, { resolved, above }))
    mapped.push({
      test,
      mapping:
        test.earlier?.ruled && !rules.file
          ? withSavedRuleValues(mapping, test.earlier.ruled)
          : known.applyTo(mapping, test),
    })
  }

  splitByCase(mapped, views => mapTests(views, { rules, build, env, settings, trcli }).tests)

  const templates = everyRule(rules).flatMap(rule => [...templatesOf(layerOf(rule)), ...(rule.caseTemplates ?? [])])
  templates.push(settings.run ?? '', settings.plan ?? '', settings.description ?? '')
  return {
    tests: mapped,
    problems: [
      ...unexposedWarnings(templates, values),
      ...invalidPropertyWarnings(invalid),
      ...invalidCases.values(),
      ...entries.warnings,
      ...known.warnings,
    ],
  }
}

/** A saved report that is sent without its rules file keeps the values that those rules set. */
function withSavedRuleValues(mapping: Mapping, ruled: Ruled): Mapping {
  const resolved = Object.entries(ruled).filter(
    ([, value]) => value && (typeof value !== 'object' || Object.keys(value).length),
  )
  const own = (ruled.title ?? mapping.title) === mapping.title ? mapping.own : undefined
  const caseIds = ruled.caseNames?.length ? [] : mapping.caseIds
  return {
    ...mapping,
    ...Object.fromEntries(resolved),
    own,
    caseIds,
    matchedRules: resolved.length ? ['the saved report'] : [],
  }
}

interface MatchedRules {
  /** The merged values of `always` and the matching conditions. */
  layer: Layer
  /** Includes `defaults`. */
  matched: Rule[]
  keys: string[]
  caseRules: Rule[]
}

/** Many tests meet the same conditions, so each set of rules is merged once. */
export function ruleMatcher({ defaults, always, rules }: Rules, tests?: Test[]): (test: Test) => MatchedRules {
  const select = selector(
    rules.map(({ when }) => when),
    tests,
  )
  const merged = new Map<string, MatchedRules>()
  const merge = (positions: number[]) => {
    const applied = [always, ...positions.map(position => rules[position])].filter(rule => rule !== undefined)
    const matched = defaults ? [defaults, ...applied] : applied
    return {
      layer: applied.map(layerOf).reduce(overlay, {}),
      matched,
      keys: matched.map(({ key }) => key),
      caseRules: applied.filter(({ caseIds }) => caseIds).reverse(),
    }
  }
  return test => {
    const positions = select(test)
    const key = positions.join()
    let matched = merged.get(key)
    if (!matched) merged.set(key, (matched = merge(positions)))
    return matched
  }
}

/** A condition outranks `always`, that the result file, and that `defaults`. */
function isDefaultPriority(matched: Rule[], fromFile: Layer): boolean {
  const key = matched.findLast(rule => rule.priority)?.key
  return key === 'always' || (key === 'defaults' && fromFile.priority === undefined)
}

function hasTag({ tags }: Test, spelling: RegExp): boolean {
  return tags.some(tag => spelling.test(tag))
}

function invalidCaseWarning(template: string, filled: string, test: Test): Problem {
  const message =
    `${test.resultFile}: "case: ${template}" was ignored for "${truncateEnd(fullName(test), 100)}", because its ` +
    `value "${truncateEnd(filled, 60)}" is not a case id. Use an id such as C123.`
  return { level: 'warning', message }
}

interface InvalidProperty {
  test: Test
  property: PropertyValues['invalid'][number]
}

function invalidPropertyWarnings([first, ...others]: InvalidProperty[]): Problem[] {
  if (!first) return []
  const { test, property } = first
  const message =
    `${test.resultFile}: the property ${property.name} of "${truncateEnd(fullName(test), 100)}" was ignored ` +
    `because its value "${truncateEnd(property.value, 60)}" is not valid. Use ${property.expected}.` +
    (others.length ? ` ${count(others.length, 'other property was', 'other properties were')} also ignored.` : '')
  return [{ level: 'warning', message }]
}
