import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Report } from '../../model/report.js'
import { renderReportPage } from '../render/html/report-page.js'
import type { Delivery, Receipt } from '../destination.js'
import { outputFolder } from '../../job/output-paths.js'
import { writeAnew } from './write.js'

export async function deliver(report: Report, { job }: Delivery): Promise<Receipt> {
  const folder = outputFolder(job)
  const page = await renderReportPage(report, async ({ saved }) => (saved ? readFile(join(folder, saved)) : undefined))
  return { files: [await writeAnew(join(folder, 'report.html'), page)] }
}
