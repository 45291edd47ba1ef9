import { truncateEnd } from '../../../lib/text/cut.js'
import { count, duration, groupDigits, list } from '../../../lib/text/words.js'
import { commitUrl, pullRequestUrl, shortSha } from '../../../model/build.js'
import type { Report } from '../../../model/report.js'
import { isFailure } from '../../../model/test.js'
import { changesText, type Findings } from '../findings.js'
import {
  countsText,
  driftOf,
  gateActual,
  gateLimit,
  gateOutcome,
  type GateOutcome,
  headline,
  jobCounts,
  jobResult,
  listedJobs,
  testRailSentence,
} from '../report-words.js'
import { gatesWithoutSafeguards, otherProblems, shownSafeguards } from '../safeguards.js'
import {
  Bar,
  type Fact,
  Figures,
  Header,
  Link,
  Mark,
  minuteOf,
  Section,
  State,
  Table,
  type Tone,
} from './frame/parts.js'

const MAX_PROBLEMS = 50

export function Verdict({ report, findings }: { report: Report; findings: Findings }) {
  const changes = changesText(findings)
  const compared = report.baseline && changes ? `Against ${report.baseline.name}: ${changes}. ` : ''
  const { startedAt } = report.build
  return (
    <Header
      kind="Test report"
      date={minuteOf(startedAt)}
      tone={report.verdict}
      title={headline(report)}
      lead={`${failedGates(report) || countsText(report.totals)}. ${compared}${testRailSentence(report.testrail)}`}
      facts={factsOf(report)}
    />
  )
}

/** Lists the gates that caused the verdict: `Critical failures: 2 (at most 0)`. */
function failedGates(report: Report): string {
  const { verdict } = report
  const gates = gatesWithoutSafeguards(report)
  const failing = verdict === 'passed' ? [] : gates.filter(gate => gateOutcome(gate) === verdict)
  return list(
    failing.map(gate => `${gate.name}: ${gateActual(gate)} (${gateLimit(gate)})`),
    'and',
    3,
  )
}

function factsOf({ build, baseline, testrail: { runs, plan } }: Report): Fact[] {
  const link = (text: string, url: string | undefined) => text && <Link to={url}>{text}</Link>
  const buildName = [build.workflow, build.id && `#${build.id}`, build.attempt > 1 && `(attempt ${build.attempt})`]
  return [
    { label: 'Branch', value: build.branch },
    { label: 'Commit', value: link(shortSha(build), commitUrl(build)) },
    { label: 'Pull request', value: build.pullRequest && link(`#${build.pullRequest}`, pullRequestUrl(build)) },
    { label: 'Build', value: link(buildName.filter(Boolean).join(' ') || build.url, build.url) },
    { label: 'Baseline', value: baseline && link(baseline.name, baseline.url) },
    { label: 'Matrix', value: build.matrix },
    { label: 'Environment', value: build.environment },
    { label: 'TestRail plan', value: plan && link(plan.name, plan.url) },
    ...runs.map(run => ({ label: 'TestRail run', value: link(run.name, run.url) })),
  ]
}

export function TotalFigures({ report }: { report: Report }) {
  const { totals } = report
  const drift = driftOf(report)
  const withChange = (value: string, change: string) => (
    <>
      {value}
      {change && (
        <small class="drift" title="Compared with the baseline">
          {change}
        </small>
      )}
    </>
  )
  const { total, passed, skipped, flaky, unmapped } = totals
  const failed = totals.failed + totals.error
  const figure = (label: string, amount: number, tone?: Tone): Fact => ({
    label,
    value: groupDigits(amount),
    tone: amount ? tone : undefined,
  })
  const figures = [
    { label: 'Tests', value: withChange(groupDigits(total), drift.total) },
    figure('Passed', passed, 'passed'),
    figure('Failed', failed, 'failed'),
    figure('Skipped', skipped),
    figure('Flaky', flaky, 'flaky'),
    ...(unmapped ? [figure('Unmapped', unmapped)] : []),
    { label: 'Pass rate', value: withChange(total > skipped ? `${totals.passRate}%` : '–', drift.passRate) },
    { label: 'Test time', value: withChange(duration(totals.durationMs), drift.durationMs) },
  ]
  return (
    <Figures figures={figures}>
      <OutcomeBar passed={passed} failed={failed} skipped={skipped} />
    </Figures>
  )
}

type OutcomeCounts = Record<'passed' | 'failed' | 'skipped', number>

function OutcomeBar({ passed, failed, skipped }: OutcomeCounts) {
  return (
    <Bar
      parts={[
        ['passed', passed],
        ['failed', failed],
        ['skipped', skipped],
      ]}
    />
  )
}

export function Safeguards({ report }: { report: Report }) {
  const safeguards = shownSafeguards(report)
  if (!safeguards.length) return null
  return (
    <Section title="Safeguards">
      <ul class="panel problems">
        {safeguards.map(safeguard => (
          <li>
            <Mark tone={toneOf(gateOutcome(safeguard))} />
            <div>
              <b>{safeguard.name}</b>
              <p>{safeguard.message}</p>
            </div>
          </li>
        ))}
      </ul>
    </Section>
  )
}

function toneOf(outcome: GateOutcome): Tone {
  return outcome === 'logged' ? 'notice' : outcome
}

export function Gates({ report }: { report: Report }) {
  const gates = gatesWithoutSafeguards(report)
  if (!gates.length) return null
  return (
    <Section title="Gates">
      <Table
        rows={gates}
        columns={[
          {
            title: 'Gate',
            cell: ({ name, reason }) => (
              <>
                {name}
                {reason && <small>{reason}</small>}
              </>
            ),
          },
          { title: 'Limit', kind: 'number', cell: gate => <span class="muted">{gateLimit(gate)}</span> },
          { title: 'Actual', kind: 'number', cell: gateActual },
          {
            title: 'Result',
            cell: gate => {
              const outcome = gateOutcome(gate)
              return <State tone={toneOf(outcome)}>{outcome}</State>
            },
          },
        ]}
      />
    </Section>
  )
}

export function Jobs({ report }: { report: Report }) {
  const jobs = listedJobs(report)
  if (!jobs.length) return null
  return (
    <Section title="Jobs">
      <Table
        rows={jobs}
        columns={[
          { title: 'Job', cell: ({ name }) => truncateEnd(name, 400) },
          { title: 'Tests', cell: jobCounts },
          { title: 'Result', cell: job => <State tone={job.verdict}>{jobResult(job)}</State> },
        ]}
      />
    </Section>
  )
}

/** Counts the results for each priority in use, highest first. An empty name means no priority. */
export function countByPriority({ priorities, tests }: Report): [string, OutcomeCounts][] {
  const priorityCounts = new Map<string, OutcomeCounts | undefined>([...priorities, ''].map(name => [name, undefined]))
  for (const test of tests) {
    const counts = priorityCounts.get(test.priority ?? '') ?? { passed: 0, failed: 0, skipped: 0 }
    counts[isFailure(test) ? 'failed' : test.status === 'passed' ? 'passed' : 'skipped']++
    priorityCounts.set(test.priority ?? '', counts)
  }
  return [...priorityCounts].filter((entry): entry is [string, OutcomeCounts] => entry[1] !== undefined)
}

export function Priorities({ priorityCounts }: { priorityCounts: [string, OutcomeCounts][] }) {
  if (!priorityCounts.length) return null
  const amount = (value: number) => <span class={value ? undefined : 'muted'}>{groupDigits(value)}</span>
  return (
    <Section title="Results by priority">
      <Table
        rows={priorityCounts}
        columns={[
          {
            title: 'Priority',
            cell: ([name, { failed }]) =>
              name || <>No priority{failed > 0 && <small>Failures count as the highest priority</small>}</>,
          },
          { title: 'Share', kind: 'chart', cell: ([, counts]) => <OutcomeBar {...counts} /> },
          { title: 'Passed', kind: 'number', cell: ([, { passed }]) => amount(passed) },
          {
            title: 'Failed',
            kind: 'number',
            cell: ([, { failed }]) => (failed ? <b data-tone="failed">{groupDigits(failed)}</b> : amount(0)),
          },
          { title: 'Skipped', kind: 'number', cell: ([, { skipped }]) => amount(skipped) },
        ]}
      />
    </Section>
  )
}

export function Problems({ report }: { report: Report }) {
  const problems = otherProblems(report)
  if (!problems.length) return null
  const worstFirst = ['error', 'warning', 'notice'].flatMap(level =>
    problems.filter(problem => problem.level === level),
  )
  const remaining = problems.length - MAX_PROBLEMS
  return (
    <Section title="Problems">
      <ul class="panel problems">
        {worstFirst.slice(0, MAX_PROBLEMS).map(({ level, message }) => (
          <li>
            <Mark tone={level} />
            <p>{truncateEnd(message, 4000)}</p>
          </li>
        ))}
        {remaining > 0 && <li class="muted">report.json contains {count(remaining, 'more problem')}.</li>}
      </ul>
    </Section>
  )
}
