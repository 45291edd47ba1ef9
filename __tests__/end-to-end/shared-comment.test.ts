import { expect, test } from '@jest/globals'
import { createHash } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { deflateSync, inflateSync } from 'node:zlib'
import { HEAD_SHA } from '../support/github-stand-in.js'
import { pullRequest, visible } from '../support/github/jobs.js'
import { ROOT } from '../support/railgate.js'

const NEW_SHA = 'b'.repeat(40)
const STORED = /(?<=railgate-jobs:)\S+/
const leg = (browser, inputs = {}, step = {}) => ({
  inputs: { 'comment-scope': 'pull-request', matrix: JSON.stringify({ browser }), ...inputs },
  ...step,
})
const rowsOf = ({ comments }) => comments.flatMap(({ body }) => body.match(/^\| (✅|⚠️|❌) \| \**test \(\w+\)/gm) ?? [])

test.each([
  ['green', ['green', 'green', 'green']],
  ['warned', ['green', 'warned', 'green']],
  ['red', ['red', 'green', 'red']],
])('the comment of a %s matrix', async (color, verdicts) => {
  const { github, job } = await pullRequest()
  for (const [n, browser] of ['webkit', 'chromium', 'firefox'].entries()) {
    await job(verdicts[n], leg(browser, { artifact: '' }))
  }
  const path = join(ROOT, `__tests__/end-to-end/expected/matrix-${color}.md`)
  const bodies = github.comments.map(({ body }) => visible(body))
  if (process.env.UPDATE_EXPECTED) writeFileSync(path, bodies[0])
  expect(bodies).toEqual([readFileSync(path, 'utf8')])
})

test.each([
  ['create', 'on'],
  ['update', 'on'],
  ['create', 'off'],
  ['update', 'off'],
])('eight legs that %s the comment in the same instant converge (check %s)', async (write, check) => {
  const { github, job, colors, collide } = await pullRequest()
  if (write === 'update') await job('green', leg('old', { commit: NEW_SHA }))
  collide(/GET .*comments/, 8)
  if (check === 'off') collide(/(POST|PATCH) .*comments/, 8)
  const ended = await Promise.all(
    Array.from({ length: 8 }, (_, n) => job(n === 3 ? 'red' : 'green', leg(`b${n}`, { check }))),
  )
  expect(ended.flatMap(({ report }) => report.problems.filter(({ kind }) => kind === 'delivery'))).toEqual([])
  expect([colors(), rowsOf(github).length]).toEqual([['red'], 8])
})

test('a write that arrives after the other legs have ended is repaired from the checks', async () => {
  const { github, job, colors } = await pullRequest()
  await job('green', leg('first'))
  github.before = request => {
    if (!/PATCH .*comments/.test(request)) return undefined
    github.before = undefined
    return job('red', leg('quick'))
  }
  await job('green', leg('slow'))
  expect([colors(), rowsOf(github).length]).toEqual([['red'], 3])
})

test('a new head starts afresh, and a slow job of the older commit changes nothing', async () => {
  const { github, job, colors } = await pullRequest()
  await job('red', leg('webkit'))
  github.pulls[0].sha = NEW_SHA
  for (const browser of ['chromium', 'firefox']) await job('green', leg(browser, { commit: NEW_SHA }))
  await job('red', leg('edge', {}, { env: { GITHUB_RUN_ID: '9999' } }))
  expect([colors(), rowsOf(github).length, github.checks.at(-1).head_sha]).toEqual([['green'], 2, HEAD_SHA])
})

test('with "comment: failure", the first failure posts all legs, and its re-run turns the comment green', async () => {
  const { github, job, colors } = await pullRequest()
  await job('green', leg('webkit', { comment: 'failure' }))
  expect(colors()).toEqual([])
  await job('red', leg('firefox', { comment: 'failure' }))
  expect([colors(), rowsOf(github).length]).toEqual([['red'], 2])
  await job('green', leg('firefox', { comment: 'failure' }, { attempt: 2 }))
  expect(colors()).toEqual(['green'])
})

test("it takes the place of the job's own comment, and shows a job that an error stopped", async () => {
  const { github, job, colors } = await pullRequest()
  await job('green', leg('webkit', { 'comment-scope': 'job', commit: NEW_SHA }))
  await job('green', leg('firefox', {}, { rules: 'gates: 1' }))
  await job('green', leg('webkit'))
  expect(colors()).toEqual(['red'])
  expect(github.comments[0].body).toMatch(/an error stopped the job[^]*railgate\.yml/)
})

test('an edited comment can hide no failure, and inject no markup or link', async () => {
  const { github, job, colors } = await pullRequest()
  await job('red', leg('webkit'))
  const [comment] = github.comments
  const [stored] = JSON.parse(inflateSync(Buffer.from(STORED.exec(comment.body)[0], 'base64')).toString())
  const edited = [
    { ...stored, verdict: 'passed' },
    { ...stored, id: 'later', attempt: 99, verdict: 'passed', failures: [null, { file: '\ud800', cases: 'x' }] },
    {
      key: 'x',
      verdict: 'passed',
      label: '</details>@qa | <img>',
      buildUrl: 'https://example.com',
      totals: { total: '<b>' },
    },
  ]
  comment.body = comment.body.replace(STORED, deflateSync(JSON.stringify(edited)).toString('base64'))
  await job('green', leg('firefox'))
  expect(colors()).toEqual(['red'])
  expect(visible(comment.body)).not.toMatch(/<img|<b>|@qa|example\.com/)
})

test.each([
  ['on', 'test (webkit)'],
  ['off', 'Delete it, and re-run all jobs'],
])('a damaged red comment stays red (check %s)', async (check, text) => {
  const { github, job, colors } = await pullRequest()
  await job('red', leg('webkit', { check }))
  github.comments[0].body = github.comments[0].body.replace(STORED, 'AAAA')
  await job('green', leg('firefox', { check }))
  expect([colors(), github.comments[0].body]).toEqual([['red'], expect.stringContaining(text)])
})

test("many long failures stay within GitHub's limit, and every leg keeps its row", async () => {
  const { github, job } = await pullRequest()
  const noise = seed => createHash('shake256', { outputLength: 300 }).update(seed).digest().toString('base64')
  const tests = n => Array.from({ length: 40 }, (_, i) => ({ name: noise(`${n} ${i}`), failure: noise(`${i}:${n}`) }))
  await Promise.all(Array.from({ length: 8 }, (_, n) => job(tests(n), leg(`b${n}`))))
  expect([github.comments.length, rowsOf(github).length]).toEqual([1, 8])
  expect(Buffer.byteLength(github.comments[0].body)).toBeLessThanOrEqual(65_536)
  expect(github.comments[0].body).toMatch(/have \d+ more blocking failures/)
})
