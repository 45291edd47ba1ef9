import { digits, timeRatio } from '../figures.js'
import { inTurns, RAILGATE } from '../measure.js'
import { releasedProgram } from '../released.js'
import { byId, upload } from '../upload.js'

const JOBS = [
  { results: 10, limit: 0.75, rounds: 7 },
  { results: 10_000, limit: 0.65, rounds: 5 },
]

export const clock = JOBS.map(({ results, limit, rounds }) => async folder => {
  const job = { cases: results, results, link: byId, sandbox: { latencyMs: 100 } }
  const programs = [RAILGATE, releasedProgram(folder)]
  const [now, released] = await inTurns(
    rounds,
    programs.map(program => () => upload(folder, { ...job, program })),
  )
  const name = `${digits(results)} results, 100 ms a request`
  return [timeRatio(name, { of: now, to: released, baseline: 'release 1.0', limit })]
})
