import { readFileSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import { FEATURES, fixture } from '../../cases/sync/workspace.js'
import { folderWith } from '../../support/folder.js'
import { railgate, testRail } from '../../support/railgate.js'

const ROBOT = readFileSync(new URL('../../read/fixtures/robot.xml', import.meta.url))

test.each([
  ['feature files', FEATURES, 'Add <amount> items'],
  ["pytest's list", { 'tests.txt': fixture('pytest-list.txt') }, 'test_coupon[a::b]'],
  ['dotted ids', { 'tests.txt': 'api.Servers.test_list[smoke]\napi.Ports.test_list\n' }, 'test_list[smoke]'],
  ['a result file', { 'output.xml': ROBOT }, 'Pay By Card'],
])('cases are made from %s, and a second run writes nothing', async (_, files, title) => {
  const sandbox = await testRail()
  const cwd = folderWith(files)
  const sync = () => railgate(['cases', 'sync', ...Object.keys(files)], { cwd, env: sandbox.env })
  expect((await sync()).code).toBe(0)
  expect(sandbox.cases().map(item => item.title)).toContain(title)

  const writes = sandbox.writes()
  expect(await sync()).toMatchObject({ code: 0, stdout: `Cases: ${sandbox.cases().length} unchanged.\n` })
  expect(sandbox.writes()).toEqual(writes)
})
