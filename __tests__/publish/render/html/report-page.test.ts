import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { renderReportPage } from '../../../../src/publish/render/html/report-page.js'
import {
  greenReport,
  hostileReport,
  hugeReport,
  redReport,
  reportOf,
  sampleBuild,
  sampleTest,
} from '../../../support/sample-report.js'

const MB = 1024 * 1024
const png = (size = 16) => Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex')], size)
const render = async (report, files = {}) =>
  [...(await renderReportPage(report, async ({ name }) => files[name]))].join('')
const textOf = html =>
  html
    .split('<body>')[1]
    .split('<template')[0]
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ')
const tagsOf = html => html.match(/<\/?[a-z!][\w-]*/gi)
const withFiles = names =>
  reportOf([sampleTest({ status: 'failed', attachments: names.map(name => ({ name, saved: `attachments/${name}` })) })])

test('a red page says why, then gives gates, priorities and failures', async () => {
  const text = textOf(await render(redReport({ problems: [{ level: 'warning', message: 'C9 is unknown.' }] })))
  expect(text).toContain('Failed: 1 of 4 gates failed Critical failures: 2 (at most 0).')
  expect(text).toContain('Medium failures at most 0 1 warned')
  expect(text).toContain('Critical 29 2 0 High 30 0 0 Medium 29 1 1 Low 29 1 0 No priority 1 0 0')
  expect(text).toContain('Problems C9 is unknown.')
  expect(text).toContain('2 steps Fill the cart Pay Wrong total')
  expect(text).toContain('Attempt 1: failed 5.1 s Expected 2 items, found 0 Attempt 2: passed')
  expect(text).toMatch(/Blocking failures 2.*Other failures 1.*Flaky tests 1.*Quarantined failures 1.*All tests 123/)
})

test('a green page has no empty sections', async () => {
  expect(textOf(await render(greenReport()))).not.toMatch(/Problems|Blocking|Other failures|Flaky tests/)
})

test('a page without tests says so and offers no filters', async () => {
  const html = await render(reportOf([], { verdict: 'failed' }))
  expect(textOf(html)).toContain('Failed: no tests were found')
  expect(html).not.toMatch(/<form|NaN/)
})

test('a source is linked only when it was found in the repository', async () => {
  const failure = (file, inRepository) => sampleTest({ status: 'failed', file, line: 3, inRepository })
  const html = await render(reportOf([failure('found.ts', true), failure('lost.ts', false)]))
  expect(html).toContain('/found.ts#L3"')
  expect(html).toContain('lost.ts:3')
  expect(html).not.toContain('/lost.ts')
})

test('only web URLs and files next to the page become links', async () => {
  const url = 'javascript:alert(1)'
  const attachments = [url, '//example.com/a', '../a'].map(saved => ({ name: 'a', saved }))
  const html = await render(
    reportOf([sampleTest({ status: 'failed', cases: [1], testId: 1, file: 'a.ts', inRepository: true, attachments })], {
      build: sampleBuild({ url, repositoryUrl: url }),
      testrail: { status: 'uploaded', url, runs: [{ id: 1, name: 'Run', url }], plan: null },
    }),
  )
  expect(html).not.toMatch(/<a |javascript:|example\.com/)
})

test('images are detected by their content, and other files are linked', async () => {
  const files = { 'a.txt': png(), 'b.png': Buffer.from('ffd8ffe0', 'hex'), 'c #1.png': Buffer.from('<svg></svg>') }
  const html = await render(withFiles([...Object.keys(files), 'gone.png']), files)
  expect(html.match(/data:image\/\w+/g)).toEqual(['data:image/png', 'data:image/jpeg'])
  expect(html.match(/(?<=href=")\.[^"]*/g)).toEqual(['./attachments/c%20%231.png', './attachments/gone.png'])
})

test('images over the size limit are linked, and the page says so', async () => {
  const files = Object.fromEntries([4, 3, 3, 3, 3, 3].map((size, n) => [`${n}.png`, png(size * MB)]))
  const html = await render(withFiles(Object.keys(files)), files)
  expect(html.match(/(?<=href=")\.[^"]*/g)).toEqual(['./attachments/0.png', './attachments/5.png'])
  expect(html.includes('embedded up to 12 MB')).toBe(true)
})

test('the traces of many failures share a budget', async () => {
  const html = await render(hugeReport(10_000, 10_000))
  expect(html.length).toBeLessThan(12 * MB)
  expect(html.includes('Expected 9999 to be 10000')).toBe(true)
})

test('no text adds or removes a tag', async () => {
  const piece = fc.constantFrom('<', '>', '"', "'", '&', '</script>', '<!--', '<b>', '</pre>', '</title>', 'a', ' ')
  const plain = tagsOf(await render(hostileReport('text')))
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: piece }), async text => {
      expect(tagsOf(await render(hostileReport(`a${text}z`)))).toEqual(plain)
    }),
    { seed: 1, numRuns: 40 },
  )
})
