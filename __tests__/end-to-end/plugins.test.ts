import { readFileSync, symlinkSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import { exitCodeOf } from '../../src/commands/exit-code.js'
import { runReport } from '../../src/entry/library/run-report.js'
import { folderWith } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { railgate, ROOT, testRail } from '../support/railgate.js'

const RESULTS = { 'results.xml': junit(['pays C1', 'refunds C2']) }
const reportWith = (plugins, more = {}) =>
  runReport({ cwd: folderWith(RESULTS), env: {}, files: '*.xml', plugins, ...more })
const fail = () => {
  throw new Error('out of paper')
}
const hang = () => new Promise(() => {})

test('modules of every kind load from the working directory, and one replaces the output', async () => {
  const cwd = folderWith({
    ...RESULTS,
    'hooks/named.mjs': 'const word = await " named"; export const onTest = test => { test.name += word }',
    'object.cjs': 'module.exports = { onTest(test) { test.name += " object" } }',
    'class.mjs': 'export default class { constructor(p) { this.x = p.x } onTest(t) { t.name += this.x } }',
    'compiled.js':
      'exports.__esModule = true; exports.default = p => ({ onTest: t => ({ ...t, name: t.name + p.x }) })',
    'node_modules/plain/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
    'node_modules/plain/main.js':
      'export default { render: r => r.tests.map(t => t.name).join("\\n") + "\\n::error::x" }',
  })
  const plugins = [
    'hooks/named.mjs',
    './object.cjs',
    '{ module: class.mjs, params: { x: " new" } }',
    '{ module: ./compiled, params: { x: " made" } }',
    'plain',
  ]
  const { stdout, code } = await railgate(['report', '*.xml', ...plugins.flatMap(line => ['--plugins', line])], { cwd })
  expect(stdout).toMatch(/^pays C1 named object new made\nrefunds C2 named object new made\n(?!::)/)
  expect(code).toBe(0)
})

test('a script imports or requires the package, and every other export', async () => {
  const cwd = folderWith({
    ...RESULTS,
    'node_modules/.keep': '',
    'script.mjs': `
      import { createRequire } from 'node:module'
      const require = createRequire(import.meta.url)
      for (const load of [name => import(name), require]) {
        for (const runner of ['jest', 'vitest', 'mocha', 'jasmine', 'playwright']) await load('railgate/' + runner)
        const { report } = await load('railgate')
        await report({ files: ['*.xml'], plugins: [{ onEnd: ({ verdict }) => console.log(verdict) }] })
      }`,
  })
  symlinkSync(ROOT, `${cwd}/node_modules/railgate`, 'junction')
  expect(await railgate([], { cwd, program: 'script.mjs' })).toMatchObject({ stdout: 'passed\npassed\n', stderr: '' })
})

test('hooks run in order, and TestRail gets the tests as onTest left them', async () => {
  const sandbox = await testRail()
  sandbox.seed(['pays', 'refunds'])
  const calls = []
  const plugin = {
    onStart: ({ params }) => calls.push(params.word),
    onTest: test => (test.name.includes('refunds') ? false : { ...test, status: 'failed' }),
    onResult: test => calls.push(test.cases),
    onEnd(report, { files }) {
      calls.push(report.verdict, files.length > 0)
      report.tests.length = 0
    },
  }
  const report = await reportWith([{ module: plugin, params: { word: 'go' } }], { env: sandbox.env })
  expect(calls).toEqual(['go', [1], 'failed', true])
  expect(sandbox.results()).toMatchObject([{ case_id: 1, status_id: 5 }])
  expect(report.tests).toHaveLength(1)
})

test.each(['onStart', 'onTest', 'onResult', 'onEnd', 'render'])(
  'a failing %s is one problem by default',
  async hook => {
    let ended = false
    const report = await reportWith([{ name: 'printer', [hook]: fail }, { onEnd: () => (ended = true) }])
    expect(report).toMatchObject({ verdict: 'passed', totals: { total: 2 } })
    expect(report.problems.filter(({ kind }) => kind)).toMatchObject([
      { kind: 'delivery', message: expect.stringContaining(`"printer" failed in ${hook}: out of paper.`) },
    ])
    expect(ended).toBe(true)
  },
)

test.each(['onStart', 'onTest'])('under stop, a failing %s ends the job', async hook => {
  await expect(reportWith([{ module: { [hook]: fail }, onFailure: 'stop' }])).rejects.toThrow('out of paper')
})

test.each(['onResult', 'onEnd', 'render'])('under stop, a failing %s fails the saved verdict too', async hook => {
  const cwd = folderWith(RESULTS)
  const report = await reportWith([{ module: { [hook]: fail }, onFailure: 'stop' }], { cwd })
  expect(exitCodeOf(report, { failOn: 'never' })).toBe(2)
  expect(JSON.parse(readFileSync(`${cwd}/railgate-report/report.json`, 'utf8')).verdict).toBe('failed')
})

test('a hook that hangs has failed, and is not asked again', async () => {
  const report = await reportWith([{ onTest: hang }, { module: { onEnd: hang }, onFailure: 'stop' }], { timeout: 1 })
  expect(report).toMatchObject({ verdict: 'failed', totals: { total: 2 } })
  expect(report.problems.map(({ message }) => message).join('\n')).toMatch(
    /no response in 1 second\.\n.*onEnd: no progress/,
  )
})

test.each([
  [{ status: 'green' }, 'status must be one of'],
  [{ tags: [undefined] }, 'tags must be a string'],
  [{ attachments: ['a.png'] }, 'attachments must be { name: string }'],
  [{ properties: [{ name: 'owner' }] }, 'properties must be { name: string, value: string }'],
])('a test that onTest makes invalid with %j stays as it was', async (change, words) => {
  const report = await reportWith([{ onTest: test => ({ ...test, ...change }) }])
  expect(report.tests[0]).toMatchObject({ status: 'passed', tags: [], attachments: [], properties: [] })
  expect(report.problems.at(-1).message).toContain(words)
  expect(report.problems.at(-1).message).toContain('failed 2 times')
})

test.each([
  ['continue', 0, 'Promise.reject(new Error("out of paper"))'],
  ['stop', 2, 'setImmediate(() => { throw new Error("out of paper") })'],
])('under %s, an error that a hook leaves behind is exit code %i, with a report', async (onFailure, exit, work) => {
  const cwd = folderWith({ ...RESULTS, 'stray.mjs': `export function onTest() { ${work} }` })
  const args = ['report', '*.xml', '--plugins', `{ module: stray.mjs, onFailure: ${onFailure} }`]
  const { code, stderr, report } = await railgate(args, { cwd })
  expect(stderr).toContain('"stray.mjs" failed in work that it did not await: out of paper.')
  expect([code, report.totals.passed]).toEqual([exit, 2])
})

test('the error for a module that Node cannot load gives a remedy', async () => {
  const cwd = folderWith({ ...RESULTS, 'a.cjs': 'export default {}', 'b.tsx': 'export default {}' })
  const { stderr } = await railgate(['report', '*.xml', '--plugins', 'a.cjs', '--plugins', 'b.tsx'], { cwd })
  expect(stderr).toMatch(/"a.cjs" failed in loading.*an ES module needs the extension .mjs[^]*"b.tsx".*Compile it/)
})

test.each([
  ['{ module: a.js, onfailure: stop }', 'Did you mean "onFailure"'],
  ['{ module: a.js, onFailure: halt }', 'Use continue or stop'],
  ['{ module: a.js', 'entry 1 is not valid YAML or JSON'],
  ['{ "params": {} }', 'does not specify a module'],
  ['{ module: gone.js, onFailure: stop }', 'no such file or package'],
])('%s is refused', async (line, message) => {
  await expect(reportWith(line)).rejects.toThrow(message)
})
