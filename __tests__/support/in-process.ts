import { report } from '../../src/commands/report.js'
import { prepareJob } from '../../src/commands/prepare-job.js'
import { resultsFolder } from './folder.js'
import { SILENT } from './log.js'

/** The main job without a process of its own, for tests that need many builds. A plain string is results.xml. */
export async function reportInProcess({ env }, files, given = {}) {
  const cwd = resultsFolder(files)
  return report(await prepareJob({ files: '*.xml', ...given }, { cwd, env, log: SILENT }))
}
