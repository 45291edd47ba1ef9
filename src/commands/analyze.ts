import type { Job } from '../job/job.js'
import { requireTestRail } from '../job/testrail-off.js'
import { groupBy } from '../lib/collections.js'
import { UserError } from '../lib/errors.js'
import { count, dotted, firstLine, groupDigits } from '../lib/text/words.js'
import { KnownFailures } from '../map/known-failures.js'
import type { CommandOutput } from '../model/command-result.js'
import type { Problem } from '../model/problem.js'
import type { KnownEntry } from '../model/rules.js'
import { withTestRail } from '../testrail/connect.js'
import { type AnalyzedFailure, analyzeRun } from '../testrail/known/analyze-run.js'
import { RECORDED_ATTRIBUTES } from '../testrail/known/recorded-failures.js'
import { pageOf } from '../testrail/pages.js'
import { statusesByName } from '../testrail/results/statuses.js'
import { findShared } from '../testrail/runs/find-shared.js'
import { resolveRunTarget } from '../testrail/runs/run-target.js'

const MAX_LISTED = 50

const HEADINGS: [AnalyzedFailure['outcome'], string][] = [
  ['marked', 'Marked as known'],
  ['already-marked', 'Already marked'],
  ['refused', 'Rejected by TestRail'],
  ['expired', 'Expired'],
  ['unknown', 'Not known'],
]

/** Applies `knownFailures` to the failed tests of an existing run or plan. */
export async function analyze(job: Job): Promise<CommandOutput> {
  const { settings, rules, build } = job
  requireTestRail(settings, 'analyze reads the results from TestRail')
  if (!rules.knownFailures.length) {
    throw new UserError(
      `analyze needs at least one known failure. Add knownFailures to ${rules.file ?? 'railgate.yml'}.`,
    )
  }
  const known = new KnownFailures(rules.knownFailures.filter(isSupported), build)

  const remedy = 'Run the step again'
  const { value: { runs = [], tests = [] } = {}, problems } = await withTestRail(
    job,
    async session => {
      const statuses = await statusesByName(session)
      const runs = await findShared(await resolveRunTarget(session))
      const findings = await Promise.all(runs.map(run => analyzeRun(run, { session, known, statuses })))
      return { runs: runs.map(run => pageOf(session, 'runs', run)), tests: findings.flat() }
    },
    remedy,
  )

  const { dryRun } = settings
  const lines = runs.map(({ id, name, url }) => `TestRail run R${id} "${name}": ${url}`)
  return {
    text: runs.length ? [...lines, ...findingLines(tests, dryRun)].join('\n') : 'No run was analyzed.',
    data: { dryRun, runs, failed: tests.length, tests },
    problems: [
      ...problems,
      ...known.warnings,
      ...rules.knownFailures.filter(entry => !isSupported(entry)).map(skippedEntryNotice),
    ],
  }
}

function isSupported({ test }: KnownEntry): boolean {
  return !test || RECORDED_ATTRIBUTES.includes(test.attribute)
}

function skippedEntryNotice({ at, test }: KnownEntry): Problem {
  const message = `${at}: this entry was skipped, because TestRail results do not include the test's ${test?.attribute}. Use name or classname.`
  return { level: 'notice', message }
}

function findingLines(findings: AnalyzedFailure[], dryRun: boolean): string[] {
  const groups = groupBy(findings, ({ outcome }) => outcome)
  const lists = HEADINGS.flatMap(([outcome, heading]) => {
    const group = groups.get(outcome) ?? []
    if (!group.length) return []
    const rest = group.length > MAX_LISTED ? [`  … and ${groupDigits(group.length - MAX_LISTED)} more`] : []
    const title = dryRun && outcome === 'marked' ? 'Would be marked as known' : heading
    return ['', `${title} (${groupDigits(group.length)})`, ...group.slice(0, MAX_LISTED).map(findingLine), ...rest]
  })
  return [`${count(findings.length, 'failed test')}.`, ...lists]
}

function findingLine({ caseId, title, status, defects, entry }: AnalyzedFailure): string {
  return dotted([`  C${caseId} ${firstLine(title)}`, status, defects, entry])
}
