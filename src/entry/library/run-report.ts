import { report } from '../../commands/report.js'
import { prepareJob } from '../../commands/prepare-job.js'
import type { Report } from '../../model/report.js'
import { type ReportOptions, toGivenSettings } from '../../job/options.js'

export async function runReport({
  cwd = process.cwd(),
  env = process.env,
  plugins,
  ...settings
}: ReportOptions): Promise<Report> {
  const log = { info() {}, progress() {} }
  const [lines, objects] = typeof plugins === 'string' ? [plugins] : [undefined, plugins?.slice()]
  return report(await prepareJob(toGivenSettings({ ...settings, plugins: lines }), { cwd, env, log }, objects))
}
