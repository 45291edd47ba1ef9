import type { Job } from '../../job/job.js'
import { relativePath } from '../../lib/files/workspace-path.js'
import type { Test } from '../../model/test.js'

/**
 * For a checkout in a sub-folder, adds the paths that links and annotations need. `file` keeps the sub-folder, because
 * rules and automation ids may depend on it.
 */
export function addRepositoryPaths(tests: Test[], { workspace, checkout }: Pick<Job, 'workspace' | 'checkout'>): void {
  if (!checkout) return
  const prefix = `${relativePath(workspace, checkout)}/`
  for (const test of tests) {
    if (!test.inRepository) continue
    if (test.file?.startsWith(prefix)) test.repositoryFile = test.file.slice(prefix.length)
    else test.inRepository = false
  }
}
