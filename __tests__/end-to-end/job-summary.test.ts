import { expect, test } from '@jest/globals'
import { junit, numbered } from '../support/junit.js'
import { gitHub } from '../support/railgate.js'

const folded = (summary, title) => summary.split(`<summary>${title}</summary>`)[1]?.split('</details>')[0].trim()
const skipped = name => ({ name, skipped: 'later' })

async function compared(before, after) {
  const github = await gitHub()
  const { report } = await github.action(junit(before), { event: 'push', inputs: { artifact: 'off' } })
  const files = { 'results.xml': junit(after), 'base.json': JSON.stringify(report) }
  return { github, ...(await github.action(files, { inputs: { baseline: 'base.json', artifact: 'off' } })) }
}

test('the job summary lists changed tests, slow tests and suites, and the comment does not', async () => {
  const slow = { name: '<img> | @all', classname: 'Cart', time: 9 }
  const { github, summary, report } = await compared(
    ['stays', 'goes', 'pauses', 'C1 old name', skipped('waits'), skipped('returns')],
    ['stays', skipped('pauses'), 'C1 new name', skipped('waits'), 'returns', slow, skipped('draft')],
  )
  const escaped = 'Cart › &lt;img&gt; \\| @&#8203;all'
  expect(report.tests.filter(each => each.added).map(each => each.name)).toEqual([slow.name, 'draft'])
  expect(folded(summary, 'Added tests (2)')).toBe(`- ${escaped}\n- Shop › draft`)
  expect(folded(summary, 'Removed tests (1)')).toBe('- Shop › goes')
  expect(folded(summary, 'Newly skipped tests (1)')).toBe('- Shop › pauses')
  expect(folded(summary, 'Slowest tests').split('\n')[2]).toContain(`| ${escaped} | 9`)
  expect(folded(summary, 'Suites (2)')).toContain('| Shop | 6 | 3 | 0 | 3 |')
  expect(github.comments.at(-1).body).not.toMatch(/Added tests|Slowest|Suites/)
})

test('the lists are cut, and the summary stays within its limit', async () => {
  const failing = n => ({
    name: `${n} ${'@&'.repeat(100)}`,
    classname: `${n}`,
    failure: `${n}`,
    details: `${n}界`.repeat(800),
  })
  const { summary } = await compared(['stays'], ['stays', ...numbered(400, failing)])
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024)
  expect(folded(summary, 'Added tests (400)')).toMatch(/of 400 tests are shown/)
  expect(folded(summary, 'Suites (401)')).toMatch(/50 of 401 suites are shown/)
})
