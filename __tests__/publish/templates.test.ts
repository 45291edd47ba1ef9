import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { report } from '../../src/commands/report.js'
import { prepareJob } from '../../src/commands/prepare-job.js'
import { escapeFor } from '../../src/publish/render/templates/escapes.js'
import { folderWith } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { SILENT } from '../support/log.js'

const ODD = '=1+1 <b> & "quoted" \\ ]]> {{name}} 語'
const RESULTS = junit([
  { name: ODD, properties: [['owner', 'a & b']] },
  { name: 'pays @smoke', failure: 'Expected 1\ngot 2', details: '  at pay (cart.js:1)\n\tat run' },
  { name: 'crashes', inside: '<error message="Boom"/>' },
  { name: 'waits', skipped: 'Not yet' },
  { name: 'retries', inside: '<flakyFailure message="Once"/>' },
])

const run = async (cwd, given) =>
  report(await prepareJob({ files: 'results.xml', ...given }, { cwd, env: {}, log: SILENT }))
const project = files => folderWith({ 'results.xml': RESULTS, ...files })
const exported = (cwd, name) => readFileSync(join(cwd, 'railgate-report/exports', name), 'utf8')
const deliveryProblems = ({ problems }) =>
  problems.filter(({ kind }) => kind === 'delivery').map(({ message }) => message)

test.each([
  ['junit', 'junit.xml', {}],
  ['ctrf', 'ctrf.json', { failed: 2, error: 0 }],
  ['xunit', 'xunit.xml', { failed: 2, error: 0, flaky: 0 }],
])('%s is read back with the same tests', async (templates, name, whatTheFormatLacks) => {
  const cwd = project()
  const first = await run(cwd, { templates })
  const second = await run(cwd, { files: `railgate-report/exports/${name}` })
  expect(first.totals).toMatchObject({ total: 5, passed: 2, failed: 1, error: 1, skipped: 1, flaky: 1 })
  expect(second.totals).toEqual({ ...first.totals, ...whatTheFormatLacks })
  const texts = ({ tests }) => tests.map(test => [test.name, test.classname, test.message, test.details, test.tags])
  expect(texts(second)).toEqual(texts(first))
  expect(second.tests[0].properties).toEqual([{ name: 'owner', value: 'a & b' }])
})

test('xunit puts the class before a name only where the name lacks it', async () => {
  const tests = ['pays', { name: 'Cart adds', classname: 'Cart adds' }, 'Shop.refunds']
  const cwd = project({ 'results.xml': junit(tests) })
  await run(cwd, { templates: 'xunit' })
  const names = exported(cwd, 'xunit.xml').match(/(?<=<test name=")[^"]*/g)
  expect(names).toEqual(['Shop.pays', 'Cart adds', 'Shop.refunds'])
})

test('the log has a line for each test, with its failure under it', async () => {
  const cwd = project()
  await run(cwd, { templates: 'log' })
  expect(exported(cwd, 'tests.log')).toContain('FAIL  Shop › pays @smoke (200 ms)\n        Expected 1\n        got 2\n')
})

test('a broad glob does not read the exported files as results', async () => {
  const cwd = project()
  await run(cwd, { templates: 'JUnit, xunit\nctrf' })
  expect(JSON.parse(exported(cwd, 'ctrf.json')).results.summary.tests).toBe(5)
  expect((await run(cwd, { files: '**/*.{xml,json}' })).totals.total).toBe(5)
})

test.each([
  ['a.html', '=1+1 &lt;b&gt; &amp; &quot;quoted&quot;'],
  ['a.json', '=1+1 <b> & \\"quoted\\" \\\\'],
  ['deep/a.CSV', `"'=1+1 <b> & ""quoted""`],
  ['a.md', '\\=1+1 &lt;b&gt; &amp;'],
  ['a.txt', ODD],
])('a template for %s is escaped for it, however it was saved', async (output, text) => {
  const cwd = project({ 'own.mustache': Buffer.from('\uFEFF{{#tests}}{{name}}\r\n{{/tests}}', 'utf16le') })
  await run(cwd, { templates: `own.mustache => ${output}` })
  expect(exported(cwd, output).slice(0, text.length)).toBe(text)
})

test('any text stays one JSON string, and one CSV cell that is not a formula', () => {
  const staysText = fc.property(fc.string({ unit: fc.constantFrom(...'=+-@\t\r\n ",\\a\0') }), text => {
    expect(JSON.parse(`"${escapeFor('a.json')(text)}"`)).toBe(text)
    expect(parse(escapeFor('a.csv')(text))).toEqual([[expect.not.stringMatching(/^\s*[=+@-]/)]])
  })
  fc.assert(staysText, { seed: 7 })
})

test('a template sees the data and no methods', async () => {
  const cwd = project({ own: '[{{constructor}}{{tests.pop}}{{#toString}}x{{/toString}}]{{tests.length}}' })
  await run(cwd, { templates: 'own => a.txt' })
  expect(exported(cwd, 'a.txt')).toBe('[]5')
})

test('a broken or missing template does not affect the others', async () => {
  const cwd = project({ broken: 'a\n{{#tests}}{{/gates}}\n\n' })
  expect(deliveryProblems(await run(cwd, { templates: 'broken => a.txt\ngone => b.txt\nlog' }))).toEqual([
    'Could not write a.txt from broken: Unclosed section "tests" on line 2.',
    expect.stringContaining('b.txt from gone: the file does not exist'),
  ])
  expect(exported(cwd, 'tests.log')).toContain('crashes')
})

test('only an input may name a template outside the workspace', async () => {
  const outside = `${join(folderWith({ own: '{{totals.total}}' }), 'own')} => a.txt`
  const rules = `templates:\n  - ${outside}\n  - .env => b.txt\n  - own => c.txt`
  const cwd = project({ 'railgate.yml': rules, '.env': 'A=1', own: 'fine' })
  const rejection = expect.stringContaining('only use templates that are inside the workspace')
  expect(deliveryProblems(await run(cwd))).toEqual([rejection, rejection])
  expect(existsSync(join(cwd, 'railgate-report/exports/a.txt'))).toBe(false)
  expect(exported(cwd, 'c.txt')).toBe('fine')

  const other = project()
  await run(other, { templates: outside })
  expect(exported(other, 'a.txt')).toBe('5')
})

test.each([
  ['junt', 'Did you mean "junit"?'],
  ['own =>', 'is not valid. Use the format TEMPLATE => OUTPUT'],
  ['own => ../a.txt', 'not a valid file name inside the output folder'],
  ['own => /a.txt', 'not a valid file name inside the output folder'],
  ['junit\nown => junit.xml', 'would be written twice'],
])('templates: %j is rejected', async (templates, words) => {
  await expect(run(project(), { templates })).rejects.toThrow(words)
})

const warnings = ({ problems }) => problems.map(({ message }) => message).filter(message => message.startsWith('own'))

test('a template reads properties as a rule does', async () => {
  const properties = [
    ['Owner', 'a'],
    ['owner', 'b'],
    ['team.name', 'c'],
  ]
  const cwd = project({
    'results.xml': junit([{ name: 'pays', properties }, 'ships']),
    own: '{{#tests}}[{{property.OWNER}}|{{property.team.name}}{{^property.jira}}!{{/property.jira}}]{{/tests}}{{build.step}}{{build.shard.index}}',
  })
  expect(warnings(await run(cwd, { templates: 'own => a.txt' }))).toEqual([])
  expect(exported(cwd, 'a.txt')).toBe('[a, b|c!][|!]')
})

test('a misspelt name in a template warns once', async () => {
  const cwd = project({ own: '{{totals.pased}}{{#tests}}{{nme}}{{property.ownr}}{{/tests}}{{#gats}}{{/gats}}' })
  expect(warnings(await run(cwd, { templates: 'own => a.txt' }))).toEqual([
    expect.stringMatching(/{{totals.pased}}.*"totals.passed"/),
    expect.stringMatching(/{{nme}}.*"name"/),
    expect.stringMatching(/{{gats}}.*"gates"/),
    expect.stringMatching(/{{property.ownr}}.*"owner"/),
  ])
})

test('the log includes steps', async () => {
  const properties = [
    ['testrail_result_step', 'passed:Open the cart'],
    ['testrail_result_step', 'failed:Pay'],
  ]
  const cwd = project({ 'results.xml': junit([{ name: 'pays', failure: 'Declined', properties }]) })
  await run(cwd, { templates: 'log' })
  expect(exported(cwd, 'tests.log')).toContain(
    '        - passed: Open the cart\n        - failed: Pay\n        Declined\n',
  )
})
