import type { Job } from '../../job/job.js'
import { checkAt } from '../../lib/errors.js'
import { buildValues, fillTemplate } from '../../map/template.js'
import { type Build, commitUrl, pullRequestUrl, shortSha, withJobSuffix } from '../../model/build.js'
import { CHOSEN_SIGNATURE, SHARED_SIGNATURE, SIGNATURE } from '../../model/stored-text.js'
import { shortText } from '../fields.js'
import { asName } from '../names.js'
import type { Session } from '../session.js'
import { fitText } from '../text/limits.js'
import type { Block } from '../text/rich-text.js'
import { runKey } from './run-key.js'

export interface Naming {
  run: string
  /** Used when there is a plan, whether a setting asks for one or the job needs one. */
  plan: string
  milestone?: string
  /** The description of a new run or plan that has this name. */
  describe(name: string): Block[]
}

/** Whether `start` chose the cases. If so, reports add no cases and `finish` removes none. */
export function hasChosenCases(runOrPlan: { description: string | null }): boolean {
  return Boolean(runOrPlan.description?.includes(CHOSEN_SIGNATURE))
}

/** Whether `start` or a shard created the run or plan, so that `finish` will read it. */
export function isSharedByJobs(runOrPlan: { description: string | null } | undefined): boolean {
  return Boolean(runOrPlan?.description?.includes(SHARED_SIGNATURE))
}

export function isMadeByHand(runOrPlan: { description: string | null }): boolean {
  return !runOrPlan.description?.includes(SIGNATURE)
}

/** Warns if a name from the settings is too long for TestRail. */
export function warnOfLongNames(session: Session): void {
  const { settings, build, env } = session.job
  const values = buildValues(build, env, settings.exposeEnv)
  for (const key of ['run', 'plan', 'milestone'] as const)
    fitText(fillTemplate(settings[key] ?? '', values).trim(), { field: `a ${key}'s name` }, session)
}

export function namingOf({ settings, build, env }: Job, shared: boolean, chosen = false): Naming {
  const values = buildValues(build, env, settings.exposeEnv)
  const keys = ['run', 'plan', 'milestone', 'description'] as const
  const [run, plan, milestone, description = ''] = keys.map(key =>
    checkAt(key, () => fillTemplate(settings[key] ?? '', values).trim()),
  )
  const name = (text: string) => shortText(text.replace(/\s+/g, ' '))
  // A build number is a name. Only an environment variable can hold a milestone's id.
  const isFromBuild = /\{\{(?!\s*env\b)/.test(settings.milestone ?? '')
  const signature = chosen ? CHOSEN_SIGNATURE : shared ? SHARED_SIGNATURE : SIGNATURE

  return {
    run: name(run || (build.shard ? defaultName(build) : withJobSuffix(defaultName(build), build))),
    plan: name(plan || run || defaultName(build)),
    milestone: milestone ? (isFromBuild ? asName(name(milestone)) : name(milestone)) : undefined,
    describe: name => [
      ...describe(build, description),
      { kind: 'text', text: `${signature} · ${runKey(name, build)}` },
    ],
  }
}

function defaultName(build: Build): string {
  const name =
    [build.branch, shortSha(build)].filter(Boolean).join(' @ ') || `Automated tests ${build.startedAt.slice(0, 10)}`
  // In one run, a pass on staging would hide a failure in production.
  return build.environment ? `${name} · ${build.environment}` : name
}

function describe(build: Build, addition: string): Block[] {
  const { commit, branch, pullRequest, environment, workflow, id, url } = build
  const buildName = [workflow, id].filter(Boolean).join(' ') || url
  return [
    { kind: 'text', text: addition },
    { kind: 'link', label: 'Commit', text: commit, url: commitUrl(build) },
    { kind: 'link', label: 'Branch', text: branch, url: undefined },
    { kind: 'link', label: 'Pull request', text: pullRequest ? `#${pullRequest}` : '', url: pullRequestUrl(build) },
    { kind: 'link', label: 'Build', text: buildName, url },
    { kind: 'link', label: 'Environment', text: environment, url: undefined },
  ]
}
