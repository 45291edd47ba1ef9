import { expect, test } from '@jest/globals'
import { junit, numbered } from '../support/junit.js'
import { pullRequest } from '../support/github/jobs.js'
import { gitHub } from '../support/railgate.js'

const failures = amount => junit(numbered(amount, n => ({ name: `test ${n}`, failure: 'no' })))
const CALLS = [/POST .*check-runs/, /PATCH .*check-runs/, /GET .*\/pulls/, /POST .*comments/, /GET \/user/]
const inputs = { artifact: 'off', timeout: '20' }

test('every fault at every call leaves one check, each annotation once and one comment', async () => {
  const under = async kind => {
    const github = await gitHub()
    for (const on of kind === 'hang' ? [CALLS[1], CALLS[3]] : [...CALLS, /GET .*comments/, /GET .*check-runs/]) {
      github.inject({ on, kind, retryAfter: 1 })
    }
    const { report } = await github.action(failures(120), { event: 'push', inputs })
    const titles = github.checks.flatMap(check => check.annotations.map(({ title }) => title))
    const undelivered = report.problems.filter(problem => problem.kind === 'delivery')
    return [kind, undelivered, github.checks.length, titles.length, new Set(titles).size, github.comments.length]
  }
  const kinds = ['server-error', 'lost-reply', 'cut-reply', 'rate-limit', 'hang']
  expect(await Promise.all(kinds.map(under))).toEqual(kinds.map(kind => [kind, [], 1, 120, 120, 1]))
}, 60_000)

test('a lasting GitHub outage does not fail a passing build', async () => {
  const github = await gitHub()
  github.inject({ on: /check-runs/, kind: 'rate-limit', times: Infinity })
  github.inject({ on: /twirp/, kind: 'hang', times: Infinity })
  github.inject({ on: /./, kind: 'server-error', times: Infinity })
  const { code, outputs, summary } = await github.action(junit(['pays']), { inputs: { timeout: '1' } })
  expect([code, outputs.verdict]).toEqual([0, 'passed'])
  const unpublished = summary.match(/(?<=Could not publish )[^:]+/g)
  expect(unpublished.sort()).toEqual(['the artifact', 'the check', 'the comment', "the report's page"])
})

test('two runs that both found no comment end with one', async () => {
  const { github, job, collide } = await pullRequest()
  collide(/POST .*comments/, 2)
  await Promise.all([job('green'), job('green', { event: 'push' })])
  expect(github.requests.filter(line => /POST .*comments/.test(line))).toHaveLength(2)
  expect(github.comments).toMatchObject([{ id: 1 }])
})

test('annotations stop at a thousand, far below the writes that GitHub allows a minute', async () => {
  const github = await gitHub()
  await github.action(failures(4500), { inputs })
  expect(github.checks[0].annotations).toHaveLength(1000)
  expect(github.checks[0].summary).toContain('The first 1,000 of 4,500 failures are annotated.')
  expect(github.requests.filter(line => !line.startsWith('GET'))).toHaveLength(21)
})
