import type { Build } from '../../model/build.js'
import type { Runtime } from '../runtime.js'
import type { Settings } from '../settings.js'
import { gitBuild } from './git.js'
import { gitHubBuild } from './github.js'
import { otherCiBuild } from './other-ci.js'

/** Takes each value from the settings, then from the CI's environment variables, then from git. */
export async function detectBuild(settings: Settings, { env, cwd }: Runtime): Promise<Build> {
  const ci =
    env.GITHUB_ACTIONS === 'true' || env.GITHUB_SHA ? await gitHubBuild(env) : otherCiBuild(env, settings.shard)
  const commit = settings.commit ?? ci.commit
  const branch = settings.branch ?? ci.branch
  const git = commit && branch ? {} : await gitBuild(cwd)
  return {
    commit: commit ?? git.commit ?? '',
    branch: branch ?? git.branch ?? '',
    isTag: settings.branch && settings.branch !== ci.branch ? undefined : ci.isTag,
    pullRequest: ci.pullRequest ?? null,
    pullRequestUrl: ci.pullRequestUrl,
    baseBranch: ci.baseBranch ?? '',
    event: ci.event,
    isPush: ci.isPush,
    id: settings.buildId ?? ci.id ?? '',
    order: ci.order,
    attempt: ci.attempt ?? 1,
    attemptId: ci.attemptId,
    url: settings.buildUrl ?? ci.url ?? '',
    environment: settings.environment ?? '',
    workflow: ci.workflow ?? '',
    triggeredBy: ci.triggeredBy,
    job: ci.job ?? '',
    step: ci.step,
    instance: settings.checkRunId ?? ci.instance,
    checkName: settings.checkName,
    configuration: configurationLabel(settings.configurations),
    matrix: matrixLabel(settings.matrix ?? ''),
    matrixSize: settings.matrixSize || undefined,
    shard: settings.shard,
    repositoryUrl: ci.repositoryUrl ?? '',
    startedAt: new Date().toISOString(),
  }
}

/** The same text for the same configurations, whatever their order and spacing. */
export function configurationLabel(lines: string[] = []): string | undefined {
  const normalized = lines.map(line => line.trim().replace(/\s*:\s*/g, ': '))
  return normalized.sort().join(', ') || undefined
}

/** Converts `{"os": "ubuntu", "node": 20}` to `ubuntu, 20`, as GitHub does in the name of a matrix job. */
function matrixLabel(matrix: string): string {
  const leaves = (value: unknown): unknown[] =>
    typeof value === 'object' ? Object.values(value ?? {}).flatMap(leaves) : [value]
  try {
    return leaves(JSON.parse(matrix))
      .filter(leaf => leaf !== '')
      .join(', ')
  } catch {
    // A local runner may pass the expression from action.yml without evaluating it.
    return matrix.startsWith('${{') ? '' : matrix
  }
}
