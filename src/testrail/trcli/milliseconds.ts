import { elapsed, elapsedMs } from '../results/elapsed.js'
import type { ResultRow } from '../results/rows.js'
import type { Session } from '../session.js'

/** A server may reject the times of `--allow-ms`. Rounds those of the rows, and returns whether there were any. */
export function roundTimes(rows: ResultRow[], { job, problems }: Session): boolean {
  const precise = job.trcli?.allowMs ? rows.filter(({ body }) => /\.\d+s$/.test(String(body.elapsed))) : []
  if (!precise.length) return false
  for (const { body } of precise) body.elapsed = elapsed(elapsedMs(String(body.elapsed)))
  const message =
    '--allow-ms: TestRail rejected some results, so they were sent again in whole seconds. If this is the only problem, remove the flag.'
  problems.add({ level: 'warning', message })
  return true
}
