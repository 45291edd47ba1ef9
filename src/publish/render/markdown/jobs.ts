// The summary of several jobs that share a comment or a check. All of their text is untrusted.

import { groupBy } from '../../../lib/collections.js'
import { count, dotted, groupDigits, list } from '../../../lib/text/words.js'
import { commitUrl, shortSha, sourceUrl } from '../../../model/build.js'
import { type BlockingFailure, type CurrentVerdict, severity, worstVerdict } from '../../../model/job-verdict.js'
import type { Report } from '../../../model/report.js'
import { countsText, OUTCOME_ICONS, verdictLabel } from '../report-words.js'
import { escapeMarkdown, fold, link } from './escape.js'
import { fitWithin, listing, type Section } from './fit.js'
import { caseLinks } from './test-entry.js'

interface Options {
  /** The maximum size in UTF-8 bytes. */
  limit: number
  title: string
  /** Do not collapse the table of jobs that all passed. */
  isOpen?: boolean
}

type Row = CurrentVerdict & { name: string }

const OPEN_FAILURES = 10
const IN_DOUBT =
  'Railgate cannot tell whether this job was re-run, because another job has the same name. ' +
  'Select "Re-run all jobs". To avoid this, give each job its own "check-name".'

/** `report` is that of the job that writes. It gives the commit and the base of links. */
export function renderJobs(jobs: CurrentVerdict[], report: Report, { limit, title, isOpen }: Options): string {
  const rows = named(jobs).sort(
    (one, other) => severity(other) - severity(one) || one.name.localeCompare(other.name, 'en', { numeric: true }),
  )
  const verdict = worstVerdict(rows)
  const heading = `### ${OUTCOME_ICONS[verdict]} ${escapeMarkdown(title, 120)}: ${jobsPhrase(rows)}`
  const commit = `Commit ${link(escapeMarkdown(shortSha(report.build)), commitUrl(report.build))}`
  const table = listing({
    items: rows,
    noun: 'jobs',
    full: tableRow,
    frame: lines => ['| | Job | Tests | Result | Links |', '|:-:|:--|:--|:--|:--|', ...lines].join('\n'),
    foldedAs: verdict === 'passed' && !isOpen ? `Jobs (${groupDigits(rows.length)})` : undefined,
  })
  const sections = [...table, ...causeList(rows), ...failureList(rows, report)]
  return fitWithin(limit, `${heading}\n\n${dotted([totalCounts(rows), commit])}`, sections, '')
}

/** `Failed: 1 of 3 jobs failed`. */
export function jobsHeadline(jobs: CurrentVerdict[]): string {
  const verdict = worstVerdict(jobs)
  return `${verdictLabel(verdict)}: ${verdict === 'passed' ? count(jobs.length, 'job') : share(jobs)}`
}

/** Jobs that are still running are unknown, so this never says "all". */
function jobsPhrase(jobs: CurrentVerdict[]): string {
  const phrases = { passed: `${count(jobs.length, 'job')} passed`, warned: `passed, but ${share(jobs)}` }
  return { ...phrases, failed: share(jobs) }[worstVerdict(jobs)]
}

function share(jobs: CurrentVerdict[]): string {
  const verdict = worstVerdict(jobs)
  return `${groupDigits(jobs.filter(job => job.verdict === verdict).length)} of ${count(jobs.length, 'job')} ${verdict}`
}

/** Adds to a label whatever tells it from the same label of another job. */
function named(jobs: CurrentVerdict[]): Row[] {
  const rows = [...groupBy(jobs, job => job.label).values()].flatMap(same =>
    same.map(job => {
      const differs = (key: 'workflow' | 'event' | 'step') => same.some(other => other[key] !== job[key]) && job[key]
      const step = !differs('workflow') && differs('step')
      const details = [differs('workflow'), differs('event') && `on ${job.event}`, step && `step ${step}`]
      return { ...job, name: [job.label || '(no name)', ...details].filter(Boolean).join(', ') }
    }),
  )
  return [...groupBy(rows, row => row.name).values()].flatMap(same =>
    same
      .toSorted((one, other) => one.time - other.time)
      .map((row, index) => (same.length > 1 ? { ...row, name: `${row.name}, no. ${index + 1}` } : row)),
  )
}

/** Empty if a test could be counted twice. */
function totalCounts(rows: Row[]): string {
  if (rows.some(row => row.isCombined || row.event !== rows[0]?.event)) return ''
  const totals = { total: 0, passed: 0, failed: 0, error: 0, skipped: 0, flaky: 0 }
  for (const key of Object.keys(totals) as (keyof typeof totals)[]) {
    for (const row of rows) totals[key] += row.totals[key]
  }
  return `**${countsText(totals)}**`
}

function tableRow(row: Row): string {
  const name = escapeMarkdown(row.name)
  const links = [
    [row.attempt > 1 ? `Build, attempt ${row.attempt}` : 'Build', row.buildUrl],
    ['TestRail', row.testRailUrl],
    ['Full report', row.reportUrl],
  ] as const
  const cells = [
    OUTCOME_ICONS[row.verdict],
    row.verdict === 'failed' ? `**${name}**` : name,
    row.totals.total ? countsText(row.totals) : '–',
    escapeMarkdown(row.reason) || row.verdict,
    dotted(links.map(([label, url]) => url && link(label, url))),
  ]
  return `| ${cells.join(' | ')} |`
}

/** Equal items of several jobs are shown once. */
function withJobs<T>(rows: Row[], itemsOf: (row: Row) => T[], keyOf: (item: T) => string) {
  const all = rows.flatMap(row => itemsOf(row).map(item => ({ item, row })))
  return [...groupBy(all, ({ item }) => keyOf(item)).values()].flatMap(same => {
    const names = [...new Set(same.map(({ row }) => escapeMarkdown(row.name, 100)))]
    return same.slice(0, 1).map(first => ({ ...first, where: `in ${list(names, 'and', 3)}` }))
  })
}

function causeList(rows: Row[]): Section[] {
  const causesOf = (row: Row) => (row.isInDoubt && row.verdict !== 'passed' ? [...row.causes, IN_DOUBT] : row.causes)
  return listing({
    items: withJobs(rows, causesOf, cause => cause),
    noun: 'causes',
    full: ({ item, row, where }) => dotted([`${OUTCOME_ICONS[row.verdict]} ${escapeMarkdown(item, 600)}`, where]),
    frame: lines => lines.join('\n\n'),
  })
}

function failureList(rows: Row[], report: Report): Section[] {
  const failures = withJobs(
    rows,
    row => row.failures,
    ({ name, message }) => `${name}\n${message}`,
  )
  const omitted = rows.reduce((sum, row) => sum + Math.max(0, row.blocking - row.failures.length), 0)
  const frame = (entries: string[]) => {
    const rest = entries.slice(OPEN_FAILURES)
    const blocks = [
      '#### Blocking failures',
      ...entries.slice(0, OPEN_FAILURES),
      rest.length > 0 && fold(`${groupDigits(rest.length)} more`, rest.join('\n\n')),
      omitted > 0 && `_The summaries of the jobs have ${count(omitted, 'more blocking failure')}._`,
    ]
    return blocks.filter(Boolean).join('\n\n')
  }
  return listing({
    items: failures,
    noun: 'tests',
    full: ({ item, where }) => failureEntry(item, where, report),
    frame,
  })
}

function failureEntry(failure: BlockingFailure, where: string, report: Report): string {
  const { name, message, priority, file, line } = failure
  const place = `${file.split('/').at(-1)}${line ? `:${line}` : ''}`
  const title = dotted([
    `**${escapeMarkdown(name) || '(no name)'}**`,
    escapeMarkdown(priority, 40),
    caseLinks(failure, report),
    file && link(escapeMarkdown(place, 80), sourceUrl(report.build, failure)),
    where,
  ])
  return message ? `${title}\n> ${escapeMarkdown(message, 240)}` : title
}
