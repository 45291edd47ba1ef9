import { truncateSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { interpretationsOf } from '../../src/read/documents.js'
import { UserError } from '../../src/lib/errors.js'
import { folderWith } from '../support/folder.js'
import { fixture, readFiles, readFolder, suiteOf, testsIn } from '../support/results.js'

const GOOD = suiteOf('<testcase name="pays"/>')
const error = message => ({ level: 'error', kind: 'results', message: expect.stringMatching(message) })

describe('bad input', () => {
  test.each([
    [undefined, /^No result files were given/],
    [['out/*.xml'], /^No file matches "out\/\*.xml"/],
    [['a.xml,b.xml'], /each glob on its own line/],
    [['good.xml', 'e2e.xml'], /^No file matches "e2e.xml"/],
  ])('files: %j is an error', async (files, message) => {
    expect((await readFiles({ 'good.xml': GOOD }, { files })).problems).toEqual([error(message)])
  })

  test('a wildcard pattern that matches nothing is a warning', async () => {
    const { problems } = await readFiles({ 'good.xml': GOOD }, { files: ['*.xml', 'e2e/*.xml'] })
    expect(problems).toMatchObject([{ level: 'warning' }])
  })

  test.each([
    ['is empty', ' \n'],
    ['is cut off', GOOD.slice(0, -5)],
    ['is cut off', `${GOOD}\n<testsuite name="Next"><testcase`],
    ['does not contain XML', 'Segmentation fault'],
    ['is not well-formed XML \\(line 3: ', `log\n${suiteOf('\n<testcase></failure>')}`],
    ['has elements nested deeper than the limit of 500 levels', '<testsuite>'.repeat(600) + '</testsuite>'.repeat(600)],
  ])('a file that %s is reported, and the other files are still read', async (cause, content) => {
    const { tests, problems } = await readFiles({ 'out/bad.xml': content, 'out/good.xml': GOOD })
    expect(problems).toEqual([error(`^out/bad.xml ${cause}`)])
    expect(tests).toMatchObject([{ name: 'pays', resultFile: 'out/good.xml' }])
  })

  test('a file over the size limit is rejected without being read', async () => {
    const folder = folderWith(['big.xml'])
    truncateSync(join(folder, 'big.xml'), 401 * 2 ** 20)
    expect((await readFolder(folder)).problems).toEqual([error(/^big.xml is larger than the limit of 400 MB/)])
  })

  test('files that are not results get one notice', async () => {
    const { problems } = await readFiles({
      'good.xml': GOOD,
      'pom.xml': '<project><name>shop</name></project>',
      'testng.xml': '<!DOCTYPE suite SYSTEM "testng-1.0.dtd">\n<suite name="all"/>',
      'package.json': '{}',
      'index.html': '<html><br></html>',
      'shot.png': '\x89PNG',
    })
    expect(problems).toEqual([
      { level: 'notice', code: 'unknown-format', message: expect.stringMatching(/^Skipped 5 files/) },
    ])
  })

  test.each(['pytest', 'playwright', 'surefire'])('the %s file is rejected wherever it is cut', name => {
    const xml = fixture(name).trimEnd()
    const rejected = length => void expect(() => [...interpretationsOf(xml.slice(0, length))]).toThrow(UserError)
    fc.assert(fc.property(fc.nat(xml.length - 1), rejected), { seed: 1, numRuns: 200 })
  })
})

test('every document in a file is read', async () => {
  expect(await testsIn(`${fixture('go')}next\n\uFEFF${fixture('jest')}`)).toHaveLength(5)
})

test('its own output is not read again, but results beside it are', async () => {
  const files = { 'out/report.json': '{}', 'out/attachments/page.xml': '<cut', 'out/unit.xml': GOOD }
  expect(await readFiles(files, { output: 'out' })).toMatchObject({ tests: [{ name: 'pays' }], problems: [] })
})

describe('repeats', () => {
  const [passed, failed, skipped] = ['', '<failure/>', '<skipped/>'].map(end => `<testcase name="a">${end}</testcase>`)
  const merge = { mergeRepeats: true }

  test('are separate tests, with a notice that names the setting', async () => {
    expect(await readFiles({ 'a.xml': fixture('gradle') })).toMatchObject({
      tests: [{ status: 'failed' }, { status: 'passed' }],
      problems: [{ level: 'notice', message: expect.stringContaining('merge-repeats') }],
    })
  })

  test.each([
    [
      failed + failed + passed,
      { status: 'passed', flaky: true, attempts: [{ status: 'failed' }, { status: 'failed' }] },
    ],
    [failed + skipped, { status: 'failed' }],
    [skipped + passed, { status: 'passed', flaky: false }],
  ])('merge in order: %s', async (testcases, merged) => {
    expect(await testsIn(suiteOf(testcases), merge)).toMatchObject([merged])
  })

  test.each([
    ['a failure after a pass', suiteOf(passed + failed), 2],
    ['two passes', suiteOf(passed + passed), 2],
    ['a skip after a pass', suiteOf(failed + passed + skipped), 3],
    ["Gradle's rows of two methods", suiteOf((failed + passed).replaceAll('"a"', '"[2] 2"')), 2],
    ['two Jest tests', `<testsuites name="jest tests">${suiteOf(failed + passed)}</testsuites>`, 2],
  ])('are not retries: %s', async (_, xml, length) => {
    expect((await testsIn(xml, merge)).map(({ flaky }) => flaky)).toEqual(Array(length).fill(false))
  })

  test("pytest's empty earlier attempt counts as a failure", async () => {
    expect(await testsIn(`<testsuite name="pytest">${passed + passed}</testsuite>`, merge)).toMatchObject([
      { flaky: true },
    ])
  })

  test('a merged test keeps the position of its first run', async () => {
    const [b, c] = ['b', 'c'].map(name => `<testcase name="${name}"/>`)
    const tests = await testsIn(suiteOf(b + failed + c + passed), merge)
    expect(tests.map(({ name }) => name)).toEqual(['b', 'a', 'c'])
  })

  test('never merge across files', async () => {
    expect((await readFiles({ 'a.xml': suiteOf(failed), 'b.xml': suiteOf(passed) }, merge)).tests).toHaveLength(2)
  })
})
