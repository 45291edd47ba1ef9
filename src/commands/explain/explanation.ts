import type { Job } from '../../job/job.js'
import { gateName, whyNotCounted } from '../../judge/judge-gate.js'
import { gatesOf, scaleOf } from '../../judge/judge.js'
import { meets } from '../../map/conditions.js'
import { ruleMatcher } from '../../map/map-tests.js'
import { findPriority, priorityTags } from '../../map/priority.js'
import { isKnown, type MappedTest, type Priority } from '../../model/mapping.js'
import type { Recording } from '../../model/recording.js'
import type { Report, ReportedTest } from '../../model/report.js'
import type { Rule } from '../../model/rules.js'
import { fullName, isFailure, sourceOf, type Test } from '../../model/test.js'
import type { Explanation, TestDetails } from './types.js'

/** The output of each stage of a dry run. The report's tests are in the same order as `mapped`. */
interface Stages {
  mapped: MappedTest[]
  recording: Recording
  report: Report
}

/** One test, with its data from every stage. */
interface TestTrace extends MappedTest {
  reported: ReportedTest
  matched: Rule[]
  scale: Priority[]
  stages: Stages
}

/** Describes the decisions that the stages made. It makes no decisions itself. */
export function explainer(stages: Stages, job: Job): (test: Test) => Explanation {
  const matchRules = ruleMatcher(job.rules)
  const scale = scaleOf(stages.recording, job.rules)
  return test => {
    const index = stages.mapped.findIndex(mapped => mapped.test === test)
    const [mapped, reported] = [stages.mapped[index], stages.report.tests[index]]
    const { matched } = matchRules(test)
    return {
      name: fullName(test),
      status: test.status,
      resultFile: test.resultFile,
      source: sourceOf(test) || undefined,
      rules: matched.map(({ key, at }) => ({ key, at })),
      fate: mapped && reported && detailsOf({ ...mapped, reported, matched, scale, stages }, job),
    }
  }
}

function detailsOf(trace: TestTrace, job: Job): TestDetails {
  const { test, mapping, reported } = trace
  const { automationId, title } = mapping
  const section = reported.section ?? mapping.section
  return {
    case: { ids: reported.cases, why: whyThisCase(trace, job), automationId, section, title },
    priority: { name: reported.priority, why: whyThisPriority(trace) },
    posts: { status: reported.postedAs ?? null, why: whyThisStatus(trace, job) },
    attachments: test.attachments.map(({ path, name }) => path ?? name),
    gates: gatesFor(trace, job),
    blocking: Boolean(reported.blocking),
  }
}

function whyThisCase({ mapping, reported, stages }: TestTrace, { settings }: Job): string {
  if (mapping.noMap) return 'it is tagged @no-map'
  if (mapping.caseNames) return `named by ${mapping.caseSource}, as the title of its case (resolve-cases-by-name)`
  if (mapping.caseIds.length && !reported.foundBy) {
    const unusable = mapping.caseIds.filter(id => !reported.cases.includes(id)).map(id => `C${id}`)
    return `named by ${mapping.caseSource}${unusable.length ? `, but ${unusable.join(', ')} cannot be used` : ''}`
  }
  const unusedReason = whyTestRailIsUnused(stages)
  if (unusedReason) return `the test has no case id, and ${unusedReason}`
  if (reported.foundBy) {
    return reported.cases.length ? `found by its ${reported.foundBy}` : `several cases have its ${reported.foundBy}`
  }
  if (reported.needsNoCase) return 'it is an error outside any test, which needs no case'
  const mode = `(unmapped: ${settings.unmapped ?? 'skip'})`
  if (reported.newCase) return `no case matches, so a new one would be created ${mode}`
  return `no case matches, so it ${settings.unmapped === 'bucket' ? 'goes to the catch-all case' : 'is unmapped'} ${mode}`
}

function whyTestRailIsUnused({ recording: { testrail } }: Stages): string | undefined {
  if (testrail.status === 'dry-run') return undefined
  return testrail.status === 'off' ? `TestRail is off (${testrail.reason})` : 'the dry run in TestRail failed'
}

function whyThisPriority(trace: TestTrace): string {
  const { test, mapping, reported } = trace
  if (!reported.caseUnknown) return sourceOfPriority(trace)
  const cause = 'its case could not be read from TestRail'
  if (reported.priority !== null) return `${sourceOfPriority(trace)}, because ${cause}`
  const effect = isFailure(test) ? ', so its failure counts in the gates of every priority' : ''
  const unused = mapping.isDefaultPriority ? ` ("${mapping.priority}" from "defaults" or "always" does not apply)` : ''
  return cause + effect + unused
}

function sourceOfPriority({ test, mapping, reported, matched, scale }: TestTrace): string {
  const { priority, priorityFrom, newCase, cases } = reported
  if (priority === null) {
    const cause = mapping.priority
      ? `"${mapping.priority}" is not a known priority`
      : 'no case, tag or rule sets a priority'
    return isFailure(test) ? `${cause}, so its failure counts as the highest priority` : cause
  }
  if (priorityFrom === 'case' && !newCase) return `from ${cases.length > 1 ? 'the highest of its cases' : 'its case'}`

  const names = (text = '') => findPriority(text, scale)?.name === priority
  const tag = priorityTags(test).find(names)
  if (tag) return `from its tag "${tag}"`
  if (!names(mapping.priority)) return "TestRail's default for a new case"
  // A priority in the result file overrides `defaults`, but not any other rule.
  const rule = matched.findLast(each => each.priority)
  const isOverridden = rule?.key === 'defaults' && !names(rule.priority?.name)
  return rule && !isOverridden ? `from the rule "${rule.key}" (${rule.priority?.at})` : 'from the result file'
}

function whyThisStatus({ test, mapping, reported, stages }: TestTrace, { rules }: Job): string {
  const rule = rules.statuses.find(({ when, status }) => status.name === mapping.postAs && meets(test, when))
  const other = isKnown(mapping) ? 'knownFailures' : 'the saved report'
  const chosen = mapping.postAs && `set by ${rule ? `the status rule "${rule.when.text}" (${rule.status.at})` : other}`
  if (reported.postedAs) return chosen ?? `the default for the outcome "${test.status}"`
  if (chosen && mapping.postAs === 'none') return chosen
  const unusedReason = whyTestRailIsUnused(stages)
  if (!unusedReason || mapping.noMap) return 'it has no case of its own'
  return chosen ? `${unusedReason}; otherwise it would be ${mapping.postAs}, ${chosen}` : unusedReason
}

function gatesFor({ reported, scale, stages }: TestTrace, job: Job): TestDetails['gates'] {
  return gatesOf(job).flatMap(gate =>
    gate.limits.map(({ limit, value }) => {
      const [name, { level }] = [gateName(gate, limit, scale), gate]
      const rows = stages.report.gates.filter(row => row.name === name && row.limit === value)
      const { verdict = 'skipped' } = rows.find(row => row.level === level) ?? rows[0] ?? {}
      return { name, level, verdict, leftOut: whyNotCounted(reported, { gate, limit }, { scale, build: job.build }) }
    }),
  )
}
