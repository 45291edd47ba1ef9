import { expect, test } from '@jest/globals'
import { resultsFolder } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { railgate, testRail } from '../support/railgate.js'

async function run(args, { env } = { env: {} }) {
  const { code, stdout, stderr } = await railgate(args, { cwd: resultsFolder(junit(['C1 lists'])), env })
  return { code, printed: stdout + stderr }
}

async function runInOutage(args) {
  const sandbox = await testRail()
  await sandbox.close()
  return run([...args, '--timeout', '1'], sandbox)
}

test('a missing result file is not blamed on the TestRail settings', async () => {
  const { code, printed } = await run(['report', 'nope.xml'], await testRail())
  expect(code).not.toBe(0)
  expect(printed).toContain('No file matches "nope.xml"')
  expect(printed).toContain('Not recorded in TestRail')
  expect(printed).not.toContain('TestRail is off')
})

test('select does not advise creating a run when the given run does not exist', async () => {
  const { code, printed } = await run(['select', '--run-id', '99'], await testRail())
  expect(code).toBe(2)
  expect(printed).toContain('run 99 does not exist, or this user cannot access it')
  expect(printed).not.toMatch(/creat/i)
})

test.each([
  'select --run-id 1',
  'insights',
  'cases check results.xml',
  'cases export --to cases.csv',
  'report results.xml --dry-run',
  'start --dry-run',
])('in an outage, the read-only "%s" does not promise to add what is missing', async line => {
  const { printed } = await runInOutage(line.split(' '))
  expect(printed).toContain('is unavailable')
  expect(printed).not.toContain('what is missing')
})

test.each(['report results.xml', 'start'])('in an outage, "%s" says that a retry adds what is missing', async line => {
  const { printed } = await runInOutage(line.split(' '))
  expect(printed).toMatch(/is unavailable.*adds only what is missing/)
})

test('a flag of another command names that command', async () => {
  const { code, printed } = await run(['report', '--prune', 'off'])
  expect(code).toBe(2)
  expect(printed).toContain('"--prune" is a flag of "finish", not of "report".')
})
