import { join, relative } from 'node:path'
import type { Insights } from '../insights/insights.js'
import { renderInsightsPage } from '../insights/page/insights-page.js'
import { readInsights } from '../insights/queries/read-insights.js'
import { renderInsightsSummary } from '../insights/summary.js'
import { renderInsightsText } from '../insights/terminal.js'
import type { Job } from '../job/job.js'
import { outputFolder } from '../job/output-paths.js'
import { redactSecretsIn } from '../job/secrets.js'
import { requireTestRail } from '../job/testrail-off.js'
import { messageOf } from '../lib/errors.js'
import { makeFolder, replaceFile } from '../lib/files/write.js'
import type { CommandOutput } from '../model/command-result.js'
import { withTestRail } from '../testrail/connect.js'

/** Reads the run history from TestRail and publishes statistics. It writes nothing to TestRail. */
export async function insights(job: Job, { sample = false } = {}): Promise<CommandOutput> {
  const { settings } = job
  requireTestRail(settings, 'Insights are read from TestRail', '"railgate demo" shows a sample.')
  const { value, problems } = await withTestRail(job, readInsights)
  if (!value) return { text: 'No insights were written.', data: null, problems }
  const data = { ...value, sample }
  redactSecretsIn(data, job.secrets)

  const lines = [renderInsightsText(data)]
  const warnNotPublished = (what: string) => (error: unknown) => {
    const message = `Could not publish ${what}: ${messageOf(error)}.`
    problems.push({ level: 'warning', kind: 'delivery', message })
  }
  if (!settings.dryRun) {
    await save(data, job).then(page => lines.push(`Full report: ${page}`), warnNotPublished('to the "output" folder'))
    if (settings.summary)
      await job.runner?.appendSummary(renderInsightsSummary(data)).catch(warnNotPublished('the summary'))
  }
  return { text: lines.join('\n\n'), data, problems }
}

/** Returns the path of the HTML page. */
async function save(data: Insights, job: Job): Promise<string> {
  const folder = outputFolder(job)
  await makeFolder(folder, [job.workspace, job.cwd])
  await replaceFile(join(folder, 'insights.json'), `${JSON.stringify(data)}\n`)
  const { path } = await replaceFile(join(folder, 'insights.html'), renderInsightsPage(data))
  return relative(job.cwd, path)
}
