import { decodeHTML } from 'entities/decode'
import type { Plan, Run } from '../../testrail/api.js'
import { type Stamp, stampsIn } from '../../testrail/legacy/stamps.js'
import { runsOf } from '../../testrail/runs/plan.js'
import { creatorOf } from '../../testrail/runs/run-key.js'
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
  const series = JSON.stringify([
    branch,
    stamped('series'),
    creatorOf(run.description),
    lineOf(run, 'Environment'),
    run.config_ids ?? [],
  ])
  return { ...run, created_on: run.created_on ?? 0, branch, series }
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
