import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from '@jest/globals'
import { prepareJob } from '../../../src/commands/prepare-job.js'
import { LiveJob } from '../../../src/entry/live/live-job.js'
import { newTest } from '../../../src/model/test.js'
import { folderWith } from '../../support/folder.js'
import { SILENT } from '../../support/log.js'
import { testRail } from '../../support/railgate.js'

async function start(env, onResult, onFailure = 'continue') {
  const job = await prepareJob({}, { cwd: folderWith({}), env, log: SILENT }, [{ module: { onResult }, onFailure }])
  const live = new LiveJob(job, { firstMs: 0, everyMs: 0, tests: 500 })
  return { add: name => live.add(newTest({ name, status: 'passed' })), end: () => live.end() }
}

async function until(condition) {
  for (let tries = 0; tries < 600 && !condition(); tries++) await sleep(5)
  expect(condition()).toBe(true)
}

test.each([true, false])('onResult fires as tests end, once for each (with TestRail: %s)', async isOn => {
  const sandbox = await testRail()
  sandbox.seed([{ title: 'a', priority: 'High' }, 'b'])
  const seen = []
  const live = await start(isOn ? sandbox.env : {}, each => seen.push(each))
  live.add('C1 a')
  await until(() => seen.length === 1)
  expect(seen[0]).toMatchObject(isOn ? { cases: [1], priority: 'High', postedAs: 'Passed' } : { cases: [1] })
  live.add('C1 a')
  await until(() => seen.length === 2)
  live.add('C2 b')
  await live.end()
  expect(seen.map(({ name }) => name)).toEqual(['C1 a', 'C1 a', 'C2 b'])
})

test('a plugin that stops the job in onResult fails the verdict, and loses no result', async () => {
  const sandbox = await testRail()
  sandbox.seed(['a', 'b'])
  let calls = 0
  const live = await start(sandbox.env, () => Promise.reject(new Error(`Call ${++calls}`)), 'stop')
  live.add('C1 a')
  await until(() => calls === 1)
  live.add('C2 b')
  const { verdict } = await live.end()
  expect([verdict, calls, sandbox.results().map(({ case_id }) => case_id)]).toEqual(['failed', 1, [1, 2]])
})
