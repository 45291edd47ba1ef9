import { expect, test } from '@jest/globals'
import { folderWith } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { COMMIT, railgate, testRail } from '../support/railgate.js'

const [BLOCKED, FAILED] = [2, 5]
const RULES = `knownFailures:
  - { test: name ~ refund, errors: [gateway timeout, <504>], status: Blocked, defects: SHOP-12, until: 2999-01-31 }
  - { test: classname = shop.Mail, errors: no_route, status: Failed, defects: SHOP-13 }
  - { errors: stale, status: Blocked, defects: SHOP-1, until: 2020-01-31 }
`
const TIMEOUT = { failure: 'Gateway timeout', details: 'HTTP <504>\n\n  at pay.js:1' }
const REFUNDS = { name: 'C1 refunds', ...TIMEOUT }

const command = (sandbox, args, files = { 'railgate.yml': RULES }) =>
  railgate([...args, '--branch', 'main', '--commit', COMMIT, '--json'], { cwd: folderWith(files), env: sandbox.env })
const posted = (sandbox, from = 0) =>
  sandbox
    .results()
    .slice(from)
    .map(({ case_id, status_id, defects }) => [case_id, status_id, defects ?? null])

async function seeded(options = {}) {
  const sandbox = await testRail(options)
  sandbox.seed([
    'Money back',
    'Refund twice',
    'Lists',
    { title: 'Sends', custom_automation_id: 'shop.Mail.test_send[a.b]' },
  ])
  return sandbox
}

test('a known failure is posted as such, and hides neither another failure of its case nor an expired one', async () => {
  const sandbox = await seeded()
  const tests = [
    REFUNDS,
    { name: 'C2 refunds', ...TIMEOUT },
    { name: 'C2 refunds again', failure: 'wrong sum' },
    { name: 'C3 lists', failure: 'stale' },
  ]
  const { code, report } = await sandbox.report({ 'results.xml': junit(tests), 'railgate.yml': RULES })
  expect(posted(sandbox)).toEqual([
    [1, BLOCKED, 'SHOP-12'],
    [2, FAILED, null],
    [3, FAILED, null],
  ])
  expect(sandbox.results().map(({ comment }) => comment.includes('· known ·'))).toEqual([true, false, false])
  expect([code, report.gates[0].actual]).toEqual([1, 2])
  expect(report.problems.filter(({ message }) => message.startsWith('railgate.yml:4: '))).toHaveLength(1)
})

test.each([
  ['a stage', []],
  ['a shard', ['--shard', '1/1']],
])('finish learns of a known failure from %s', async (_, flags) => {
  const known = { defects: 'SHOP-12', until: '2999-01-31' }
  const sandbox = await seeded()
  await sandbox.report({ 'results.xml': junit([REFUNDS, 'C3 lists']), 'railgate.yml': RULES }, flags)
  const { code, report } = await command(sandbox, ['finish'], {})
  expect([code, report.tests.find(({ status }) => status === 'failed').known]).toEqual([0, known])
})

test('a saved report keeps its known failures, without the rules file', async () => {
  const sandbox = await seeded()
  const cwd = folderWith({ 'results.xml': junit([REFUNDS, 'C3 lists']), 'railgate.yml': RULES })
  const saved = await railgate(['report', 'results.xml'], { cwd })
  const { code } = await command(sandbox, ['report', 'saved.json'], { 'saved.json': JSON.stringify(saved.report) })
  expect([saved.code, code, posted(sandbox)[0]]).toEqual([0, 0, [1, BLOCKED, 'SHOP-12']])
})

test.each(['markdown', 'html'])(
  "analyze marks Railgate's %s results once, and finish respects the marks",
  async textFormat => {
    const sandbox = await seeded({ textFormat })
    const tests = [
      REFUNDS,
      { name: 'C2 refunds', ...TIMEOUT },
      { name: 'C2 sums', ...TIMEOUT },
      { name: 'C3 lists', failure: 'stale' },
    ]
    await sandbox.report(junit(tests), ['--shard', '1/1', '--text-format', textFormat])
    const before = sandbox.results().length
    const outcomes = async () => (await command(sandbox, ['analyze'])).report.tests.map(({ outcome }) => outcome)
    expect(await outcomes()).toEqual(['marked', 'unknown', 'expired'])
    expect(await outcomes()).toEqual(['already-marked', 'unknown', 'expired'])
    expect(posted(sandbox, before)).toEqual([[1, BLOCKED, 'SHOP-12']])
    const { report } = await command(sandbox, ['finish'])
    expect(report.tests.filter(({ known }) => known).map(({ name }) => name)).toEqual(['C1 refunds'])
  },
)

test("analyze reads a person's and trcli's comments, and marks once through a lost reply", async () => {
  const sandbox = await seeded()
  const { id } = sandbox.call('add_run/1', { suite_id: 1, name: 'By hand' })
  const results = [
    { case_id: 1, status_id: FAILED, comment: 'gateway timeout <504>' },
    { case_id: 2, status_id: FAILED, comment: '<p>Saw a <b>gateway</b>&nbsp;timeout</p><p>&lt;504&gt;</p>' },
    { case_id: 2, comment: 'Looking into it.' },
    { case_id: 3, status_id: FAILED, comment: 'stale' },
    { case_id: 3, status_id: 1 },
    { case_id: 4, status_id: FAILED, comment: 'Type: OSError\nMessage: no_route\nText: at mail.py:3' },
  ]
  sandbox.call(`add_results_for_cases/${id}`, { results })
  const analyze = (...flags) => command(sandbox, ['analyze', '--run-id', String(id), ...flags])

  const dry = await analyze('--dry-run')
  expect([dry.report.tests.map(({ outcome }) => outcome), sandbox.writes()]).toEqual([
    ['unknown', 'marked', 'marked'],
    [],
  ])
  const injected = sandbox.inject({ kind: '500-after', method: 'add_results_for_cases' })
  expect([(await analyze()).code, (await analyze()).code]).toEqual([0, 0])
  await injected
  expect(posted(sandbox, results.length)).toEqual([
    [2, BLOCKED, 'SHOP-12'],
    [4, FAILED, 'SHOP-13'],
  ])
})
