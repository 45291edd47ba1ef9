import assert from 'node:assert/strict'
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { digits } from '../figures.js'
import { junit, numbered, sampleTest, write } from '../inputs.js'
import { node, nodeWithMemory, RAILGATE } from '../measure.js'
import { withSandbox } from '../sandbox.js'

const [RUNS, TESTS] = [200, 2000]
/** The tests and the results of each run, the cases, and the list of runs. */
const PAGES = (2 * RUNS + 1) * (TESTS / 250) + 1

function manyRuns(folder) {
  return withSandbox({}, async (sandbox, env) => {
    const saved = name => join(folder, 'railgate-report', name)
    const measure = async () => {
      const before = sandbox.requests.length
      const used = await nodeWithMemory([RAILGATE, 'insights'], { cwd: folder, env })
      const data = { ...JSON.parse(readFileSync(saved('insights.json'), 'utf8')), createdAt: '' }
      return { ...used, data, requests: sandbox.requests.length - before }
    }
    const { caseIds, runs } = seed(sandbox)
    const full = await measure()
    assert.equal(full.data.totals.results, RUNS * TESTS)
    await attachRecords(sandbox, { cwd: folder, env }, caseIds, runs)
    const recorded = await measure()
    assert.deepEqual(recorded.data, full.data)

    const megabytes = name => statSync(saved(name)).size / 1e6
    const name = 'Insights on 200 runs of 2,000 tests'
    return [
      {
        name,
        value: recorded.requests,
        limit: 500,
        unit: ' requests',
        beside: 'floor: 400 to list and download the records',
      },
      {
        name: 'The same, when the runs have no build records',
        value: full.requests,
        limit: Math.floor(1.2 * PAGES),
        unit: ' requests',
        beside: `floor: ${digits(PAGES)} pages`,
      },
      {
        name: `${name}, memory`,
        value: Math.max(recorded.peakMb, full.peakMb),
        limit: 500,
        unit: ' MB',
        beside: `in ${digits(recorded.ms / 1000)} s; without records: ${digits(full.ms / 1000)} s`,
      },
      {
        name: `${name}, the page`,
        value: megabytes('insights.html'),
        limit: 2,
        unit: ' MB',
        beside: `insights.json: ${digits(megabytes('insights.json'))} MB`,
      },
    ]
  })
}

export const insights = [manyRuns]

function seed({ call, backdate }) {
  const sections = numbered(40, number => call('add_section/1', { suite_id: 1, name: `Area ${number}` }).id)
  const [priorities, types] = [call('get_priorities'), call('get_case_types')]
  const caseIds = numbered(TESTS, number => {
    const fields = {
      title: sampleTest(number).name,
      priority_id: priorities[number % 4].id,
      type_id: types[number % 7].id,
    }
    return call(`add_case/${sections[number % sections.length]}`, fields).id
  })
  const runs = numbered(RUNS, run => {
    const { id } = call('add_run/1', { suite_id: 1, name: `Build ${run}`, description: 'Branch: main' })
    const outcomes = caseIds.map(caseId => ({
      caseId,
      ...((caseId * 31 + run * caseId) % 97 ? { statusId: 1, outcome: 'passed' } : { statusId: 5, outcome: 'failed' }),
      durationMs: 100 + ((caseId * 7 + run) % 900),
    }))
    const results = outcomes.map(({ caseId, statusId, durationMs }) => ({
      case_id: caseId,
      status_id: statusId,
      comment: `Railgate · ${durationMs} ms · rg${'0'.repeat(20)}`,
    }))
    const posted = call(`add_results_for_cases/${id}`, { results })
    backdate(id, new Date(Date.now() - (RUNS - run + 1) * 3 * 3_600_000))
    return { id, wasEmpty: true, results: outcomes.map((each, index) => ({ id: posted[index].id, ...each })) }
  })
  return { caseIds, runs }
}

/** Two hundred real builds would take minutes, so each run gets the record of one real build with its own results. */
async function attachRecords({ call, store }, options, caseIds, runs) {
  const tests = caseIds.map((id, index) => ({ ...sampleTest(index + 1), name: `C${id} ${sampleTest(index + 1).name}` }))
  write(options.cwd, 'junit.xml', junit(tests))
  await node([RAILGATE, 'report', 'junit.xml', '--branch', 'main', '--fail-on', 'never'], options)
  const [{ name, data, run_id }] = store.attachments.all()
  const record = JSON.parse(gunzipSync(data))
  call(`delete_run/${run_id}`, {})
  for (const run of runs)
    call(`add_attachment_to_run/${run.id}`, { name, data: gzipSync(JSON.stringify({ ...record, postedRuns: [run] })) })
}
