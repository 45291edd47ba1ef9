import { readSources } from '../../cases/sources/read-sources.js'
import { toTree } from '../../cases/sources/to-tree.js'
import type { Job } from '../../job/job.js'
import type { CommandOutput } from '../../model/command-result.js'
import { reconcileTree } from './reconcile-tree.js'

/** Syncs TestRail cases with feature files and test lists. */
export async function casesSync(job: Job): Promise<CommandOutput> {
  return reconcileTree(toTree(await readSources(job), job), job)
}
