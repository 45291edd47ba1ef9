// Each check run stores the verdict of the job that created it. No job changes that verdict, and people cannot edit it.

import type { Job } from '../../job/job.js'
import { groupBy } from '../../lib/collections.js'
import type { GitHub } from '../../lib/github/client.js'
import type { CurrentVerdict, JobVerdict } from '../../model/job-verdict.js'
import type { Verdict } from '../../model/report.js'
import { latestVerdicts, notReplaced } from './latest-verdicts.js'
import { checkedVerdict, readVerdicts } from './stored-verdicts.js'

export const CONCLUSIONS = { passed: 'success', warned: 'neutral', failed: 'failure' } as const

export interface CheckRun {
  id: number
  html_url: string | null
  external_id: string | null
  details_url: string | null
  conclusion: string | null
  output: { title: string | null; summary: string | null }
}

export function externalId({ id }: JobVerdict): string {
  return `railgate:${id}`
}

/** All check runs on the commit, or those with one name, oldest first. */
export async function listCheckRuns({ api, repo }: GitHub, commit: string, name?: string): Promise<CheckRun[]> {
  const query = { ...repo, ref: commit, ...(name && { check_name: name }), filter: 'all', per_page: 100 } as const
  return (await api.paginate(api.rest.checks.listForRef, query)).sort((one, other) => one.id - other.id)
}

export function verdictsIn(runs: CheckRun[], job: Job): JobVerdict[] {
  return runs.flatMap(run =>
    (readVerdicts(run.output.summary ?? '', job) ?? []).filter(each => externalId(each) === run.external_id),
  )
}

/**
 * A check of release 1.0 names its build but not its job. It counts until enough jobs of that build were re-run to
 * include its job.
 */
export function currentVerdictsIn(runs: CheckRun[], own: JobVerdict, job: Job): CurrentVerdict[] {
  const current = latestVerdicts([...verdictsIn(runs, job).filter(({ id }) => id !== own.id), own])
  const released = latestVerdicts(runs.flatMap(run => releasedVerdict(run, job) ?? []))
  const remaining = [...groupBy(released, ({ buildId }) => buildId)].flatMap(([buildId, earlier]) => {
    const reruns = current.filter(each => each.buildId === buildId && earlier.every(old => old.attempt < each.attempt))
    return notReplaced(earlier, reruns)
  })
  return [...current, ...remaining]
}

function releasedVerdict({ id, conclusion, details_url, output }: CheckRun, job: Job): JobVerdict | undefined {
  const verdict = (Object.keys(CONCLUSIONS) as Verdict[]).find(each => CONCLUSIONS[each] === conclusion)
  const summary = output.summary ?? ''
  if (!verdict || !/^(Passed|Failed)\b/.test(output.title ?? '') || !/^### (✅|⚠️|❌) /.test(summary)) return undefined
  const buildId = /\/actions\/runs\/(\d+)/.exec(details_url ?? '')?.[1] ?? job.build.id
  const attempt = Number(/\[Build, attempt (\d+)\]\([^\n]*\s*$/.exec(summary)?.[1] ?? 1)
  const identity = { id: String(id), key: `1.0 ${buildId}`, buildId, attempt, instance: String(id) }
  return checkedVerdict({ ...identity, verdict, label: 'A job with Railgate 1.0', buildUrl: details_url }, job)
}
