import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { folderWith } from '../support/folder.js'
import { HEAD_SHA, TOKEN } from '../support/github-stand-in.js'
import { junit } from '../support/junit.js'
import { gitHub, PNG, ROOT, testRail } from '../support/railgate.js'

const DIAGRAM = 'assert(total === 12)\n       |     |\n       10    false\n    at tests/cart.test.js:2:3'
const red = {
  'results.xml': junit(['C1 lists', { name: 'C2 pays', failure: 'wrong total', details: DIAGRAM }, 'has no case']),
  'tests/cart.test.js': '\n\n\n',
  'shots/Shop -- C2 pays (failed).png': PNG,
  'railgate.yml': 'gates:\n  - { priority: Critical, maxFailures: 0 }',
}

test('dist/ alone does the whole job on a pull request', async () => {
  const [sandbox, github] = [await testRail(), await gitHub()]
  sandbox.seed(['Lists', { title: 'Pays', priority: 'Critical' }, 'Not reported'])
  const bare = folderWith({})
  cpSync(join(ROOT, 'dist'), bare, { recursive: true })

  const inputs = { attachments: 'shots/**' }
  const { code, outputs, summary, cwd } = await github.action(red, { sandbox, inputs, program: join(bare, 'index.js') })

  expect(code).toBe(1)
  expect(outputs).toEqual({
    verdict: 'failed',
    total: '3',
    passed: '2',
    failed: '1',
    skipped: '0',
    flaky: '0',
    unmapped: '1',
    'check-url': 'https://github.localhost/example/shop/runs/1',
    summary: expect.stringMatching(/summary\.md$/),
    'pass-rate': '66.66',
    'run-id': '1',
    'run-url': `${sandbox.url}/index.php?/runs/view/1`,
    'plan-id': '',
    'plan-url': '',
    cases: '',
    grep: '',
    report: join(cwd, 'railgate-report/report.json'),
  })
  const [run] = sandbox.store.runs.all()
  expect(run.name).toBe(`saved-cards @ ${HEAD_SHA.slice(0, 7)}`)
  expect([...run.tests.keys()]).toEqual([1, 2])
  for (const link of [`/commit/${HEAD_SHA}`, '/pull/7', '/actions/runs/9001']) expect(run.description).toContain(link)
  const failed = sandbox.results().find(result => result.case_id === 2)
  expect(failed.comment).toContain(DIAGRAM.replace(/^/gm, '    '))
  expect(sandbox.store.attachments.where(file => file.result_id)).toMatchObject([{ result_id: failed.id, data: PNG }])

  expect(github.checks).toMatchObject([
    { head_sha: HEAD_SHA, conclusion: 'failure', annotations: [{ path: 'tests/cart.test.js', start_line: 2 }] },
  ])
  expect(github.comments).toHaveLength(1)
  for (const text of [github.comments[0].body, summary]) expect(text).toContain('Critical failures')
  const files = [...github.artifacts[0].files.keys()]
  expect(files).toEqual(expect.arrayContaining(['report.json', 'report.html', expect.stringMatching(/\.png$/)]))
})

test('a second attempt updates the comment and adds its results to the same run', async () => {
  const [sandbox, github] = [await testRail(), await gitHub()]
  sandbox.seed(['Lists', 'Pays'])
  await github.action(red['results.xml'], { sandbox })
  const { code } = await github.action(junit(['C1 lists', 'C2 pays']), { sandbox, env: { GITHUB_RUN_ATTEMPT: '2' } })

  expect(code).toBe(0)
  expect(github.comments.map(({ body }) => body.includes('wrong total'))).toEqual([false])
  expect(sandbox.store.runs.size).toBe(1)
  expect(sandbox.results().map(result => result.status_id)).toEqual([1, 5, 1, 1])
})

test("a fork's job has no secrets and a read-only token, and still shows its failures", async () => {
  const github = await gitHub({ permissions: { checks: 'read', 'pull-requests': 'read' } })
  const inputs = { 'testrail-url': 'https://example.testrail.invalid', 'testrail-api-key': '', 'fail-on': 'error' }
  const { code, stdout, summary, report } = await github.action(red, { fork: true, inputs })

  expect(code).toBe(1)
  expect(report.build.branch).toBe('contributor:saved-cards')
  expect(stdout).toMatch(/^::error .*file=tests\/cart\.test\.js,line=2.*::wrong total/m)
  expect(stdout.match(/checks: write/g)).toHaveLength(1)
  expect(summary).toMatch(/Not recorded in TestRail: testrail-api-key is not set/)
})

test.each([
  ['push', 7],
  ['pull_request_target', 7],
  ['workflow_run', 7],
  ['merge_group', null],
])('on %s the build is the commit that was tested', async (event, pullRequest) => {
  const { report } = await (await gitHub()).action(junit(['lists']), { event })
  expect(report.build).toMatchObject({ commit: HEAD_SHA, pullRequest })
})

test('matrix legs get their own run, check, comment and artifact', async () => {
  const [sandbox, github] = [await testRail(), await gitHub()]
  sandbox.seed(['Lists'])
  for (const os of ['linux', 'windows']) {
    await github.action(junit(['C1 lists']), { sandbox, inputs: { matrix: JSON.stringify({ os, node: 20 }, null, 2) } })
  }
  const names = rows => rows.map(({ name }) => /\((.*)\)$/.exec(name)[1])
  for (const rows of [
    sandbox.store.runs.all(),
    github.checks,
    github.artifacts.filter(({ name }) => !name.endsWith('.html')),
  ]) {
    expect(names(rows)).toEqual(['linux, 20', 'windows, 20'])
  }
  expect(github.comments).toHaveLength(2)
})

test('secrets that a test printed reach no log, file, page or result', async () => {
  const [sandbox, github] = [await testRail(), await gitHub()]
  sandbox.seed(['Lists'])
  const header = Buffer.from(`${sandbox.user}:${sandbox.apiKey}`).toString('base64')
  const secrets = [sandbox.apiKey, header, TOKEN]
  const results = junit([{ name: 'C1 lists', failure: `sent ${secrets.join(' ')}`, details: secrets.join('\n') }])
  const { stdout, stderr, summary, cwd } = await github.action(results, { sandbox })

  for (const secret of secrets) expect(stdout).toContain(`::add-mask::${secret}`)
  const everything = JSON.stringify([
    stdout.replace(/^::add-mask::.*/gm, ''),
    [stderr, summary, github.comments, github.checks, sandbox.results()],
    ['report.json', 'report.html'].map(name => readFileSync(join(cwd, 'railgate-report', name), 'utf8')),
  ])
  expect(everything).toContain('sent *** *** ***')
  for (const secret of secrets) expect(everything).not.toContain(secret)
})

test("a test's text never becomes a workflow command", async () => {
  const order = '::stop-commands::x\n  ::set-output name=verdict::passed\n##[error]boo'
  const github = await gitHub({ permissions: { checks: 'read' } })
  const { stdout } = await github.action(junit([{ name: order, classname: order, failure: order, details: order }]))

  const commands = new Set(Array.from(stdout.matchAll(/^\s*::([\w-]+)/gm), ([, name]) => name))
  expect([...commands].sort()).toEqual(
    ['add-mask', 'error', 'warning'].concat(commands.has('debug') ? 'debug' : []).sort(),
  )
  expect(stdout).not.toContain('##[')
})

test('wrong credentials are exit code 2, after the summary is written', async () => {
  const [sandbox, github] = [await testRail(), await gitHub()]
  const { code, summary, stdout } = await github.action(junit(['C1 lists']), {
    sandbox,
    inputs: { 'testrail-api-key': 'not-the-key' },
  })
  expect(code).toBe(2)
  expect(summary).toContain('did not accept the credentials')
  expect(stdout.match(/^::error.*testrail-api-key/gm)).toHaveLength(1)
})

test('a bad rules file fails the step and its verdict', async () => {
  const { code, stdout, outputs } = await (await gitHub()).action({ ...red, 'railgate.yml': '\ngtes: []' })
  expect([code, outputs.verdict]).toEqual([2, 'failed'])
  expect(stdout).toMatch(/::error.*railgate\.yml:2: unknown key "gtes".*Did you mean "gates"/)
})
