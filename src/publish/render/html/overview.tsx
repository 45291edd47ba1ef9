import { truncateEnd } from '../../../lib/text/cut.js'
import { count, duration, groupDigits, list } from '../../../lib/text/words.js'
import { commitUrl, pullRequestUrl, shortSha } from '../../../model/build.js'
import type { Report } from '../../../model/report.js'
import { isFailure } from '../../../model/test.js'
import { changesText, type Findings } from '../findings.js'
import { countsText, driftOf, gateActual, gateLimit, gateOutcome, headline, testRailSentence } from '../report-words.js'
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

const MOST_PROBLEMS = 50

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
      lead={`${missedGates(report) || countsText(report.totals)}. ${compared}${testRailSentence(report.testrail)}`}
      facts={factsOf(report)}
    />
  )
}

/** The gates behind the verdict: `Critical failures: 2 (at most 0)`. */
function missedGates({ gates, verdict }: Report): string {
  const missed = verdict === 'passed' ? [] : gates.filter(gate => gateOutcome(gate) === verdict)
  return list(
    missed.map(gate => `${gate.name}: ${gateActual(gate)} (${gateLimit(gate)})`),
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
  const drifted = (value: string, change: string) => (
    <>
      {value}
      {change && (
        <small class="drift" title="Against the baseline">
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
    { label: 'Tests', value: drifted(groupDigits(total), drift.total) },
    figure('Passed', passed, 'passed'),
    figure('Failed', failed, 'failed'),
    figure('Skipped', skipped),
    figure('Flaky', flaky, 'flaky'),
    ...(unmapped ? [figure('Unmapped', unmapped)] : []),
    { label: 'Pass rate', value: drifted(total > skipped ? `${totals.passRate}%` : '–', drift.passRate) },
    { label: 'Test time', value: drifted(duration(totals.durationMs), drift.durationMs) },
  ]
  return (
    <Figures figures={figures}>
      <Shares passed={passed} failed={failed} skipped={skipped} />
    </Figures>
  )
}

type Tally = Record<'passed' | 'failed' | 'skipped', number>

function Shares({ passed, failed, skipped }: Tally) {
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

export function Gates({ report: { gates } }: { report: Report }) {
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
              return <State tone={outcome === 'logged' ? 'notice' : outcome}>{outcome}</State>
            },
          },
        ]}
      />
    </Section>
  )
}

/** The priorities that tests have, highest first; the empty name stands for none. */
export function tallyByPriority({ priorities, tests }: Report): [string, Tally][] {
  const tallies = new Map<string, Tally | undefined>([...priorities, ''].map(name => [name, undefined]))
  for (const test of tests) {
    const tally = tallies.get(test.priority ?? '') ?? { passed: 0, failed: 0, skipped: 0 }
    tally[isFailure(test) ? 'failed' : test.status === 'passed' ? 'passed' : 'skipped']++
    tallies.set(test.priority ?? '', tally)
  }
  return [...tallies].filter((entry): entry is [string, Tally] => entry[1] !== undefined)
}

export function Priorities({ tallies }: { tallies: [string, Tally][] }) {
  if (!tallies.length) return null
  const amount = (value: number) => <span class={value ? undefined : 'muted'}>{groupDigits(value)}</span>
  return (
    <Section title="Results by priority">
      <Table
        rows={tallies}
        columns={[
          {
            title: 'Priority',
            cell: ([name, { failed }]) =>
              name || <>No priority{failed > 0 && <small>Failures count as the highest</small>}</>,
          },
          { title: 'Share', kind: 'chart', cell: ([, tally]) => <Shares {...tally} /> },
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

export function Problems({ report: { problems } }: { report: Report }) {
  if (!problems.length) return null
  const worstFirst = ['error', 'warning', 'notice'].flatMap(level =>
    problems.filter(problem => problem.level === level),
  )
  const left = problems.length - MOST_PROBLEMS
  return (
    <Section title="Problems">
      <ul class="panel problems">
        {worstFirst.slice(0, MOST_PROBLEMS).map(({ level, message }) => (
          <li>
            <Mark tone={level} />
            <p>{truncateEnd(message, 4000)}</p>
          </li>
        ))}
        {left > 0 && <li class="muted">report.json holds {count(left, 'more problem')}.</li>}
      </ul>
    </Section>
  )
}
