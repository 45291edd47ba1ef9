import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { inputName, SETTING_ENTRIES } from '../../src/job/settings.js'
import { folderWith } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { railgate, ROOT, testRail } from '../support/railgate.js'

const green = { 'results.xml': junit(['lists']) }
const red = { 'results.xml': junit([{ name: 'pays', failure: 'wrong total' }]) }
const run = (files, args, env = {}) => railgate(args, { cwd: folderWith(files), env })

test('the demo runs the real job, fails a Critical gate and exits 0', async () => {
  const { code, stdout, report, cwd } = await railgate(['demo'])
  expect(code).toBe(0)
  expect(report).toMatchObject({ verdict: 'failed', testrail: { status: 'uploaded' }, problems: [] })
  expect(report.tests.filter(({ blocking }) => blocking)).toMatchObject([{ priority: 'Critical', cases: [8] }])
  expect(stdout).toContain('report.html')
  expect(readFileSync(join(cwd, 'railgate-report/report.html'), 'utf8')).toContain('data:image/png')
  expect(readFileSync(join(cwd, 'railgate-report/insights.html'), 'utf8')).toContain('Sample data: 406 tests')
})

test('the sandbox prints how to reach it, serves, and stops on a signal', async () => {
  const sandbox = railgate(['sandbox', '--base-path', '/testrail'])
  const [printed] = await once(sandbox.child.stdout, 'data')
  const env = Object.fromEntries(Array.from(printed.matchAll(/export (\w+)=(.*)/g), ([, name, value]) => [name, value]))
  const { report } = await run(green, ['results.xml', '--unmapped', 'create'], env)
  const page = await fetch(report.testrail.runs[0].url)

  expect(await page.text()).toContain('lists')
  sandbox.child.kill('SIGTERM')
  expect((await sandbox).code).toBe(0)
})

test('action.yml, the reference and the schema are what the settings table generates', () => {
  const check = ['--import', 'tsx', 'scripts/generate.js', '--check']
  expect(execFileSync(process.execPath, check, { cwd: ROOT, encoding: 'utf8' })).toBe('')
})

test('--help has a flag for every setting', async () => {
  const { stdout, code } = await railgate(['--help'])
  expect(code).toBe(0)
  for (const [key, { commands }] of SETTING_ENTRIES) {
    const help = commands ? (await railgate([...commands[0].split(' '), '--help'])).stdout : stdout
    expect(help).toContain(`--${inputName(key)} `)
  }
})

test('a flag beats the environment, and the environment beats the rules file', async () => {
  const sandbox = await testRail()
  sandbox.seed(['Lists'])
  const ids = ['flag', 'environment', 'rules'].map(name => sandbox.call('add_run/1', { suite_id: 1, name }).id)
  const files = { 'results.xml': junit(['C1 lists']), 'railgate.json': `{ /* last */ "runId": ${ids[2]}, }` }
  await sandbox.report(files, ['--run-id', `R${ids[0]}`], { TESTRAIL_RUN_ID: ids[1] })
  await sandbox.report(files, [], { TESTRAIL_RUN_ID: ids[1] })
  await sandbox.report(files, [], { TESTRAIL_RUN_ID: '' })
  expect(sandbox.results().map(result => result.run_id)).toEqual(ids)
})

test('without a CI, git names the commit and the branch', async () => {
  const cwd = folderWith(green)
  const git = (...args) => execFileSync('git', args, { cwd, encoding: 'utf8' }).trim()
  git('init', '--quiet', '--initial-branch', 'feature/yen')
  git(
    '-c',
    'user.name=CI',
    '-c',
    'user.email=ci@example.com',
    'commit',
    '--quiet',
    '--allow-empty',
    '--message',
    'Start',
  )
  const { report } = await railgate(['results.xml'], { cwd })
  expect(report.build).toMatchObject({ commit: git('rev-parse', 'HEAD'), branch: 'feature/yen' })
})

test('--json prints the report and nothing else, also inside a workflow', async () => {
  const { report, stderr } = await run(red, ['results.xml', '--json'], { GITHUB_ACTIONS: 'true' })
  expect(report.totals).toMatchObject({ total: 1, failed: 1 })
  expect(stderr).toContain('::error')
})

test('--json is report.json on one line, and contains no workflow command', async () => {
  const names = Array.from({ length: 600 }, (_, number) => `pays ${number} ¥ ##[group]`)
  const { report, stdout, cwd } = await run({ 'results.xml': junit(names) }, ['results.xml', '--json'])
  expect(report).toEqual(JSON.parse(readFileSync(join(cwd, 'railgate-report/report.json'), 'utf8')))
  expect(report.tests.map(({ name }) => name)).toEqual(names)
  expect(stdout.trimEnd()).not.toMatch(/\n|##\[/)
})

test.each(['help start', 'cases help export', 'cases export -h'])('"%s" lists the flags', async line => {
  expect((await railgate(line.split(' '))).stdout).toContain('--testrail-url ')
})

test('a switch does not swallow the glob after it', async () => {
  const { code, cwd } = await run(green, ['--dry-run', 'results.xml'])
  expect(code).toBe(0)
  expect(existsSync(join(cwd, 'railgate-report'))).toBe(false)
})

test('fail-on: never lets a failed gate through, but not bad input', async () => {
  expect((await run(red, ['results.xml', '--fail-on', 'never'])).code).toBe(0)
  expect((await run(red, ['other.xml', '--fail-on', 'never'])).code).toBe(2)
})

test('one unreadable file neither hides the others nor lets the verdict pass', async () => {
  const { code, report, stderr } = await run({ ...green, 'cut.xml': '<testsuite><testcase name="a', 'empty.xml': '' }, [
    '*.xml',
  ])
  expect([code, report.verdict, report.totals.passed]).toEqual([2, 'failed', 1])
  expect(stderr).toMatch(/error: cut\.xml is cut off.*\nerror: empty\.xml is empty/)
})

test.each([
  [['none/*.xml'], {}, /No file matches "none\/\*\.xml"/],
  [['reprot', 'results.xml'], {}, /unknown command "reprot".*Did you mean "report"/],
  [['results.xml', '--unmaped', 'create'], {}, /unknown flag "--unmaped". Did you mean "--unmapped"/],
  [['results.xml', '--unmapped', 'crate'], {}, /unmapped: "crate" is not a valid value.*Did you mean "create"/],
  [['results.xml', '--testrail-url', 'example.testrail.io'], {}, /testrail-url: .*starts with https/],
  [['results.xml', '--testrail-key=hunter2-key'], {}, /^error: unknown flag "--testrail-key"\.[^=]*$/],
  [['results.xml', '--expose-env', 'TESTRAIL_API_KEY'], {}, /TESTRAIL_API_KEY holds a secret/],
  [['results.xml'], { 'railgate.yml': 'testrailUrl: https://example.invalid' }, /railgate\.yml:1: .*testrailUrl/],
  [['results.xml'], { 'railgate.yml': 'output: ../elsewhere' }, /railgate\.yml: output "\.\.\/elsewhere" is outside/],
])('%j with %j is exit code 2 and says why', async (args, files, message) => {
  const { code, stderr } = await run({ ...green, ...files }, args, { TESTRAIL_API_KEY: 'hunter2-key' })
  expect(stderr).toMatch(message)
  expect(code).toBe(2)
})
