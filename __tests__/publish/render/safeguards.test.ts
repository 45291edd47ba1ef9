import { readFileSync, writeFileSync } from 'node:fs'
import { stripVTControlCharacters } from 'node:util'
import { expect, test } from '@jest/globals'
import MarkdownIt from 'markdown-it'
import { chatMessage } from '../../../src/publish/render/chat-message.js'
import { renderReportPage } from '../../../src/publish/render/html/report-page.js'
import { renderSummary } from '../../../src/publish/render/markdown/summary.js'
import { renderTerminal } from '../../../src/publish/render/terminal/report-text.js'
import { describeInBrowser } from '../../support/browser.js'
import { folderWith } from '../../support/folder.js'
import { junit } from '../../support/junit.js'
import { railgate } from '../../support/railgate.js'
import { CRASH, crashedReport, hostileSafeguardsReport, loggedReport } from './sample-safeguards.js'

const summaryOf = (report, limit = 65_536) => renderSummary(report, { limit })
const terminalOf = report => `${renderTerminal(report, { color: false, width: 100 })}\n`
const pageOf = async report => [...(await renderReportPage(report, async () => undefined))].join('')
const times = (text, part) => text.split(part).length - 1

test.each([
  ['expected/summary-crashed.md', () => summaryOf(crashedReport())],
  ['expected/summary-logged.md', () => summaryOf(loggedReport())],
  ['terminal/expected/crashed.txt', () => terminalOf(crashedReport())],
])('%s is as expected (UPDATE_EXPECTED=1 updates the file)', (path, render) => {
  const file = new URL(path, import.meta.url)
  if (process.env.UPDATE_EXPECTED) writeFileSync(file, render())
  expect(render()).toBe(readFileSync(file, 'utf8'))
})

test('a passing build with a logged safeguard, a skipped gate and a missing test shows three lines', () => {
  const visible = summaryOf(loggedReport()).replace(/<\/summary>.*<\/details>/s, '')
  expect(visible.split('\n').filter(Boolean)).toHaveLength(3)
})

test('a problem that a safeguard only counts is still listed', () => {
  const report = crashedReport()
  report.problems.push({ level: 'error', code: 'test-command', message: 'Shard 4/4 was cancelled.' })
  expect(summaryOf(report)).toContain('Shard 4/4 was cancelled.')
})

test('lists of missing tests are bounded', async () => {
  const report = crashedReport()
  report.missing = Array(5000).fill(report.missing[0])
  expect(summaryOf(report)).toContain('100 of 5,000 tests are shown')
  expect(Buffer.byteLength(summaryOf({ ...loggedReport(), missing: report.missing }, 3000))).toBeLessThanOrEqual(3000)
  expect(terminalOf(report)).toContain('… and 4,990 more')
  expect(chatMessage(report).gates.at(-1)).toBe('and 4,997 more missing tests')
  expect(await pageOf(report)).toContain('4,800 more missing tests')
})

test('a chat message has the reason, the remedy and the most important missing tests', () => {
  const { title, gates } = chatMessage(crashedReport())
  expect(title).toBe('❌ Failed: the test command failed, and 1 of 2 gates failed')
  expect(gates[0]).toBe(`❌ Test command failed: ${CRASH}`)
  expect(gates).toContain('Missing: Checkout › pays in yen (Critical, C41, skipped)')
})

test('untrusted text in a safeguard or a missing test stays text', () => {
  const tags = report => new MarkdownIt({ html: true }).render(summaryOf(report)).match(/<\/?\w+/g)
  const hostile = hostileSafeguardsReport()
  expect(tags(hostile)).toEqual(tags(hostileSafeguardsReport('plain')))
  expect(terminalOf(hostile)).not.toMatch(/^\s*::/m)
  expect(terminalOf(hostile)).toBe(stripVTControlCharacters(terminalOf(hostile)))
  expect(chatMessage(hostile).gates.join(' ')).not.toMatch(/\n|@octocat|:\/\//)
})

test('a crash is explained once on the terminal, and once in each file', async () => {
  const cwd = folderWith({ 'junit.xml': junit(['adds an item']) })
  const { stdout, stderr } = await railgate(['report', 'junit.xml', '--test-outcome', '1'], { cwd })
  const [summary, page] = ['summary.md', 'report.html'].map(name =>
    readFileSync(`${cwd}/railgate-report/${name}`, 'utf8'),
  )
  expect(summary).toContain('Railgate: failed because the test command failed\n')
  for (const text of [stdout + stderr, summary, page]) expect(times(text, 'the results contain no failure')).toBe(1)
})

describeInBrowser('safeguards in report.html', open => {
  test('the page shows remedies, and links missing tests to their cases', async () => {
    const page = await open(await pageOf(crashedReport()))
    expect(await page.getByText(CRASH).count()).toBe(1)
    const first = page.locator('section', { hasText: 'Missing tests (14)' }).locator('tbody tr').first()
    expect(await first.innerText()).toMatch(/pays in yen.*Critical\s+C41\s+skipped/s)
    expect(await first.getByRole('link').getAttribute('href')).toMatch(/cases\/view\/41$/)
  })

  test('untrusted text adds no element', async () => {
    const elements = async report => (await open(await pageOf(report))).locator('main *').count()
    expect(await elements(hostileSafeguardsReport())).toBe(await elements(hostileSafeguardsReport('plain')))
  })
})
