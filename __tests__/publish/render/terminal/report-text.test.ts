import { readFileSync, writeFileSync } from 'node:fs'
import { stripVTControlCharacters } from 'node:util'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { renderTerminal } from '../../../../src/publish/render/terminal/report-text.js'
import {
  greenReport,
  historyReport,
  hostileReport,
  hugeReport,
  redReport,
  reportOf,
  sampleTest,
} from '../../../support/sample-report.js'
import { hostileJobsReport, redJobsReport, withJobs } from '../sample-jobs.js'

const render = (report, options = {}) => renderTerminal(report, { color: false, width: 100, ...options })

test('a red report shows gates, failures, verdict and link', () => {
  expect(`${render(redReport())}\n`).toBe(readFileSync(new URL('expected/red.txt', import.meta.url), 'utf8'))
})

test('with a baseline, it shows what changed, and a shared cause once', () => {
  const file = new URL('expected/history.txt', import.meta.url)
  if (process.env.UPDATE_EXPECTED) writeFileSync(file, `${render(historyReport())}\n`)
  expect(`${render(historyReport())}\n`).toBe(readFileSync(file, 'utf8'))
})

test('several jobs get a row each, and a failure names its job', () => {
  const file = new URL('expected/jobs.txt', import.meta.url)
  if (process.env.UPDATE_EXPECTED) writeFileSync(file, `${render(redJobsReport())}\n`)
  expect(`${render(redJobsReport())}\n`).toBe(readFileSync(file, 'utf8'))
  expect(render(withJobs(redReport(), ['Unit']))).toBe(render(redReport()))
})

test("a job's name cannot start a line or set a colour", () => {
  const text = render(hostileJobsReport(), { width: 1000 })
  expect(text).not.toMatch(/^\s*::/m)
  expect(text).toBe(stripVTControlCharacters(text))
})

test('colour changes nothing but the colour', () => {
  const coloured = render(redReport(), { color: true })
  expect(coloured).toContain('\u001b[31m')
  expect(stripVTControlCharacters(coloured)).toBe(render(redReport()))
})

test('a plan is linked, and so is each of its runs', () => {
  const report = greenReport()
  report.testrail.plan = { id: 3, name: 'Nightly', url: 'https://example.testrail.io/plan' }
  expect(render(report)).toMatch(
    /✓ Passed · 120 passed\nTestRail plan "Nightly": https:\S+plan\nTestRail run "saved-cards @ 4f2a9c1": \S+58$/,
  )
})

test('a long list of failures is cut, and says so', () => {
  const text = render(hugeReport(500, 500))
  expect(text).toContain('… and 480 more')
  expect(text.split('\n').length).toBeLessThan(80)
})

test('long names and messages fit the width', () => {
  const failure = sampleTest({ status: 'failed', name: 'n'.repeat(200), message: 'm'.repeat(200) })
  const lines = render(reportOf([failure]), { width: 60 }).split('\n')
  expect(lines.filter(line => line.endsWith('…')).map(line => line.length)).toEqual([60, 60])
})

test('a dry run lists each test with its case and status, and the changes', () => {
  const tests = [
    sampleTest({ name: 'adds', cases: [12, 13], postedAs: 'Passed' }),
    sampleTest({ name: '削除する', newCase: true, postedAs: 'Retest' }),
    sampleTest({ name: 'shares', unmapped: true }),
  ]
  const testrail = { status: 'dry-run', runs: [], plan: null, changes: ['Create 1 case.'] }
  expect(render(reportOf(tests, { testrail })).split('\n')).toEqual([
    'Dry run',
    '  Test             Case      Status',
    '  Cart › adds      C12, C13  Passed',
    '  Cart › 削除する  new       Retest',
    '  Cart › shares    unmapped  passed, not posted',
    '',
    'What would change in TestRail',
    '  - Create 1 case.',
    '',
    '✓ Passed · 3 passed',
    'Dry run: nothing was written to TestRail.',
  ])
})

test('a dry run has its table with TestRail off, too', () => {
  const report = reportOf([sampleTest()], { testrail: { status: 'off', runs: [], plan: null } })
  expect(render(report)).not.toContain('adds an item')
  expect(render(report, { dryRun: true })).toContain('adds an item')
})

test('no control character or workflow command gets through', () => {
  const piece = fc.constantFrom(
    '\u001b',
    '[2J',
    ']0;x',
    '\u0007',
    '\u009b',
    '\r',
    '\n',
    '\b',
    '\u202e',
    '::',
    '##[',
    '#',
    ' ',
    'a',
  )
  fc.assert(
    fc.property(fc.string({ unit: piece }), text => {
      for (const line of render(hostileReport(text), { dryRun: true }).split('\n')) {
        expect(line).not.toMatch(/[\p{Cc}\u202e]|^\s*::|##\[/u)
      }
    }),
    { seed: 1, numRuns: 200 },
  )
})
