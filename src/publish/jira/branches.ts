import { gitHubBuild, readEvent } from '../../job/build/github.js'
import type { Job } from '../../job/job.js'
import { compileFileGlob } from '../../map/patterns.js'
import type { Build } from '../../model/build.js'

const isProposal = ({ pullRequest, branch }: Partial<Build>) => Boolean(pullRequest || branch?.includes(':'))

/** Whether this build's results may open and close issues. */
export async function mayManageIssues({ build, env, settings }: Job): Promise<boolean> {
  // The event is asked too: a saved report, or the branch setting, can claim any branch.
  if (!build.branch || isProposal(build) || isProposal(await gitHubBuild(env))) return false
  if (settings.jiraBranches) {
    const globs = await Promise.all(settings.jiraBranches.map(glob => compileFileGlob(glob)))
    return globs.some(matches => matches(build.branch))
  }
  const known = (await readEvent(env)).repository?.default_branch ?? env.CI_DEFAULT_BRANCH
  return (known ? [known] : ['main', 'master']).includes(build.branch)
}
