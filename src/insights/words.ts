import { count, duration, groupDigits, list } from '../lib/text/words.js'
import { testRailUrl } from '../model/recording.js'
import type { CaseMetrics, Insights, StatusDistribution } from './insights.js'

// Text that the page, the job summary and the terminal output share.

export function rate(percent: number | null): string {
  return percent === null ? '–' : `${percent}%`
}

export function time(ms: number | null): string {
  return ms ? duration(ms) : '–'
}

export function insightsTitle({ project, scope }: Insights): string {
  return `${project} · ${scope.title}`
}

export function insightsLead({ totals, scope, sample }: Insights): string {
  const filters = [
    scope.branch && `on ${scope.branch}`,
    scope.priorities.length && `of priority ${list(scope.priorities, 'or')}`,
    scope.types.length && `of type ${list(scope.types, 'or')}`,
  ].filter(Boolean)
  const where = ['', ...filters].join(' ')
  if (!totals.runs)
    return `No runs${where} were found in this scope. Increase days, or specify a milestone, a plan or runs.`
  const runs = `${scope.cut ? 'the newest ' : ''}${count(totals.runs, 'run')}`
  return `${sample ? 'Sample data: ' : ''}${count(totals.tests, 'test')}${where} in ${runs}.`
}

export function keyMetrics({ totals }: Insights): [label: string, value: string][] {
  return [
    ['Pass rate', rate(totals.passRate)],
    ['Flaky rate', rate(totals.flakyRate)],
    ['Flaky tests', groupDigits(totals.flakyCases)],
    ['Time per run', time(totals.durationMs)],
    ['No automated results', count(totals.unreachedCases, 'case')],
  ]
}

export function flakyText({ retries, flips }: CaseMetrics): string {
  return [retries && count(retries, 'retry', 'retries'), flips && count(flips, 'flip')].filter(Boolean).join(', ')
}

export function shareOf({ statuses }: StatusDistribution, statusId: number) {
  return statuses.find(({ id }) => id === statusId)
}

export function caseUrl({ testrailUrl }: Insights, id: number): string {
  return testRailUrl(testrailUrl, 'cases', id)
}
