import { describe, expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { HEAD_SHA, TOKEN } from '../support/github-stand-in.js'
import { pullRequest } from '../support/github/jobs.js'
import { folderWith } from '../support/folder.js'
import { railgate } from '../support/railgate.js'
import { fails, workflow } from '../support/workflow.js'

const failing = (count, failure = 'no') => Array.from({ length: count }, (_, n) => ({ name: `test ${n}`, failure }))
const commandsOf = ({ stdout }, level) => stdout.split('\n').filter(line => line.startsWith(`::${level} `))

describe('a check name that jobs share', () => {
  test('has the worst verdict, lists the jobs, and turns green when the failed job passes', async () => {
    const { job, shown } = await pullRequest()
    await job('red', { name: 'unit' })
    expect((await job('green', { name: 'e2e' })).code).toBe(0)
    expect(shown()).toMatchObject({ conclusion: 'failure', title: 'Failed: 1 of 2 jobs failed' })
    expect(shown().summary).toMatch(/❌ \| \*\*unit\*\*[^]*✅ \| e2e[^]*pays: expected 200/)
    await job('green', { name: 'e2e', attempt: 2 })
    expect(shown().conclusion).toBe('failure')
    await job('warned', { name: 'unit', attempt: 3 })
    expect(shown().conclusion).toBe('neutral')
    await job('green', { name: 'unit', attempt: 4 })
    expect(shown()).toMatchObject({ conclusion: 'success', title: 'Passed: 2 jobs' })
  })

  test('converges when the green jobs create their checks last, without having seen the red one', async () => {
    const { github, job, shown } = await pullRequest()
    let [release, waiting] = [undefined, 0]
    const redIsDone = new Promise(resolve => (release = resolve))
    github.before = request => {
      if (!/POST .*check-runs/.test(request) || ++waiting > 3) return undefined
      if (waiting === 3) release(job('red', { name: 'unit' }))
      return redIsDone
    }
    await Promise.all(['a', 'b', 'c'].map(name => job('green', { name })))
    expect(shown()).toMatchObject({ conclusion: 'failure', title: 'Failed: 1 of 4 jobs failed' })
    expect(shown().summary.match(/railgate-list:/g)).toHaveLength(1)
  })

  test('counts a push and its pull request, and replaces a build with a later one of the same event', async () => {
    const { job, shown, colors, github } = await pullRequest()
    await job('red')
    await job('green', { event: 'push', env: { GITHUB_RUN_ID: '9002' } })
    expect([shown().conclusion, colors()]).toEqual(['failure', ['red']])
    expect(github.comments[0].body).toMatch(/test, on pull_request[^]*test, on push/)
    await job('green', { env: { GITHUB_RUN_ID: '9003' } })
    await job('red', { env: { GITHUB_RUN_ID: '9000' } })
    expect([shown().conclusion, colors()]).toEqual(['success', ['green']])
    await job('red', { attempt: 2 })
    expect([shown().conclusion, colors()]).toEqual(['failure', ['red']])
  })

  test('counts finish and its stages', async () => {
    const { github, job } = await workflow()
    const run = { run: 'Release' }
    await job('unit').report([fails('C1 pays')], run)
    await job('e2e').report(['C2 lists'], run)
    await job('gate').finish(run)
    expect(github.checks.at(-1)).toMatchObject({ name: 'Railgate', title: 'Failed: 2 of 3 jobs failed' })
    await job('unit', { GITHUB_RUN_ATTEMPT: '2' }).report(['C1 pays'], run)
    expect(github.checks.at(-1).title).toBe('Failed: 1 of 3 jobs failed')
    await job('gate', { GITHUB_RUN_ATTEMPT: '2' }).finish(run)
    expect(github.checks.at(-1).conclusion).toBe('success')
  })

  test('counts a check of release 1.0 until its build is re-run, and no check of anything else', async () => {
    const { github, job, shown } = await pullRequest()
    const failed = { name: 'Railgate', head_sha: HEAD_SHA, conclusion: 'failure', annotations: [] }
    const details_url = 'https://github.localhost/example/shop/actions/runs/9001'
    github.checks.push(
      { ...failed, id: 1, details_url },
      { ...failed, id: 2, details_url, title: 'Failed: 1 failed', summary: '### ❌ Railgate: the gate failed\n' },
    )
    await job('green')
    expect(shown()).toMatchObject({ title: 'Failed: 1 of 2 jobs failed', summary: expect.stringContaining('1.0') })
    await job('green', { attempt: 2 })
    expect(shown().conclusion).toBe('success')
  })
})

describe('a comment that jobs share', () => {
  const call = (id, attempt = 1, inputs = {}) => ({ attempt, inputs: { 'check-run-id': id, ...inputs } })

  test.each(['on', 'off'])(
    'two calls of a reusable workflow stay red until both are re-run (check %s)',
    async check => {
      const { github, job, colors } = await pullRequest()
      await job('red', call('1', 1, { check }))
      await job('green', call('2', 1, { check }))
      expect(colors()).toEqual(['red'])
      for (const attempt of [2, 3]) await job('green', call(`1${attempt}`, attempt, { check }))
      expect([colors(), github.comments[0].body]).toEqual([['red'], expect.stringContaining('Re-run all jobs')])
      for (const id of ['5', '6']) await job('green', call(id, 4, { check }))
      expect(colors()).toEqual(['green'])
      expect(github.checks.at(-1)?.conclusion).toBe(check === 'on' ? 'success' : undefined)
    },
  )

  test('two calls with different tests turn green when only the failed one is re-run', async () => {
    const { job, colors, shown } = await pullRequest()
    await job('red', call('1'))
    await job(['searches'], call('2'))
    await job(['searches'], call('3', 2))
    expect([shown().conclusion, colors()]).toEqual(['failure', ['red']])
    await job('green', call('4', 3))
    expect([shown().conclusion, colors()]).toEqual(['success', ['green']])
  })

  test('steps that differ only in environment have a comment each, and share the check', async () => {
    const { job, colors, shown } = await pullRequest()
    await job('red', { inputs: { environment: 'staging' } })
    await job('green', { inputs: { environment: 'production' } })
    expect([shown().conclusion, colors()]).toEqual(['failure', ['red', 'green']])
    expect(shown().summary).toMatch(/test \(staging\)[^]*test \(production\)/)
  })
})

describe('an error before the verdict', () => {
  const named = 'checkName: API\nenvironment: staging\nconfigurations: { Browser: Chrome }'

  test.each([
    ['a syntax error in the rules file', { rules: `gates: [{ maxFailures: 0\n${named}` }, 'railgate.yml'],
    ['an unknown key in the rules file', { rules: `gate: 1\n${named}` }, 'railgate.yml'],
    ['a bad input', { rules: named, inputs: { 'fail-on': `<b>${TOKEN}` } }, 'fail-on'],
    ['an unknown command', { rules: named, inputs: { command: 'reprot' } }, 'reprot'],
    ['finish without TestRail', { rules: named, inputs: { command: 'finish' } }, 'TestRail'],
  ])('%s replaces the passed check and comment', async (_, options, cause) => {
    const { github, job, colors, shown } = await pullRequest()
    await job('green', { rules: named })
    const { code, outputs, summary } = await job('green', { ...options, attempt: 2 })
    expect([code, colors(), github.checks.length, shown('API').conclusion]).toEqual([2, ['red'], 2, 'failure'])
    expect(outputs).toMatchObject({ verdict: 'failed', 'check-url': expect.stringMatching(/\/runs\/2$/) })
    for (const text of [
      summary,
      shown('API').summary,
      github.comments[0].body,
      readFileSync(outputs.summary, 'utf8'),
    ]) {
      expect(text).toContain('API: failed because an error stopped the job')
      expect(text).toContain(cause)
      expect(text).not.toContain(TOKEN)
    }
    await job('green', { rules: named, attempt: 3 })
    expect([colors(), shown('API').conclusion]).toEqual([['green'], 'success'])
  })

  test('without its rules file, the job still replaces the comment of the last commit', async () => {
    const { job, colors } = await pullRequest()
    await job('green', { rules: named, inputs: { commit: 'a'.repeat(40) } })
    await job('green', { rules: '', inputs: { rules: 'railgate.yml' } })
    expect(colors()).toEqual(['red'])
    await job('green', { rules: named, attempt: 2 })
    expect(colors()).toEqual(['green'])
  })

  test('the command line publishes it too', async () => {
    const { github, colors, shown } = await pullRequest()
    const cwd = folderWith({ 'railgate.yml': 'gates: 1' })
    const step = github.step({ workspace: cwd, env: { GITHUB_TOKEN: TOKEN } })
    const { code } = await railgate(['report', '*.xml'], { cwd, env: step.env })
    expect([code, colors(), shown().conclusion, step.outputs().verdict]).toEqual([2, ['red'], 'failure', 'failed'])
  })

  test.each([{ 'dry-run': 'true' }, { command: 'select' }, { check: 'off', comment: 'off' }])(
    'nothing is sent with %j',
    async inputs => {
      const { github, job } = await pullRequest()
      const { code, outputs } = await job('green', { rules: 'gates: 1', inputs })
      expect([code, outputs.verdict, github.checks, github.comments]).toEqual([2, 'failed', [], []])
    },
  )
})

describe('settings and outputs', () => {
  test.each([
    [{}, [2], 0],
    [{ check: 'off' }, [], 2],
    [{ annotations: 'off' }, [0], 0],
    [{ check: 'off', annotations: 'off' }, [], 0],
  ])('annotations with %j', async (inputs, inChecks, inLog) => {
    const { github, job } = await pullRequest()
    const ended = await job('red', { inputs })
    expect(github.checks.map(check => check.annotations.length)).toEqual(inChecks)
    expect(commandsOf(ended, 'error')).toHaveLength(inLog)
    expect(ended.outputs['check-url']).toBe(inChecks.length ? 'https://github.localhost/example/shop/runs/1' : '')
    expect(readFileSync(ended.outputs.summary, 'utf8')).toContain('### ❌ Railgate')
  })

  test("annotations in the log fit the runner's limit, and leave room for Railgate's own errors", async () => {
    const { job } = await pullRequest()
    const tests = failing(15, '100%\n'.repeat(3000))
    const errors = commandsOf(
      await job(tests, { inputs: { check: 'off', 'test-outcome': 'cancelled', files: '*.*ml' } }),
      'error',
    )
    expect(errors).toHaveLength(10)
    expect(errors.at(-1)).toContain('title=Railgate::')
    expect(Math.max(...errors.map(line => line.length))).toBeLessThanOrEqual(4096)
  })

  test("they leave room for Railgate's own warnings", async () => {
    const { job } = await pullRequest({ permissions: { checks: 'read' } })
    const warnings = commandsOf(await job(failing(15), { rules: 'gates: [{ maxFailures: 20 }]' }), 'warning')
    expect([warnings.length, warnings.at(-1)]).toEqual([10, expect.stringContaining('checks: write')])
  })
})
