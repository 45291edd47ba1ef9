import assert from 'node:assert/strict'
import { appendFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { digits, timeRatio } from '../figures.js'
import { checkedReport, junit, numbered, sampleTest, write } from '../inputs.js'
import { inTurns, node, nodeWithMemory, RAILGATE } from '../measure.js'

const TESTS_A_FILE = 100

function jestFile(tests) {
  const assertionResults = tests.map(({ classname, name, fails }) => ({
    ancestorTitles: [classname],
    fullName: `${classname} ${name}`,
    title: name,
    status: fails ? 'failed' : 'passed',
    duration: 42,
    failureMessages: fails ? ['Error: expected 200 but was 502'] : [],
  }))
  return { name: `${tests[0].classname}.test.js`, status: 'failed', assertionResults }
}

function jest(tests) {
  const files = numbered(tests.length / TESTS_A_FILE, n => tests.slice((n - 1) * TESTS_A_FILE, n * TESTS_A_FILE))
  return JSON.stringify({ numTotalTests: tests.length, wasInterrupted: false, testResults: files.map(jestFile) })
}

/** Ten times the tests, in the results and in the baseline. */
const growth = (format, file, contentOf) => async folder => {
  const jobs = []
  for (const total of [10_000, 100_000]) {
    const cwd = join(folder, String(total))
    const job = (...flags) => nodeWithMemory([RAILGATE, 'report', file, ...flags], { cwd, exitCode: 1 })
    write(cwd, file, contentOf(numbered(total, sampleTest)))
    await job()
    renameSync(join(cwd, 'railgate-report/report.json'), join(cwd, 'baseline.json'))
    jobs.push(() => job('--baseline', 'baseline.json'))
  }
  const [small, large] = await inTurns(2, jobs)
  assert.ok(checkedReport(join(folder, '100000'), 100_000).baseline)
  const [name, baseline] = [`100,000 tests in ${format} with a baseline file`, 'a tenth of the tests']
  const beside = `${digits(large.peakMb)} MB; ${baseline}: ${digits(small.peakMb)} MB`
  return [
    timeRatio(name, { of: large, to: small, baseline, limit: 12 }),
    { name: `${name}, memory`, value: large.peakMb / small.peakMb, limit: 12, unit: '×', beside },
  ]
}

async function tooManyTests(cwd) {
  const assertion = { ancestorTitles: ['Checkout'], title: 'pays by card'.padEnd(115, '.'), status: 'passed' }
  const file = JSON.stringify({ name: 'a.test.js', assertionResults: numbered(10_000, () => assertion) })
  write(cwd, 'jest.json', `{"numTotalTests":1900000,"testResults":[${file}`)
  for (let files = 1; files < 190; files++) appendFileSync(join(cwd, 'jest.json'), `,${file}`)
  appendFileSync(join(cwd, 'jest.json'), ']}')
  const { ms, peakMb } = await nodeWithMemory([RAILGATE, 'report', 'jest.json'], { cwd, exitCode: 2 })
  assert.match(checkedReport(cwd, 0).problems[0].message, /more than 500,000 tests/)
  const name = 'Refusing 1.9 million tests in Jest JSON'
  return [
    { name, value: ms / 1000, limit: 5, unit: ' s', beside: 'the limit is 500,000 tests' },
    { name: `${name}, memory`, value: peakMb, limit: 300, unit: ' MB', beside: 'the file has 340 MB' },
  ]
}

async function tooManyRules(cwd) {
  const rules = numbered(25_000, number => `  'name matches order ${number} by': { priority: High }`)
  write(cwd, 'railgate.yml', ['project: Webshop', 'rules:', ...rules].join('\n'))
  write(cwd, 'junit.xml', junit(numbered(10, sampleTest)))
  const { ms } = await node([RAILGATE, 'report', 'junit.xml'], { cwd, exitCode: 2 })
  const beside = 'the limit is 20,000 rules'
  return [{ name: 'Refusing 25,000 rules', value: ms / 1000, limit: 5, unit: ' s', beside }]
}

export const limits = [
  growth('JUnit XML', 'junit.xml', junit),
  growth('Jest JSON', 'jest.json', jest),
  tooManyTests,
  tooManyRules,
]
