import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Job } from '../../job/job.js'
import { outputFolder } from '../../job/output-paths.js'
import { replaceFile } from '../../lib/files/write.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { renderReportPage } from '../render/html/report-page.js'
import type { Screenshots } from '../render/html/screenshots.js'

export async function publish(report: Report, { job }: PublishContext): Promise<PublishResult> {
  return { files: [await replaceFile(join(outputFolder(job), 'report.html'), await renderPage(report, job))] }
}

/** Embeds the screenshots that were saved in the output folder. */
export function renderPage(report: Report, job: Job, linkTo?: Screenshots['linkTo']): Promise<Iterable<string>> {
  const folder = outputFolder(job)
  return renderReportPage(report, async ({ saved }) => (saved ? readFile(join(folder, saved)) : undefined), linkTo)
}
