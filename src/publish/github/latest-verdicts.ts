// Decides which of the verdicts on a commit still count. The result does not depend on the order in which jobs ended.

import { groupBy } from '../../lib/collections.js'
import { type CurrentVerdict, type JobVerdict, severity } from '../../model/job-verdict.js'

export function latestVerdicts(verdicts: readonly JobVerdict[]): CurrentVerdict[] {
  return [...groupBy(verdicts, ({ key }) => key).values()].flatMap(latestOfJob)
}

/** Two calls of a reusable workflow have one key, so an attempt can have several verdicts. */
function latestOfJob(verdicts: JobVerdict[]): CurrentVerdict[] {
  const attempts = groupBy(verdicts.toSorted(oldestFirst), ({ buildId, attempt }) => `${buildId} ${attempt}`)
  let current: CurrentVerdict[] = []
  for (const attempt of attempts.values()) {
    const later = [...new Map(attempt.map(each => [each.instance, each])).values()]
    const rerunSince = current.filter(old => later.every(each => isLateRerun(old, each)))
    const earlier = current.filter(old => !rerunSince.includes(old))
    current = [...rerunSince, ...notReplaced(earlier, later), ...later]
  }
  return current
}

/** Someone re-ran an older build after the newer one had ended. Both verdicts count. */
function isLateRerun(old: JobVerdict, newer: JobVerdict): boolean {
  return old.buildId !== newer.buildId && old.attempt > 1 && old.time > newer.time
}

/** Each later verdict replaces one earlier verdict: the only one with the same tests, or else the best. */
export function notReplaced(earlier: CurrentVerdict[], later: JobVerdict[]): CurrentVerdict[] {
  const rest = new Set(earlier)
  const unmatched = later.filter(({ tests }) => {
    const [match, ...others] = earlier.filter(old => tests && old.tests === tests)
    return !(match && others.length === 0 && rest.delete(match))
  })
  if (unmatched.length === 0) return [...rest]
  const bestFirst = [...rest].sort((one, other) => severity(one) - severity(other))
  return bestFirst.slice(unmatched.length).map(old => ({ ...old, isInDoubt: true }))
}

function oldestFirst(one: JobVerdict, other: JobVerdict): number {
  return (
    one.order - other.order ||
    one.buildId.localeCompare(other.buildId, 'en', { numeric: true }) ||
    one.attempt - other.attempt ||
    one.time - other.time ||
    severity(one) - severity(other)
  )
}

/**
 * Adds the verdicts from a comment, which people can edit, to the trusted ones. They never hide a worse trusted verdict.
 * `history` is what a later job needs to reach the same result.
 */
export function mergeVerdicts(trusted: JobVerdict[], stored: JobVerdict[]) {
  const all = [...new Map([...stored, ...trusted].map(each => [each.id, each])).values()]
  const latest = latestVerdicts(all)
  const hidden = latestVerdicts(trusted).filter(
    each => !latest.some(other => other.key === each.key && severity(other) >= severity(each)),
  )
  const current = [...latest, ...hidden]
  const history = all.filter(({ id, key }) => {
    const ofJob = current.filter(each => each.key === key)
    const spansAttempts = new Set(ofJob.map(each => `${each.buildId} ${each.attempt}`)).size > 1
    return spansAttempts || ofJob.some(each => each.id === id)
  })
  return { current, history }
}
