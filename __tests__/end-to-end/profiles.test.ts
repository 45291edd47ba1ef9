import { describe, expect, test } from '@jest/globals'
import { runStep, spawnStep, step, workspace } from '../support/jobs.js'
import { junit } from '../support/junit.js'
import { PROFILES, testRail } from '../support/railgate.js'

describe.each(PROFILES)('on the %s profile', profile => {
  async function team() {
    const sandbox = await testRail({ profile })
    const [pays, lists] = sandbox.seed([{ title: 'Pays', priority: 'Critical' }, 'Lists', 'Manual'])
    const manualWork = () =>
      JSON.stringify(
        Object.entries(sandbox.manual).map(([table, rows]) => rows.map(({ id }) => sandbox.store[table].get(id))),
      )
    return { sandbox, pays, lists, manualWork, before: manualWork() }
  }

  test('a job records its results, screenshots and a new case, and fails a priority gate', async () => {
    const { sandbox, pays, lists, manualWork, before } = await team()
    const rules = `unmapped: create\ngates: [{ priority: "${sandbox.priorityName('Critical')}", maxFailures: 0 }]`
    const files = workspace([`C${pays} pays`, `C${lists} lists`, 'refunds'], rules)
    const { code, report } = await spawnStep(sandbox, step('report', { close: 'true' }, files))

    expect([code, report.problems, report.gates[0].verdict]).toEqual([1, [], 'failed'])
    const created = sandbox.cases().at(-1)
    expect(created).toMatchObject({ title: 'refunds', automationId: expect.stringContaining('refunds') })
    expect(sandbox.results().map(row => [row.case_id, row.status_id, row.attachment_ids.length])).toEqual([
      [pays, 5, 2],
      [lists, 1, 0],
      [created.id, 1, 0],
    ])
    expect(sandbox.runs()).toMatchObject([{ is_completed: true }])
    expect(manualWork()).toBe(before)
  })

  test('finish judges the shards against the last build, then prunes and closes', async () => {
    const { sandbox, pays, lists, manualWork, before } = await team()
    const rules = { 'railgate.yml': 'gates: [{ maxNewFailures: 0 }]' }
    const build = async (buildId, failing) => {
      const given = { buildId, commit: buildId.repeat(40) }
      await runStep(sandbox, step('start', given))
      for (const [index, id] of [pays, lists].entries()) {
        const files = { 'results.xml': junit([{ name: `C${id} works`, failure: id === failing && 'no' }]) }
        await runStep(sandbox, step('report', { ...given, shard: `${index + 1}/2` }, files))
      }
      return runStep(sandbox, step('finish', { ...given, close: 'true' }, rules))
    }
    await build('1', pays)
    const { verdict, problems, tests } = await build('2', lists)

    expect([verdict, problems, tests.map(({ change }) => change)]).toEqual(['failed', [], ['fixed', 'new']])
    const run = sandbox.runs().at(-1)
    expect([run.is_completed, [...run.tests.keys()]]).toEqual([true, [pays, lists]])
    expect(manualWork()).toBe(before)
  })
})

test.each(['add_run', 'add_plan'])('a description becomes HTML even if the reply to %s is lost', async method => {
  const sandbox = await testRail({ textFormat: 'html' })
  sandbox.seed(['Pays'])
  void sandbox.inject({ kind: 'drop-after', method })
  const settings = { description: 'Build *7* & more', ...(method === 'add_plan' && { plan: 'Release' }) }
  await runStep(sandbox, step('report', settings, { 'results.xml': junit(['C1 pays']) }))

  const described = [...sandbox.plans(), ...sandbox.runs()]
  expect(described).toHaveLength(method === 'add_plan' ? 2 : 1)
  for (const { description } of described) expect(description).toContain('</p><p>')
})
