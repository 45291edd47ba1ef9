import { expect, test } from '@jest/globals'
import pLimit from 'p-limit'
import { TRANSIENT_FAULTS, occursAfterWrite } from '../../src/sandbox/fault-kinds.js'
import { seededRandom } from '../../src/sandbox/faults.js'
import { contents, JOBS, runStep, seedHistory } from '../support/jobs.js'
import { numbered } from '../support/junit.js'
import { testRail } from '../support/railgate.js'

const SCHEDULES = Number(process.env.FAULT_SCHEDULES ?? 200)
const SERVERS = [{}, { bulkCases: false, textFormat: 'html' }]
/** The customised profile's role cannot add suites or milestones, and its ids are different. */
const CUSTOMISED = ['several batches', 'shards', 'shards in a plan'].map(name => ({
  name,
  steps: JOBS[name],
  server: { profile: 'customised' },
}))
const WRITES = `add_suite add_section add_case add_cases add_milestone add_run update_run close_run add_plan update_plan
  add_plan_entry update_plan_entry add_run_to_plan_entry update_run_in_plan_entry close_plan add_results_for_cases
  add_attachment_to_result add_attachment_to_run add_attachment_to_plan`.split(/\s+/)

const RECORD_READS = ['get_attachments_for_run', 'get_attachments_for_plan', 'get_attachment']

const HANGS = TRANSIENT_FAULTS.filter(kind => kind.startsWith('hang'))
const QUICK_FAULTS = TRANSIENT_FAULTS.filter(kind => !HANGS.includes(kind))

async function play({ server, steps }, { faults = [], timeout } = {}) {
  const sandbox = await testRail(server)
  if (!server.profile) seedHistory(sandbox)
  for (const fault of faults) void sandbox.inject(fault)
  const said = []
  for (const step of steps) {
    const { problems, testrail, verdict, totals } = await runStep(sandbox, step, { timeout })
    said.push({ problems, status: testrail?.status, verdict, totals: { ...totals } })
  }
  await sandbox.close()
  return { outcome: { said, ...contents(sandbox) }, requests: sandbox.requests }
}

/** A few faults among the requests that the job makes when all is well, most of them on its writes. */
function schedule(seed, requests) {
  const random = seededRandom(seed)
  const pick = choices => choices[Math.floor(random() * choices.length)]
  const methods = [...new Set(requests.map(({ method }) => method))]
  const writes = methods.filter(method => !method.startsWith('get_'))
  const fault = (kinds, among) => {
    const method = pick(among)
    const skip = Math.floor(random() * requests.filter(request => request.method === method).length)
    return { kind: pick(kinds), method, skip }
  }
  // A hang costs half the timeout. So that is short, and leaves room for just one more fault on a slow machine.
  if (random() < 0.15)
    return { timeout: '15', faults: [fault(HANGS, pick([writes, methods])), fault(QUICK_FAULTS, writes)] }
  return { timeout: '40', faults: numbered(6, n => fault(QUICK_FAULTS, n <= 4 ? writes : methods)) }
}

test(
  `under ${SCHEDULES} random schedules of faults, TestRail and the report end as they do without any`,
  async () => {
    const onServers = Object.entries(JOBS).flatMap(([name, steps]) => SERVERS.map(server => ({ name, steps, server })))
    const jobs = [...onServers, ...CUSTOMISED]
    const calm = await Promise.all(jobs.map(job => play(job)))
    for (const { outcome } of calm) {
      expect(outcome.said.flatMap(({ problems }) => problems)).toEqual([])
      expect(outcome.said.at(-1).status).toBe('uploaded')
      expect(outcome.attachments.length).toBeGreaterThanOrEqual(3)
      expect(outcome.tests.filter(row => /Seen by hand|Checked on paper|The total does not/.test(row))).toHaveLength(3)
    }

    const playSeed = async seed => {
      const [job, expected] = [jobs, calm].map(list => list[seed % jobs.length])
      const trouble = schedule(seed, expected.requests)
      return { label: { seed, job: job.name, ...trouble }, expected: expected.outcome, ...(await play(job, trouble)) }
    }
    const slot = pLimit(50)
    const played = await Promise.all(numbered(SCHEDULES, seed => slot(playSeed, seed)))
    for (const { label, outcome, expected } of played) expect({ label, ...outcome }).toEqual({ label, ...expected })

    const struck = played.flatMap(({ requests }) => requests.filter(({ fault }) => fault))
    const struckWrites = after =>
      new Set(struck.filter(({ fault }) => occursAfterWrite(fault) === after).map(({ method }) => method))
    for (const after of [false, true]) expect(WRITES.filter(method => !struckWrites(after).has(method))).toEqual([])
    expect(struck.map(({ method }) => method)).toEqual(expect.arrayContaining(RECORD_READS))
    expect(new Set(struck.map(({ fault }) => fault))).toEqual(new Set(TRANSIENT_FAULTS))
  },
  SCHEDULES * 900,
)
