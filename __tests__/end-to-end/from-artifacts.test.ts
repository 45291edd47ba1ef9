import { readdirSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import { folderWith } from '../support/folder.js'
import { EARLIER_RUN_ID, HEAD_SHA } from '../support/github-stand-in.js'
import { junit, numbered } from '../support/junit.js'
import { gitHub, PNG, testRail } from '../support/railgate.js'

const shot = path => `<system-out>[[ATTACHMENT|${path}]]</system-out>`
const merging = (glob, inputs = {}) => ({ files: '', artifact: 'off', 'from-artifacts': glob, ...inputs })
const messages = ({ problems }) => problems.map(({ message }) => message).join('\n')

describe('from-artifacts', () => {
  test('merges the newest of each leg with its own screenshots, and a second run adds nothing', async () => {
    const [github, sandbox] = await Promise.all([gitHub(), testRail()])
    const [pays, ships, sorts] = sandbox.seed(['pays', 'ships', 'sorts'])
    const failing = (name, inside = '') => ({ name, failure: 'no', details: 'at tests/shop.test.js:2:1', inside })
    await github.addArtifact('results-1', { 'junit.xml': junit([failing('outdated')]) })
    await github.addArtifact('results-1', {
      'junit.xml': junit([failing(`C${pays} pays`, shot('/home/runner/work/shop/shop/out/page.png'))]),
      'page.png': PNG,
    })
    await github.addArtifact('results-2', {
      'junit.xml': junit([failing(`C${ships} ships`, shot('out/shots/page.png')), failing(`C${sorts} sorts`)]),
      'shots/page.png': PNG,
    })
    await github.addArtifact('results-pictures', { [`C${sorts} sorts.png`]: PNG })
    await github.addArtifact('coverage', { 'junit.xml': junit(['not asked for']) })
    const temporary = folderWith({})
    const step = { sandbox, inputs: merging('results-*'), env: { RUNNER_TEMP: temporary } }
    github.permissions = { actions: 'none' }

    const { code, report } = await github.action({ 'tests/shop.test.js': '\n\n' }, step)
    expect(report.tests.map(each => [each.resultFile, each.file, each.line, each.attachments[0]?.path])).toEqual([
      ['results-1/junit.xml', 'tests/shop.test.js', 2, 'results-1/page.png'],
      ['results-2/junit.xml', 'tests/shop.test.js', 2, 'results-2/shots/page.png'],
      ['results-2/junit.xml', 'tests/shop.test.js', 2, `results-pictures/C${sorts} sorts.png`],
    ])
    expect(code).toBe(1)
    await github.action({}, step)
    expect(sandbox.results().map(result => result.attachment_ids.length)).toEqual([1, 1, 1])
    expect(readdirSync(temporary)).toEqual(['railgate-records'])
  })

  test("Railgate's own reports are tests of the present build, counted once", async () => {
    const github = await gitHub()
    const [linux, mac] = [junit(['pays']), junit([{ name: 'ships', failure: 'no', inside: shot('page.png') }])]
    const leg = os => ({ inputs: { matrix: JSON.stringify({ os }), branch: 'elsewhere', 'run-id': '99' } })
    await github.action(linux, leg('linux'))
    await github.action({ 'results.xml': mac, 'page.png': PNG }, leg('mac'))
    await github.addArtifact('raw-linux', { 'results.xml': linux })

    const step = { inputs: merging('*', { artifact: '' }), env: { GITHUB_JOB: 'report' } }
    for (const { report } of [await github.action({}, step), await github.action({}, step)]) {
      expect(report.tests.map(each => [each.name, each.earlier, each.attachments.length])).toEqual([
        ['ships', undefined, 1],
        ['pays', undefined, 0],
      ])
      expect([report.build.branch, report.testrail.target.runId]).toEqual(['saved-cards', undefined])
    }
  })

  test("a fork's pull request gets its check and comment, and its artifact reaches nothing else", async () => {
    const github = await gitHub({ pulls: [{ number: 7, sha: HEAD_SHA, branch: 'saved-cards', owner: 'contributor' }] })
    const run = { run: EARLIER_RUN_ID }
    const inside = ['checkout.png', '../other/page.png', 'link.png'].map(shot).join('')
    const files = {
      'junit.xml': junit([{ name: 'pays', failure: 'no', inside }]),
      'link.png': { link: '../other/page.png' },
      'railgate.yml': 'gates: [{ maxFailures: 9 }]',
    }
    await github.addArtifact('results', files, run)
    await github.addArtifact('other', { 'junit.xml': junit(['ships']), 'page.png': PNG }, run)
    for (const name of numbered(100, n => `log-${n}`)) await github.addArtifact(name, Buffer.of(), run)
    github.inject({ on: /GET .*runs.*artifacts/, kind: 'server-error' })
    github.inject({ on: /GET \/blob/, kind: 'cut-reply' })

    const inputs = merging('*\n!log-*', { files: '*.xml' })
    const { code, report } = await github.action({ 'checkout.png': PNG }, { event: 'workflow_run', fork: true, inputs })
    expect([code, report.totals.total, report.build.branch]).toEqual([1, 2, 'contributor:saved-cards'])
    expect(report.tests.flatMap(each => each.attachments)).toEqual([])
    expect(github.checks).toMatchObject([{ head_sha: HEAD_SHA, conclusion: 'failure' }])
    expect(github.comments).toMatchObject([{ issue: 7 }])
  })

  test('what is missing, expired or broken fails the verdict, and the rest is read', async () => {
    const github = await gitHub()
    await github.addArtifact('results-1', { 'junit.xml': junit(['pays']) })
    await github.addArtifact('results-2', {}, { expired: true })
    await github.addArtifact('results-3', Buffer.from('no archive'))
    await github.addArtifact('plain.xml', Buffer.from(junit(['ships'])))
    const inputs = merging('results-{1,2,3,4}\nplain.xml')
    const { code, report } = await github.action({}, { inputs, env: { ACTIONS_RUNTIME_TOKEN: undefined } })
    expect([code, report.verdict, report.totals.passed]).toEqual([2, 'failed', 2])
    expect(messages(report)).toMatch(/matches "results-4"[^]*"results-2": it has expired[^]*"results-3": it cannot be/)
  })

  test('on Enterprise Server, the error names what the server cannot do', async () => {
    const github = await gitHub()
    const env = { GITHUB_SERVER_URL: github.url }
    const { code, report } = await github.action({}, { env, inputs: merging('results-*') })
    expect([code, messages(report)]).toEqual([2, expect.stringContaining('only after the run has ended')])
    expect(messages(report)).not.toContain('Check that the test jobs')
  })

  test('a missing permission is named', async () => {
    const github = await gitHub({ permissions: { actions: 'none' } })
    const { code, report } = await github.action({}, { event: 'workflow_run', inputs: merging('*') })
    expect([code, messages(report)]).toEqual([2, expect.stringContaining('"actions: read"')])
  })
})
