import type { Job } from '../../job/job.js'
import { reportPath } from '../../job/output-paths.js'
import { type CommandResult, isReport } from '../../model/command-result.js'
import type { Report } from '../../model/report.js'

interface Output {
  description: string
  value(report: Report, job: Job): string | number | undefined
}

/** The source of action.yml's outputs and their reference. */
export const OUTPUTS: Record<string, Output> = {
  verdict: { description: '`passed`, `warned` or `failed`.', value: ({ verdict }) => verdict },
  total: { description: 'The number of tests.', value: ({ totals }) => totals.total },
  passed: { description: 'Tests that passed, flaky ones included.', value: ({ totals }) => totals.passed },
  failed: { description: 'Tests that failed, errors included.', value: ({ totals }) => totals.failed + totals.error },
  skipped: { description: 'Tests that were skipped.', value: ({ totals }) => totals.skipped },
  flaky: { description: 'Tests that passed after failing.', value: ({ totals }) => totals.flaky },
  unmapped: { description: 'Tests with no case.', value: ({ totals }) => totals.unmapped },
  'pass-rate': { description: 'Percent of the tests that ran.', value: ({ totals }) => totals.passRate },
  'run-id': {
    description: "The run's id; of several, the first.",
    value: ({ testrail }) => testrail.runs[0]?.id || undefined,
  },
  'run-url': { description: "The run's page.", value: ({ testrail }) => testrail.runs[0]?.url },
  'plan-id': { description: "The plan's id.", value: ({ testrail }) => testrail.plan?.id || undefined },
  'plan-url': { description: "The plan's page.", value: ({ testrail }) => testrail.plan?.url },
  cases: { description: 'The cases that `start` or `select` chose: `C1,C2`.', value: () => undefined },
  grep: { description: "Their ids as a pattern for a test runner's `--grep`.", value: () => undefined },
  report: {
    description: 'The path of report.json.',
    value: (_, job) => (job.settings.dryRun ? undefined : reportPath(job)),
  },
}

export function setOutputs(outcome: CommandResult, job: Job): void {
  const values = isReport(outcome)
    ? Object.entries(OUTPUTS).map(([name, output]) => [name, output.value(outcome, job)] as const)
    : Object.entries({ ...(outcome.verdict && { verdict: outcome.verdict }), ...outcome.outputs })
  for (const [name, value] of values) job.runner?.setOutput(name, String(value ?? ''))
}
