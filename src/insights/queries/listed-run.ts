import { decodeHTML } from 'entities/decode'
import type { Build } from '../../model/build.js'
import type { Plan, Run } from '../../testrail/api.js'
import { type Stamp, stampsIn } from '../../testrail/legacy/stamps.js'
import { runsOf } from '../../testrail/runs/plan.js'
import { creatorKey, creatorOf } from '../../testrail/runs/run-key.js'
import { unwrap } from '../../testrail/text/rich-text.js'

export interface ListedRun extends Run {
  created_on: number
  branch: string
  series: string
}

/** Adds the build information from the run's description and from its plan's stamps. */
export function listedRun(run: Run, stampsOfPlan: Stamp[] = []): ListedRun {
  const stamps = [...stampsIn(run.description), ...stampsOfPlan.filter(stamp => stamp.runs.includes(run.id))]
  const stamped = (key: 'branch' | 'series') => [...new Set(stamps.map(stamp => stamp[key]))].sort()
  const [first = lineOf(run, 'Branch'), ...others] = stamped('branch')
  const branch = others.length ? '' : first
  const series = seriesOf(run, [branch, stamped('series'), creatorOf(run.description), lineOf(run, 'Environment')])
  return { ...run, created_on: run.created_on ?? 0, branch, series }
}

/** If the description names no branch, as in a run that a person made, the builds that reported to the run can. */
export function withBuilds(run: ListedRun, builds: Build[]): ListedRun {
  const distinct = (read: (build: Build) => string) => [...new Set(builds.map(read))].sort().join()
  const branch = builds[0]?.branch
  if (run.branch || !branch || builds.some(build => build.branch !== branch)) return run
  const series = seriesOf(run, [branch, [], distinct(creatorKey), distinct(build => build.environment)])
  return { ...run, branch, series }
}

function seriesOf(run: Run, parts: [branch: string, stamped: string[], job: string, environment: string]): string {
  return JSON.stringify([...parts, run.config_ids ?? []])
}

export function listedRunsOf(plan: Plan): ListedRun[] {
  const stamps = stampsIn(plan.description)
  return runsOf(plan).map(run => listedRun({ ...run, created_on: run.created_on ?? plan.created_on }, stamps))
}

function lineOf({ description }: Run, label: string): string {
  const line = unwrap(description ?? '')
    .split('\n')
    .findLast(each => each.startsWith(`${label}: `))
  return decodeHTML(line?.slice(label.length + 2).replace(/\\(.)/g, '$1') ?? '').trim()
}
