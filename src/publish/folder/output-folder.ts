import { join } from 'node:path'
import type { Job } from '../../job/job.js'
import { outputFolder, reportPath } from '../../job/output-paths.js'
import { messageOf } from '../../lib/errors.js'
import { makeFolder, replaceFile, type SavedFile } from '../../lib/files/write.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { jobSummary } from '../github/job-summary.js'
import { jsonPieces } from '../render/json.js'
import { saveAttachments } from './attachments.js'

export async function publish(report: Report, context: PublishContext): Promise<PublishResult> {
  const { job } = context
  try {
    await makeFolder(outputFolder(job), [job.workspace, job.cwd])
    const { tests, files, problems } = await saveAttachments(report.tests, outputFolder(job), context)
    const reportFiles = await saveReportFiles({ ...report, tests, problems: report.problems.concat(problems) }, job)
    return { changes: { tests }, files: reportFiles.concat(files), problems }
  } catch (error) {
    throw new Error(`${messageOf(error)}. Set "output" to a writable folder`, { cause: error })
  }
}

/** Writes report.json and summary.md. */
export async function saveReportFiles(report: Report, job: Job): Promise<SavedFile[]> {
  return [
    await replaceFile(reportPath(job), jsonPieces(report)),
    await replaceFile(join(outputFolder(job), 'summary.md'), jobSummary(report, job)),
  ]
}
