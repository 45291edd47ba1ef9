import { prepareJob } from '../../commands/prepare-job.js'
import { report } from '../../commands/report.js'
import { type ReportOptions, toRawSettings } from '../../job/options.js'
import type { Report } from '../../model/report.js'

export async function runReport({
  cwd = process.cwd(),
  env = process.env,
  plugins,
  ...settings
}: ReportOptions): Promise<Report> {
  const log = { info() {}, progress() {} }
  const [lines, objects] = typeof plugins === 'string' ? [plugins] : [undefined, plugins?.slice()]
  return report(
    await prepareJob(toRawSettings({ ...settings, plugins: lines }), { cwd, env, log, replacesReport: true }, objects),
  )
}
