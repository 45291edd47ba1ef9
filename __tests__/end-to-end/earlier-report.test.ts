import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { beforeAll, expect, test } from '@jest/globals'
import { runReport } from '../../src/entry/library/run-report.js'
import { reporterJob } from '../../src/entry/live/reporter-job.js'
import { folderWith } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { SILENT } from '../support/log.js'
import { railgate } from '../support/railgate.js'

const RESULTS = { 'results.xml': junit(['pays']) }
const BROKEN = { 'railgate.yml': 'gates: 3' }
const KEPT = ['exports/mine.csv', 'records/1.gz']
const ALL = [...KEPT, 'exports/junit.xml', 'report.html', 'report.json', 'summary.md'].sort()
const REPORT = ['report', 'results.xml', '--templates', 'junit']
let earlier

beforeAll(async () => {
  const cwd = folderWith({ ...RESULTS, ...Object.fromEntries(KEPT.map(name => [`railgate-report/${name}`, ''])) })
  await railgate(REPORT, { cwd })
  earlier = join(cwd, 'railgate-report')
})

function afterPassedJob(files = {}, output = 'railgate-report') {
  const cwd = folderWith({ ...RESULTS, ...files })
  cpSync(earlier, join(cwd, output), { recursive: true })
  return cwd
}

const left = (cwd, output = 'railgate-report') =>
  readdirSync(join(cwd, output), { recursive: true })
    .map(name => name.replaceAll('\\', '/'))
    .filter(name => name.includes('.') && !name.endsWith('.json.gz'))
    .sort()

test.each([
  ['a bad rules file', REPORT, BROKEN],
  ['an absent rules file', [...REPORT, '--rules', 'absent.yml'], {}],
  ['a bad setting', [...REPORT, '--timeout', 'soon'], {}],
  ['a finish that cannot start', ['finish', '--templates', 'junit'], BROKEN],
  ['a trcli line', ['parse_junit', '--title', 'Nightly', '-f', 'results.xml'], { 'railgate.yml': 'templates: junit' }],
])('%s leaves no earlier verdict', async (_, args, files) => {
  const cwd = afterPassedJob(files)
  expect((await railgate(args, { cwd })).code).toBe(2)
  expect(left(cwd)).toEqual(KEPT)
})

test.each([
  ['railgate.yml', 'output: out\ntemplates: [junit]\ngates: 3'],
  ['.github/railgate.yml', 'run: "open\r\noutput: out # here\r\ntemplates:\r\n  - junit\r\n'],
  ['railgate.json', '{ "output": "out", "templates": "junit", "gates": [ }'],
])('a broken %s still names the folder', async (name, rules) => {
  const cwd = afterPassedJob({ [name]: rules }, 'out')
  expect((await railgate(['results.xml'], { cwd })).code).toBe(2)
  expect(left(cwd, 'out')).toEqual(KEPT)
})

test.each([
  ['the action', cwd => railgate([], { cwd, env: { INPUT_FILES: 'results.xml', INPUT_TEMPLATES: 'junit' } })],
  ['the library', cwd => runReport({ cwd, env: {}, templates: 'junit' }).catch(() => {})],
  ['a live reporter', cwd => reporterJob({ templates: 'junit' }, { cwd, env: {}, log: SILENT }).catch(() => {})],
])('%s leaves no earlier verdict', async (_, run) => {
  const cwd = afterPassedJob(BROKEN)
  await run(cwd)
  expect(left(cwd)).toEqual(KEPT)
})

test.each([
  ['results.xml', KEPT],
  ['railgate-report/report.json', ALL],
])('a job that is killed while it sends %s', async (file, expected) => {
  const cwd = afterPassedJob()
  const server = createServer(() => running.child.kill('SIGKILL'))
  await new Promise(resolve => server.listen(0, '127.0.0.1', resolve))
  const env = {
    TESTRAIL_URL: `http://127.0.0.1:${server.address().port}`,
    TESTRAIL_USER: 'u',
    TESTRAIL_API_KEY: 'secret-key',
  }
  const running = railgate([file, '--templates', 'junit'], { cwd, env })
  await running
  server.close()
  expect(left(cwd)).toEqual(expected)
})

test.each([
  ['a dry run', [...REPORT, '--dry-run'], BROKEN],
  ['a dry run that is not confirmed', [...REPORT, '--confirm'], {}],
  ['a command that writes no report', ['doctor', 'results.xml'], BROKEN],
  ['a report in braces', ['{railgate-report,other}\\report.json'], BROKEN],
  ['a baseline', [...REPORT, '--baseline', './railgate-report/report.json'], BROKEN],
  ['a baseline in a broken rules file', REPORT, { 'railgate.yml': 'gates: [\nbaseline: railgate-report/report.json' }],
])('%s keeps the report', async (_, args, files) => {
  const cwd = afterPassedJob(files)
  expect((await railgate(args, { cwd })).code).toBe(2)
  expect(left(cwd)).toEqual(ALL)
})

test.each([
  ['cut short', text => text.slice(0, 100)],
  ['saved on one line with a BOM', text => `\uFEFF${JSON.stringify(JSON.parse(text))}`],
])('an earlier report that was %s is removed', async (_, change) => {
  const cwd = afterPassedJob(BROKEN)
  const path = join(cwd, 'railgate-report/report.json')
  writeFileSync(path, change(readFileSync(path, 'utf8')))
  await railgate(REPORT, { cwd })
  expect(left(cwd)).toEqual(KEPT)
})

test('nothing is removed through a link, or outside the workspace for a rules file', async () => {
  const other = afterPassedJob()
  const linked = folderWith(BROKEN)
  symlinkSync(join(other, 'railgate-report'), join(linked, 'railgate-report'), 'junction')
  const pointing = folderWith({ 'railgate.yml': `output: ${join(other, 'railgate-report')}` })

  for (const cwd of [linked, pointing]) expect((await railgate(REPORT, { cwd })).code).toBe(2)
  expect(left(other)).toEqual(ALL)
})

test.each([
  [['report.json'], ALL],
  [
    ['report.html', 'summary.md'],
    [...KEPT, 'report.html', 'summary.md'],
  ],
])("another tool's %j is kept", async (names, expected) => {
  const cwd = afterPassedJob(BROKEN)
  for (const name of names) writeFileSync(join(cwd, 'railgate-report', name), '{"verdict":"passed"}')
  await railgate(REPORT, { cwd })
  expect(left(cwd)).toEqual(expected.toSorted())
})
