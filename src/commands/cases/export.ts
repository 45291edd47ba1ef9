import { exportTree } from '../../cases/reconcile/export-tree.js'
import { saveCases } from '../../cases/save-cases.js'
import type { Job } from '../../job/job.js'
import { namedFiles } from '../../job/named-files.js'
import { casesFile } from '../../job/setting-kinds.js'
import { requireTestRail } from '../../job/testrail-off.js'
import { UserError } from '../../lib/errors.js'
import type { CommandOutput } from '../../model/command-result.js'
import { withTestRail } from '../../testrail/connect.js'

/** Writes a suite to a file from which `cases import` can recreate it. */
export async function casesExport(job: Job): Promise<CommandOutput> {
  const file = targetOf(job)
  requireTestRail(job.settings)
  const { value, problems } = await withTestRail(job, exportTree)
  if (!value) return { text: 'Nothing was written.', data: null, verdict: 'failed', problems }
  return { ...(await saveCases(value, file, job)), problems }
}

function targetOf(job: Job): string {
  const [named, ...more] = namedFiles(job)
  const file = job.settings.to ?? named
  if (!file || more.length) throw new UserError('Specify one output file. For example: railgate cases export cases.xml')
  return casesFile.parse(file)
}
