import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { HEAD_SHA } from '../support/github-stand-in.js'
import { usePublishing } from '../support/publishing.js'
import {
  greenReport,
  hostileReport,
  hugeReport,
  redReport,
  reportOf,
  sampleBuild,
  sampleTest,
} from '../support/sample-report.js'

const scene = usePublishing()

describe('the check', () => {
  test.each([
    ['passed', 'success'],
    ['warned', 'neutral'],
    ['failed', 'failure'],
  ])('a verdict of %s concludes as %s on the head commit', async (verdict, conclusion) => {
    await scene.publish(greenReport({ verdict, build: sampleBuild({ matrix: 'linux' }) }))
    expect(scene.github.checks).toMatchObject([{ name: 'Railgate (linux)', head_sha: HEAD_SHA, conclusion }])
  })

  test('every failure is annotated at its line, and only those that block are failures', async () => {
    const { annotations } = await scene.publish(redReport())
    expect(scene.github.checks[0].annotations.map(each => [each.annotation_level, each.path, each.start_line])).toEqual(
      [
        ['failure', 'tests/login.spec.ts', 64],
        ['failure', 'tests/checkout.spec.ts', 27],
        ['warning', 'tests/search.spec.ts', 31],
        ['warning', 'tests/export.spec.ts', 9],
      ],
    )
    expect(annotations).toEqual([])
  })

  test('failures without a file or a message, or with very long text, are accepted', async () => {
    const long = '請'.repeat(100_000)
    const odd = [{}, { file: '/opt/lib.js', line: 9 }, { file: 'a.ts', line: 0, name: long, details: long }]
    const tests = odd.map(each => sampleTest({ status: 'failed', ...each }))
    const { problems } = await scene.publish(reportOf(tests))
    expect(problems).toEqual([])
    expect(scene.github.checks[0].annotations.map(each => each.path)).toEqual([
      'reports/junit.xml',
      'reports/junit.xml',
      'a.ts',
    ])
  })

  test('hostile text is published like any other', async () => {
    expect((await scene.publish(hostileReport())).problems).toEqual(hostileReport().problems)
  })

  test.each(['lost-reply', 'server-error', 'rate-limit'])(
    'after a %s, everything is published exactly once',
    async kind => {
      for (const on of [/POST .*check-runs/, /PATCH .*check-runs/, /POST .*comments/]) {
        scene.github.inject({ on, kind, retryAfter: 1 })
      }
      const { problems } = await scene.publish(hugeReport(200, 120))
      const { checks, comments } = scene.github
      expect([problems.length, checks.length, comments.length]).toEqual([0, 1, 1])
      expect(checks[0].annotations).toHaveLength(120)
      expect(new Set(checks[0].annotations.map(each => each.title)).size).toBe(120)
    },
  )

  test.each([
    ['hang', 'no progress in 1 second'],
    ['rate-limit', 'rate limit'],
    ['server-error', '502'],
  ])(
    'a persistent %s blocks no other destination, and is reported in the summary and the report',
    async (kind, cause) => {
      scene.github.inject({ on: /check-runs/, kind, times: Infinity })
      const { problems, summary, annotations } = await scene.publish(redReport(), { settings: { timeout: 1 } })
      expect(problems).toMatchObject([{ kind: 'delivery', message: expect.stringContaining(cause) }])
      expect(summary).toContain('Could not publish the check')
      expect(readFileSync(join(scene.workspace, 'railgate-report/report.json'), 'utf8')).toContain(cause)
      expect([scene.github.comments.length, annotations.length]).toEqual([1, 4])
    },
  )
})

describe('a token without write permission', () => {
  const fork = { build: sampleBuild({ branch: 'contributor:saved-cards' }) }

  test.each([
    ['a fork', fork, {}, undefined],
    ['Dependabot', {}, { env: { GITHUB_ACTOR: 'dependabot[bot]' } }, undefined],
    ['a fork under pull_request_target', fork, { event: 'pull_request_target' }, 'delivery'],
    ['a workflow without permissions', {}, {}, 'delivery'],
    ['a step without a token', {}, { settings: { githubToken: undefined } }, 'delivery'],
  ])(
    '%s gets one warning, the summary and annotations through workflow commands',
    async (_, changes, options, kind) => {
      scene.github.permissions = { checks: 'read', 'pull-requests': 'read' }
      const { problems, summary, annotations } = await scene.publish(redReport(changes), options)
      const message = expect.stringContaining('"checks: write" and "pull-requests: write"')
      expect(problems).toEqual([{ level: 'warning', kind, message }])
      expect(summary.match(/checks: write/g)).toHaveLength(1)
      expect(annotations.map(each => each.level)).toEqual(['error', 'error', 'warning', 'warning'])
    },
  )

  test('the ten errors go to the highest priority', async () => {
    scene.github.permissions = { checks: 'none' }
    const { annotations } = await scene.publish(hugeReport(100, 60))
    expect(annotations.map(each => each.title)).toEqual(Array(10).fill(expect.stringContaining('Critical')))
  })

  test('an invalid token is not reported as a missing permission', async () => {
    const { problems } = await scene.publish(redReport(), { settings: { githubToken: 'wrong', comment: 'off' } })
    expect(problems).toMatchObject([{ kind: 'delivery', message: expect.stringContaining('(401)') }])
  })
})
