// The public API: `import … from 'railgate'`.
import type { ReportOptions } from '../../job/options.js'
import type { Report } from '../../model/report.js'

export type { Build } from '../../model/build.js'
export type { Problem } from '../../model/problem.js'
export type { GateResult, Report, ReportedTest, Totals, Verdict } from '../../model/report.js'
export type { Attachment, Status, Step, Test } from '../../model/test.js'
export type {
  Candidate,
  Decision,
  EndContext,
  Plugin,
  PluginContext,
  PluginEntry,
  PluginFactory,
  PluginParams,
} from '../../model/plugin.js'
export type { Question } from '../../commands/policies/question.js'
export { attach, caseVerdict, comment, step } from './in-tests.js'
export type { ReporterOptions, ReportOptions, SettingOptions } from '../../job/options.js'
export { shouldRun } from './should-run.js'

/** Runs `railgate report` without printing, and returns the report. Rejects if the options or rules are invalid. */
export async function report(options: ReportOptions = {}): Promise<Report> {
  return (await import('../engine.js')).report(options)
}
