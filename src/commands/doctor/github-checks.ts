import type { Job } from '../../job/job.js'
import { messageOf } from '../../lib/errors.js'
import { GitHub } from '../../lib/github/client.js'
import { MissingPermissionError } from '../../lib/github/missing-permission.js'
import { text } from '../../lib/json.js'
import { list } from '../../lib/text/words.js'
import { commandLine } from '../command-line.js'
import { ownerRemedy, type RailgateStep, railgateSteps } from '../workflows.js'
import { type Check, failed, ok, skipped, warning } from './finding.js'

export const GITHUB_CHECKS: Check<Job>[] = [
  {
    name: 'workflow',
    async run(job) {
      const steps = await railgateSteps(job.checkout ?? job.workspace)
      if (!steps.length) return skipped(`no workflow uses the action; run "${commandLine('init', job)}" to create one`)
      for (const step of steps) {
        const missing = missingPermissions(step, job).map(name => `"${name}: write"`)
        if (missing.length)
          return failed(
            `${step.file}: the job "${step.job}" is missing ${list(missing)}. Update the job's "permissions".`,
          )
      }
      const owner = steps.map(ownerRemedy).find(Boolean)
      if (owner) return warning(owner)
      return ok(`${list([...new Set(steps.map(({ file }) => file))])}, with the required permissions`)
    },
  },
  {
    name: 'GitHub token',
    async run(job) {
      const { env, settings, build } = job
      if (!env.GITHUB_REPOSITORY) return skipped('not running in a workflow; workflows provide their own token')
      if (!settings.githubToken)
        return failed('No token is set. Set "github-token" or GITHUB_TOKEN to ${{ github.token }}.')
      try {
        const github = await GitHub.connect({ job }, 'checks: write')
        await github.send(() =>
          github.api.rest.checks.listForRef({ ...github.repo, ref: build.commit || 'HEAD', per_page: 1 }),
        )
        return ok(`can read the checks of ${env.GITHUB_REPOSITORY}; write permission was not checked`)
      } catch (error) {
        const remedy = error instanceof MissingPermissionError ? '. Add that to the job\'s "permissions"' : ''
        return failed(`${messageOf(error)}${remedy}.`)
      }
    },
  },
]

/** A custom token does not use the workflow's permissions. Only steps that publish a verdict need permissions. */
function missingPermissions({ inputs, permissions }: RailgateStep, { rules }: Job): string[] {
  const publishes = ['report', 'finish'].includes(text(inputs.command) || 'report') && !inputs.shard
  const ownToken = inputs['github-token'] && !/github[._]token/i.test(text(inputs['github-token']))
  if (!publishes || ownToken || permissions === 'write-all') return []
  const needed = (inputs.comment ?? rules.settings.comment) === 'off' ? ['checks'] : ['checks', 'pull-requests']
  return needed.filter(name => typeof permissions !== 'object' || permissions?.[name] !== 'write')
}
