import type { Job } from '../../job/job.js'
import { groupBy } from '../../lib/collections.js'
import { defaultSection } from '../../map/default-names.js'
import { mergeFields } from '../../map/fields.js'
import { mapTests } from '../../map/map-tests.js'
import { priorityTags } from '../../map/priority.js'
import type { Mapping } from '../../model/mapping.js'
import type { Problem } from '../../model/problem.js'
import type { CaseSpec, CaseTree, SectionSpec } from '../case-tree.js'
import type { Sources } from './read-sources.js'
import type { Listed } from './source.js'
import { fieldsFromTags } from './tag-fields.js'

/** Applies the rules as the main job will, so that each case is what the test's result looks for. */
export function toTree(sources: Sources, job: Job): { tree: CaseTree; problems: Problem[] } {
  const tests = sources.tests.map(({ test }) => test)
  const { tests: mapped, problems } = mapTests(tests, job)
  const bare = job.rules.defaults
    ? mapTests(tests, { ...job, rules: { ...job.rules, defaults: undefined } }).tests
    : mapped
  const [mappings, stated] = [mapped, bare].map(all => new Map(all.map(({ test, mapping }) => [test, mapping])))
  const cases: CaseSpec[] = []
  const linked = new Set(casesOfExamples(sources.tests, job))
  const seen = new Set<string>()

  for (const listed of sources.tests) {
    const mapping = mappings?.get(listed.test)
    if (!mapping || mapping.noMap) continue
    for (const id of mapping.caseIds) linked.add(id)
    // In a list, a test that names its case says nothing of it, and one that ran in several browsers is one case.
    const key = `${mapping.suite}\n${mapping.automationId}`
    if (!listed.written && (mapping.caseIds.length || seen.has(key))) continue
    seen.add(key)
    cases.push(toSpec(listed, mapping, stated?.get(listed.test) ?? mapping))
  }
  const tree = { cases, sections: inUse(sources.sections, cases), covers: sources.covers, linked: [...linked] }
  return { tree, problems: [...sources.problems, ...problems] }
}

/** `stated` is the mapping without the rules' `defaults`, which must not undo what people chose for a case. */
function toSpec({ test, section, written }: Listed, mapping: Mapping, stated: Mapping): CaseSpec {
  const isRuled = mapping.section.join('\n') !== defaultSection(test).join('\n')
  const tagged = fieldsFromTags(test.tags)
  return {
    title: mapping.title,
    section: isRuled || !section ? mapping.section : section,
    suite: mapping.suite,
    caseId: mapping.caseIds[0],
    automationId: mapping.automationId,
    priority: stated.priority,
    tags: priorityTags(test),
    fields: mergeFields(stated.caseFields, tagged) ?? {},
    initial:
      mapping === stated
        ? undefined
        : { priority: mapping.priority, fields: mergeFields(mapping.caseFields, tagged) ?? {} },
    steps: written?.steps,
    description: written?.description,
    origin: written ? `${test.resultFile}:${test.line}` : `${test.resultFile}, "${test.name}"`,
    source: test.resultFile,
  }
}

/** An outline's examples may name cases of their own, to which their results go. */
function casesOfExamples(listed: Listed[], job: Job): number[] {
  const rows = listed.flatMap(({ test, written }) =>
    written?.exampleTags.length ? { ...test, tags: written.exampleTags } : [],
  )
  return mapTests(rows, job).tests.flatMap(({ mapping }) => mapping.caseIds)
}

/** The sections that the rules have left cases in or under, once for each suite of those. */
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
