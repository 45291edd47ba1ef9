import { groupBy } from '../lib/collections.js'
import type { Problem } from '../model/problem.js'
import type { JobResult, ReportedTest } from '../model/report.js'
import { costsTests } from '../model/safeguard.js'
import { totalsOf } from '../model/totals.js'

/** One row for each stage or leg that `finish` judged or missed. `warned` are the failures that broke a gate of level `warn`. */
export function jobRows(
  names: string[],
  tests: ReportedTest[],
  problems: Problem[],
  warned: Set<ReportedTest>,
): JobResult[] {
  const byJob = groupBy(tests, test => test.job)
  const incomplete = new Set(
    problems.flatMap(problem => (costsTests(problem) && problem.level === 'error' && problem.subject) || []),
  )
  return [...new Set([...names, ...incomplete])].map(name => {
    const own = byJob.get(name) ?? []
    const isFailed = incomplete.has(name) || own.some(test => test.blocking)
    const verdict = isFailed ? 'failed' : own.some(test => warned.has(test)) ? 'warned' : 'passed'
    return { name, verdict, totals: totalsOf(own), ...(incomplete.has(name) && { incomplete: true }) }
  })
}
