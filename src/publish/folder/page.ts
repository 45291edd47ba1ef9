import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { outputFolder } from '../../job/output-paths.js'
import { replaceFile } from '../../lib/files/write.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { renderReportPage } from '../render/html/report-page.js'

export async function publish(report: Report, { job }: PublishContext): Promise<PublishResult> {
  const folder = outputFolder(job)
  const page = await renderReportPage(report, async ({ saved }) => (saved ? readFile(join(folder, saved)) : undefined))
  return { files: [await replaceFile(join(folder, 'report.html'), page)] }
}
