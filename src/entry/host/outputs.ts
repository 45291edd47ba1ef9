import { join } from 'node:path'
import type { Job } from '../../job/job.js'
import { outputFolder, reportPath } from '../../job/output-paths.js'
import { type CommandResult, isReport } from '../../model/command-result.js'
import type { Report } from '../../model/report.js'

interface Output {
  description: string
  value(report: Report, job: Job): string | number | undefined
}

/** The outputs in action.yml and in the reference page are generated from this table. */
export const OUTPUTS: Record<string, Output> = {
  verdict: { description: '`passed`, `warned` or `failed`.', value: ({ verdict }) => verdict },
  total: { description: 'The number of tests.', value: ({ totals }) => totals.total },
  passed: {
    description: 'The number of tests that passed, including flaky tests.',
    value: ({ totals }) => totals.passed,
  },
  failed: {
    description: 'The number of tests that failed, including errors.',
    value: ({ totals }) => totals.failed + totals.error,
  },
  skipped: { description: 'The number of tests that were skipped.', value: ({ totals }) => totals.skipped },
  flaky: { description: 'The number of tests that passed after failing.', value: ({ totals }) => totals.flaky },
  unmapped: { description: 'The number of tests that have no case.', value: ({ totals }) => totals.unmapped },
  'pass-rate': {
    description: 'The pass rate, as a percentage of the tests that ran.',
    value: ({ totals }) => totals.passRate,
  },
  'run-id': {
    description: 'The id of the run. If there are several runs, the id of the first.',
    value: ({ testrail }) => testrail.runs[0]?.id || undefined,
  },
  'run-url': { description: 'The URL of the run.', value: ({ testrail }) => testrail.runs[0]?.url },
  'plan-id': { description: 'The id of the plan.', value: ({ testrail }) => testrail.plan?.id || undefined },
  'plan-url': { description: 'The URL of the plan.', value: ({ testrail }) => testrail.plan?.url },
  cases: { description: 'The cases that `start` or `select` selected, such as `C1,C2`.', value: () => undefined },
  grep: {
    description: "The ids of the selected cases, as a pattern for a test runner's `--grep`.",
    value: () => undefined,
  },
  report: {
    description: 'The path of report.json.',
    value: (_, job) => (job.settings.dryRun ? undefined : reportPath(job)),
  },
  summary: {
    description: 'The path of a Markdown file with the summary.',
    value: (_, job) => (job.settings.dryRun ? undefined : join(outputFolder(job), 'summary.md')),
  },
  'check-url': { description: 'The URL of the check.', value: ({ checkUrl }) => checkUrl },
}

export function setOutputs(result: CommandResult, job: Job): void {
  const values = isReport(result)
    ? Object.entries(OUTPUTS).map(([name, output]) => [name, output.value(result, job)] as const)
    : Object.entries({ ...(result.verdict && { verdict: result.verdict }), ...result.outputs })
  for (const [name, value] of values) job.runner?.setOutput(name, String(value ?? ''))
}
