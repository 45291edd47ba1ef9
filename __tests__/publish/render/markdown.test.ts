import { readFileSync, writeFileSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import MarkdownIt from 'markdown-it'
import { codeBlock, escapeMarkdown, link } from '../../../src/publish/render/markdown/escape.js'
import { renderSummary } from '../../../src/publish/render/markdown/summary.js'
import {
  HOSTILE_TEXT,
  greenReport,
  historyReport,
  hostileReport,
  hugeReport,
  redReport,
  reportOf,
  sampleTest,
} from '../../support/sample-report.js'
import { greenJobsReport, hostileJobsReport, redJobsReport, withJobs } from './sample-jobs.js'

const markdown = new MarkdownIt({ html: true, linkify: true })
// GitHub links no bare domain; `www.` is checked below.
markdown.linkify.set({ fuzzyLink: false })

const SEEDED = { seed: 7, numRuns: 300 }
const COMMENT = { limit: 65_536 }
const PIECES = [
  ...'`~*_[]()<>|\\#@&!$:-+=. \n\r\t"a1é😀',
  ...['```', '~~~', '</details>', '<!--', '&lt;', '    ', '1. ', 'GH-1', 'www.', 'https://', 'example.com', ':tada:'],
]
const awkward = fc.array(fc.constantFrom(...PIECES), { maxLength: 14 }).map(pieces => pieces.join(''))

const tagsOf = text => markdown.render(text).match(/<\/?\w+/g)
const proseOf = text =>
  markdown
    .parse(text, {})
    .flatMap(token => token.children ?? [])
    .map(token => (token.type === 'text' ? token.content : '\0'))
    .join('')

describe('escaping', () => {
  test('any text shows as it was written, as plain text', () => {
    const property = fc.property(awkward, text => {
      fc.pre(text.trim() !== '')
      expect(tagsOf(escapeMarkdown(text))).toEqual(['<p', '</p'])
      expect(proseOf(escapeMarkdown(text)).replaceAll('\u200b', '')).toBe(text.replace(/\s+/g, ' ').trim())
    })
    fc.assert(property, SEEDED)
  })

  test('no text becomes a mention, an issue, an address or an emoji', () => {
    const property = fc.property(awkward, text => {
      expect(proseOf(escapeMarkdown(text))).not.toMatch(/@\w|#\d|\bGH-\d|www\.|:\/\/|:tada:/)
    })
    fc.assert(property, { ...SEEDED, examples: [[HOSTILE_TEXT]] })
  })

  test('a code block can contain any text, with its whitespace', () => {
    const property = fc.property(awkward, text => {
      const contents = markdown.parse(codeBlock(text), {}).map(token => token.content)
      expect(contents).toEqual([`${text.replace(/\r\n?/g, '\n')}\n`])
    })
    fc.assert(property, SEEDED)
  })

  test('no fence is longer than GitHub counts', () => {
    expect(codeBlock('`'.repeat(600))).not.toMatch(/`{200}/)
  })

  test('snake_case stays readable, and colour codes are removed', () => {
    expect(escapeMarkdown('\u001b[31mtest_pays_in_yen\u001b[0m')).toBe('test_pays_in_yen')
  })

  test('only a web URL makes a link, and it cannot end the link early', () => {
    expect(link('run', 'javascript:alert(1)')).toBe('run')
    expect(link('run', 'https://example.com/a (1)')).toBe('[run](https://example.com/a%20%281%29)')
  })
})

describe('the summary', () => {
  const off = { status: 'off', runs: [], plan: null, reason: 'no "testrail-url" was given' }
  const missing = { level: 'error', kind: 'results', message: 'No file matches reports/**/*.xml. Check "files".' }
  const samples = {
    green: () => renderSummary(greenReport(), COMMENT),
    red: () => renderSummary(redReport(), COMMENT),
    history: () => renderSummary(historyReport(), COMMENT),
    'jobs-green': () => renderSummary(greenJobsReport(), COMMENT),
    'jobs-red': () => renderSummary(redJobsReport(), COMMENT),
    hostile: () => renderSummary(hostileReport(), COMMENT),
    cut: () => renderSummary(hugeReport(300, 200), { limit: 9000 }),
    'no-tests': () => renderSummary(reportOf([], { verdict: 'failed', testrail: off, problems: [missing] }), COMMENT),
  }

  test.each(Object.keys(samples))('%s matches its expected file (UPDATE_EXPECTED=1 updates the file)', name => {
    const file = new URL(`expected/summary-${name}.md`, import.meta.url)
    if (process.env.UPDATE_EXPECTED) writeFileSync(file, samples[name]())
    expect(samples[name]()).toBe(readFileSync(file, 'utf8'))
  })

  test('a green build takes three lines', () => {
    expect(samples.green().split('\n').filter(Boolean)).toHaveLength(3)
  })

  test('a green build with a baseline still takes three lines', () => {
    const baseline = { name: 'main', totals: { total: 118, passRate: 100, durationMs: 80_000 } }
    const lines = renderSummary(greenReport({ baseline }), COMMENT).split('\n').filter(Boolean)
    expect(lines).toHaveLength(3)
    expect(lines[1]).toContain('+2 tests, duration −3.2 s against main')
  })

  test('a green build of several jobs shows three lines until the table is expanded', () => {
    const visible = samples['jobs-green']().replace(/<\/summary>.*<\/details>/s, '')
    expect(visible.split('\n').filter(Boolean)).toHaveLength(3)
  })

  test('a single job is neither listed nor named', () => {
    expect(renderSummary(withJobs(redReport(), ['Unit']), COMMENT)).toBe(samples.red())
  })

  test('a diagram in a trace still lines up', () => {
    const fences = markdown.parse(samples.red(), {}).filter(token => token.type === 'fence')
    const { details } = redReport().tests.find(each => each.name === 'pays in yen')
    expect(fences.map(fence => fence.content)).toContainEqual(expect.stringContaining(details))
  })

  test('untrusted text never changes the structure', () => {
    const structure = text =>
      tagsOf(renderSummary(hostileJobsReport(`${text}x\nx${text}`), { ...COMMENT, title: text }))
    const withoutLinks = tags => tags.filter(tag => !/^<\/?a$/.test(tag))
    const plain = structure('a')
    const property = fc.property(awkward, text => {
      // A file name that is not a path in the repository loses its link.
      expect(structure(text).length).toBeLessThanOrEqual(plain.length)
      expect(withoutLinks(structure(text))).toEqual(withoutLinks(plain))
    })
    fc.assert(property, { ...SEEDED, numRuns: 100, examples: [[HOSTILE_TEXT]] })
  })

  test('it fits any limit, says what was cut, and closes every tag', () => {
    const reports = [
      hugeReport(300, 200),
      redReport(),
      hostileReport(),
      historyReport(),
      redJobsReport(),
      greenJobsReport(),
    ]
    const property = fc.property(
      fc.constantFrom(...reports),
      fc.integer({ min: 200, max: 30_000 }),
      (report, limit) => {
        const text = renderSummary(report, { limit })
        expect(Buffer.byteLength(text)).toBeLessThanOrEqual(limit)
        expect(/cut to fit/i.test(text)).toBe(text !== renderSummary(report, { limit: 1e7 }))
        const tags = tagsOf(text)
        expect(tags.filter(tag => tag === '<details').length).toBe(tags.filter(tag => tag === '</details').length)
      },
    )
    fc.assert(property, { ...SEEDED, numRuns: 60 })
  })

  test('thousands of failures do not displace the highest priority or the problems', () => {
    const report = { ...hugeReport(20_000, 5000), problems: [{ level: 'warning', message: 'Case C9 does not exist.' }] }
    const text = renderSummary(report, COMMENT)
    expect(text).toMatch(/Cut to fit: \d+ of 5,000 tests are shown/)
    expect(text).toContain('Case C9 does not exist.')
    expect(text).not.toContain(' · High · ')
  })

  test('a source is linked only where it was found, and a screenshot falls back to the artifact', () => {
    const failure = sampleTest({ status: 'failed', file: 'cart.ts', attachments: [{ name: 'a.png' }] })
    const text = renderSummary(reportOf([failure], { artifactUrl: 'https://example.com/artifact' }), COMMENT)
    expect(text).toContain('· cart.ts · [screenshot](https://example.com/artifact)')
  })

  test('tests without a case are not listed when TestRail is off', () => {
    expect(samples.red()).toContain('shares a list')
    expect(renderSummary(redReport({ testrail: off }), COMMENT)).not.toContain('shares a list')
  })
})
