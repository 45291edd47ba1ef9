import type { Job } from '../../job/job.js'
import { groupBy } from '../../lib/collections.js'
import { defaultSection } from '../../map/default-names.js'
import { mergeFields } from '../../map/fields.js'
import { mapTests } from '../../map/map-tests.js'
import { priorityTags } from '../../map/priority.js'
import type { FieldValues, Mapping } from '../../model/mapping.js'
import type { Problem } from '../../model/problem.js'
import type { CaseSpec, CaseTree, SectionSpec } from '../case-tree.js'
import type { Sources } from './read-sources.js'
import type { Listed } from './source.js'

const TYPE = /^type[:=](.+)$/i
const REFERENCE = /^(?:refs?|references?|issue|jira|story)[:=(]([^()]+)\)?$/i
/** An issue key such as `SHOP-12`, except for prefixes that refer to a case, a priority or a configuration. */
const TICKET = /^(?!(?:TC|TESTCASE|ID|CONFIG|PRIORITY)-)([A-Z][A-Z\d]+-\d+)$/

/** Applies the rules in the same way as `report`, so that each test's result finds the case created here. */
export function toTree(sources: Sources, job: Job): { tree: CaseTree; problems: Problem[] } {
  const tests = sources.tests.map(({ test }) => test)
  const { tests: mapped, problems } = mapTests(tests, job)
  const withoutDefaults = job.rules.defaults
    ? mapTests(tests, { ...job, rules: { ...job.rules, defaults: undefined } }).tests
    : mapped
  const [mappings, explicit] = [mapped, withoutDefaults].map(
    all => new Map(all.map(({ test, mapping }) => [test, mapping])),
  )
  const cases: CaseSpec[] = []
  const linked = new Set(casesOfExamples(sources.tests, job))
  const seen = new Set<string>()

  for (const listed of sources.tests) {
    const mapping = mappings?.get(listed.test)
    if (!mapping || mapping.noMap) continue
    for (const id of mapping.caseIds) linked.add(id)
    // A listed test with a case id has no content to sync. A test that ran in several browsers is one case.
    const key = `${mapping.suite}\n${mapping.automationId}`
    if (!listed.written && (mapping.caseIds.length || mapping.caseNames || seen.has(key))) continue
    seen.add(key)
    cases.push(toSpec(listed, mapping, explicit?.get(listed.test) ?? mapping))
  }
  const tree = { cases, sections: inUse(sources.sections, cases), covers: sources.covers, linked: [...linked] }
  return { tree, problems: [...sources.problems, ...problems] }
}

/** `explicit` is the mapping without the rules' `defaults`, which must not overwrite values set in TestRail. */
function toSpec({ test, section, written }: Listed, mapping: Mapping, explicit: Mapping): CaseSpec {
  const isSetByRule = mapping.section.join('\n') !== defaultSection(test).join('\n')
  const tagged = fieldsFromTags(test.tags)
  return {
    title: mapping.title,
    section: isSetByRule || !section ? mapping.section : section,
    suite: mapping.suite,
    caseId: mapping.caseIds[0],
    automationId: mapping.automationId,
    priority: explicit.priority,
    tags: priorityTags(test),
    fields: mergeFields(explicit.caseFields, tagged) ?? {},
    initial:
      mapping === explicit
        ? undefined
        : { priority: mapping.priority, fields: mergeFields(mapping.caseFields, tagged) ?? {} },
    steps: written?.steps,
    description: written?.description,
    origin: written ? `${test.resultFile}:${test.line}` : `${test.resultFile}, "${test.name}"`,
    source: test.resultFile,
  }
}

/** An outline's examples may have their own case ids, and their results go to those cases. */
function casesOfExamples(listed: Listed[], job: Job): number[] {
  const rows = listed.flatMap(({ test, written }) =>
    written?.exampleTags.length ? { ...test, tags: written.exampleTags } : [],
  )
  return mapTests(rows, job).tests.flatMap(({ mapping }) => mapping.caseIds)
}

/** The sections that still contain cases after the rules are applied, at any depth, listed once per suite. */
function inUse(sections: SectionSpec[], cases: CaseSpec[]): SectionSpec[] {
  const places = cases.flatMap(({ suite, section }) =>
    section.map((_, depth) => ({ suite, key: section.slice(0, depth + 1).join('\n') })),
  )
  const byKey = groupBy(places, ({ key }) => key)
  return sections.flatMap(section =>
    Array.from(new Set(byKey.get(section.path.join('\n'))?.map(({ suite }) => suite)), suite => ({
      ...section,
      suite,
    })),
  )
}

/** The fields that tags set explicitly. Whether a plain tag is a priority or a type is looked up in TestRail later. */
function fieldsFromTags(tags: string[]): FieldValues {
  const values = (pattern: RegExp) => tags.flatMap(tag => pattern.exec(tag)?.[1] ?? [])
  const type = values(TYPE).at(-1)
  const refs = [...new Set([...values(REFERENCE).flatMap(value => value.split(',')), ...values(TICKET)])]
  return { ...(type && { type: type.replaceAll('_', ' ') }), ...(refs.length && { refs: refs.join(', ') }) }
}
