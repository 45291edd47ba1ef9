import type { Job } from '../../job/job.js'
import { list } from '../../lib/text/words.js'
import type { Problem } from '../../model/problem.js'

/** One warning for all that the token could not do. `missing` gives each destination's permission. */
export function permissionProblems(missing: ReadonlyMap<string, string>, job: Job): Problem[] {
  if (missing.size === 0) return []
  const skipped = `Could not publish ${list([...missing.keys()].sort())}`
  const permissions = list([...missing.values()].sort().map(permission => `"${permission}"`))
  const source = readOnlySource(job)
  if (source) {
    const message = `${skipped}: GitHub gives ${source} a read-only token, without ${permissions}.`
    return [{ level: 'warning', message }]
  }
  const message = job.settings.githubToken
    ? `${skipped}: the token lacks ${permissions}. Add that to the job's "permissions".`
    : `${skipped}: there is no GitHub token. Set "github-token" or GITHUB_TOKEN to one with ${permissions}.`
  return [{ level: 'warning', kind: 'delivery', message }]
}

/** Where a read-only token is GitHub's doing, and so no fault of the workflow. */
function readOnlySource({ env, build }: Job): string | undefined {
  if (env.GITHUB_ACTOR === 'dependabot[bot]') return 'Dependabot'
  const runsInBase = ['pull_request_target', 'workflow_run'].includes(env.GITHUB_EVENT_NAME ?? '')
  return build.branch.includes(':') && !runsInBase ? 'pull requests from forks' : undefined
}
