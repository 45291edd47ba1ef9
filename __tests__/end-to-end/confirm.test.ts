import { PassThrough } from 'node:stream'
import { expect, test } from '@jest/globals'
import { ask } from '../../src/entry/cli/confirm.js'
import { junit } from '../support/junit.js'
import { testRail } from '../support/railgate.js'

test.each([
  ['y\n', true],
  [' YES\r\n', true],
  ['n\n', false],
  ['yesterday\n', false],
  ['\n', false],
  ['', false],
])('the answer %j is %s', async (typed, expected) => {
  const stdin = new PassThrough()
  const answer = ask('Write this?', { stdin, stderr: new PassThrough() })
  stdin.end(typed)
  expect(await answer).toBe(expected)
})

test('--confirm without a terminal says so, and asks TestRail nothing', async () => {
  const sandbox = await testRail()
  const { code, stderr, report } = await sandbox.report(junit(['Lists']), ['--confirm', '--unmapped', 'create'])
  expect([code, sandbox.requests, report]).toEqual([2, [], undefined])
  expect(stderr).toContain('needs an interactive terminal')
})
