import { expect, test } from '@jest/globals'
import { folderWith } from '../support/folder.js'
import { HEAD_SHA } from '../support/github-stand-in.js'
import { junit } from '../support/junit.js'
import { gitHub, PNG, railgate, testRail } from '../support/railgate.js'

const cloneOf = repository => `[remote "origin"]\n\turl = https://github.localhost/${repository}\n`
const inside = '<system-out>[[ATTACHMENT|../../shots/page.png]]</system-out>'
const RULES = `
files: reports/*.xml
rules: { file = test/pay.js: { priority: Critical } }
gates: [{ name: Payments, priority: Critical, maxFailures: 0 }]`
const FILES = {
  'app/.git/config': cloneOf('example/shop'),
  'app/railgate.yml': RULES,
  'app/test/pay.js': '\n\n',
  'app/reports/junit.xml': junit([{ name: 'C1 pays', failure: 'no', details: 'at test/pay.js:2:1', inside }]),
  'tools/.git/config': cloneOf('example/tools'),
  'tools/railgate.yml': 'not valid',
  'shots/page.png': PNG,
}

async function run(files, inputs, { github, sandbox } = {}) {
  github ??= await gitHub()
  const ended = await github.action(files, { sandbox, inputs: { artifact: 'off', ...inputs } })
  return { github, code: ended.code, stdout: ended.stdout, summary: ended.summary }
}

test.each([
  { files: 'app/reports/*.xml' },
  { files: '' },
  { files: 'reports/*.xml', 'working-directory': 'app' },
  { files: '*.xml', 'working-directory': 'app\\reports' },
])("%j uses the checkout's rules and paths", async inputs => {
  const { github, code, summary } = await run(FILES, inputs)
  expect([code, github.checks[0].annotations]).toMatchObject([1, [{ path: 'test/pay.js', start_line: 2 }]])
  expect(summary).toMatch(/Payments[^]*Critical/)
  expect(summary).toContain(`/blob/${HEAD_SHA}/test/pay.js#L2`)
})

test('adding working-directory posts no result again, and attachments may be outside the checkout', async () => {
  const setup = { github: await gitHub(), sandbox: await testRail() }
  setup.sandbox.seed(['Pays'])
  await run(FILES, { files: 'app/reports/*.xml' }, setup)
  await run(FILES, { files: 'reports/*.xml', 'working-directory': 'app' }, setup)
  expect(setup.sandbox.results().map(result => result.attachment_ids.length)).toEqual([1])
})

test('finish has the paths of its shards, without a checkout', async () => {
  const setup = { github: await gitHub(), sandbox: await testRail() }
  setup.sandbox.seed(['Pays'])
  await run(FILES, { files: 'app/reports/*.xml', shard: '1/1' }, setup)
  const { summary } = await run({}, { command: 'finish' }, setup)
  expect(summary).toContain(`/blob/${HEAD_SHA}/test/pay.js#L2`)
})

test("a folder of a larger repository stays in the repository's paths", async () => {
  const { 'app/.git/config': config, ...files } = FILES
  const { github } = await run({ ...files, '.git/config': config }, { files: '', 'working-directory': 'app' })
  expect(github.checks[0].annotations[0].path).toBe('app/test/pay.js')
})

test('of two checkouts of the repository, neither gives the rules', async () => {
  const { summary } = await run(
    { ...FILES, 'base/.git/config': cloneOf('example/shop') },
    { files: 'app/reports/*.xml' },
  )
  expect(summary).toContain('pays')
  expect(summary).not.toContain('Payments')
})

test('the flag acts like a change of folder, and a wrong one is an error', async () => {
  const cwd = folderWith(FILES)
  const { stdout } = await railgate(['report', '--working-directory', 'app'], { cwd })
  expect(stdout).toMatch(/Payments[^]*Report: app\/railgate-report\/report.html/)
  const { code, stderr } = await railgate(['report', '--working-directory', 'ap'], { cwd })
  expect([code, stderr]).toEqual([2, expect.stringContaining('working-directory: "ap" is not a folder')])
})
