import type { Job } from '../../job/job.js'
import { text } from '../../lib/json.js'
import type { Candidate } from '../../model/plugin.js'
import type { Issue } from '../../publish/jira/client.js'
import {
  caseLabel,
  effectiveLabels,
  isCaseLabel,
  issueSummary,
  LABEL,
  labelsOfTest,
} from '../../publish/jira/issue-text.js'
import { BUILT_IN_PATTERNS, findIds } from '../../read/case-ids.js'
import type { Scope } from './scope.js'

/** A stack trace or a log may mention any case. */
const VERBATIM = /\{(noformat|code)(?::[^}]*)?\}[^]*?\{\1\}/g
const CASE_LINK = /\/cases\/view\/(\d+)/g
/** Matches `SHOP-12`, also in `test_SHOP-12`. A project key may contain an underscore. */
const ISSUE_KEY = /(?<![A-Za-z\d])(?=([A-Z][A-Z\d_]{1,30}-\d+)(?![A-Za-z\d]))/g

/** Jira's open defects, by what links them to a test. Of several, the oldest is found. */
export class OpenDefects {
  static readonly FIELDS = ['summary', 'description', 'labels']
  private readonly keys = new Set<string>()
  private readonly byCase = new Map<number, string>()
  private readonly byLabel = new Map<string, string>()
  /** Only the issues that Railgate opened. */
  private readonly bySummary = new Map<string, string>()

  constructor(
    oldestFirst: Issue[],
    private readonly job: Job,
  ) {
    for (const issue of oldestFirst.toReversed()) {
      const { key, fields: { summary = '', labels = [] } = {} } = issue
      this.keys.add(key)
      for (const id of this.casesNamedBy(issue)) this.byCase.set(id, key)
      for (const label of effectiveLabels(labels)) this.byLabel.set(label, key)
      if (labels.includes(LABEL)) this.bySummary.set(summary, key)
    }
  }

  /** The key of a defect that the test names, that names one of its cases, or that Railgate opened for it. */
  find({ name, tags, cases }: Candidate, scope: Scope | undefined): string | undefined {
    const named = Array.from([name, ...tags].join(' ').matchAll(ISSUE_KEY), ([, key = '']) => key)
    const labels = cases.flatMap(id => [caseLabel(id), ...this.testLabels(scope?.cases.get(id)?.automationId)])
    return [
      named.find(key => this.keys.has(key)),
      ...cases.map(id => this.byCase.get(id)),
      ...labels.map(label => this.byLabel.get(label)),
      cases.length ? undefined : this.bySummary.get(issueSummary({ name, classname: '' })),
    ].find(Boolean)
  }

  /** An issue from an earlier release has no label for its case. Its test's label is known only in the same job. */
  private testLabels(automationId: string | undefined): string[] {
    return automationId ? labelsOfTest(automationId, this.job.build) : []
  }

  private casesNamedBy({ fields: { summary = '', description, labels = [] } = {} }: Issue): number[] {
    // Railgate's own issues have a label for each case that failed. A test's name may have more ids than that.
    if (labels.some(isCaseLabel)) return []
    const prose = labels.includes(LABEL) ? '' : text(description).replace(VERBATIM, ' ')
    const texts = [summary, prose, ...labels.filter(label => !label.startsWith(LABEL))]
    return texts.flatMap(each => [
      // In prose, a number without a prefix, as in "[404]", is not an id.
      ...findIds(each, this.job.rules.idPatterns ?? BUILT_IN_PATTERNS)
        .filter(({ start, end }) => /\p{L}/u.test(each.slice(start, end)))
        .map(({ id }) => id),
      ...Array.from(each.matchAll(CASE_LINK), ([, id]) => Number(id)),
    ])
  }
}
