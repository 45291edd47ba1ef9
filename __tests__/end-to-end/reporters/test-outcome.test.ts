import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { folderWith } from '../../support/folder.js'
import { railgate, ROOT, testRail } from '../../support/railgate.js'

const PROGRAMS = {
  jest: 'jest/bin/jest.js',
  vitest: 'vitest/vitest.mjs',
  mocha: 'mocha/bin/mocha.js',
  jasmine: 'jasmine/bin/jasmine.js',
  playwright: '@playwright/test/cli.js',
}
const PROJECT = {
  'package.json': '{}',
  'railgate.yml': 'gates: [{ maxFailures: 5 }]',
  'spec/support/jasmine.mjs': `import Reporter from 'railgate/jasmine'\nexport default { reporters: [new Reporter()] }`,
}

/** Runs the real test runner in a new project, where Railgate is installed as a link. */
function run(runner, args, files, env = {}) {
  const cwd = folderWith({ ...PROJECT, ...files })
  const NODE_PATH = join(cwd, 'node_modules')
  mkdirSync(NODE_PATH)
  symlinkSync(ROOT, join(NODE_PATH, 'railgate'), 'junction')
  for (const name of [PROGRAMS[runner].split('/')[0], 'mocha-junit-reporter'])
    symlinkSync(join(ROOT, 'node_modules', name), join(NODE_PATH, name), 'junction')
  return railgate(args, { cwd, env: { NODE_PATH, ...env }, program: join(NODE_PATH, PROGRAMS[runner]) })
}

const fired = ({ report }) => (report.safeguards ?? []).map(({ code }) => code)
const judge = ({ cwd, code }, file, flags = [], env = {}) =>
  railgate(['report', file, '--test-outcome', String(code), ...flags], { cwd, env })

describe('a result file that hides how the run ended', () => {
  test("Playwright's globalTimeout, which its live reporter also notices", async () => {
    const reporter = [['junit', { outputFile: 'junit.xml' }], ['railgate/playwright']]
    const config = { globalTimeout: 10_000, workers: 1, reporter, build: { external: ['**/dist/**'] } }
    const tests = await run('playwright', ['test'], {
      'playwright.config.js': `module.exports = ${JSON.stringify(config)}`,
      'shop.spec.js': `const { test } = require('@playwright/test')
        test('lists', () => {})
        test('waits', () => new Promise(() => {}))
        test('pays', () => {})`,
    })
    expect(fired(tests)).toContain('test-command')

    const judged = await judge(tests, 'junit.xml')
    expect(judged.report.tests.filter(({ status }) => status === 'error')).toMatchObject([{ outsideTest: true }])
    expect(fired(judged)).toContain('test-command')
    expect(judged.code).toBe(1)
  })

  test("Vitest's unhandled rejection", async () => {
    const tests = await run('vitest', ['run', '--globals', '--reporter=junit', '--outputFile=junit.xml'], {
      'shop.test.js': `test('pays', async () => {
        Promise.reject(new Error('No connection'))
        await new Promise(resolve => setTimeout(resolve, 20))
      })`,
    })

    const judged = await judge(tests, 'junit.xml')
    expect(judged.report.tests).toMatchObject([{ status: 'passed' }])
    expect([judged.code, ...fired(judged)]).toEqual([1, 'test-command'])
  })

  test.each([
    ['', 0, 'warned'],
    [', maxMissing: 0', 1, 'failed'],
  ])('mocha --bail stops at a tolerated failure before the Critical test%s', async (limit, code, verdict) => {
    const sandbox = await testRail()
    sandbox.seed(['lists', { title: 'sorts', priority: 'Low' }, { title: 'pays', priority: 'Critical' }])
    const build = async (sorts, flags) => {
      const tests = await run('mocha', ['--bail', '--reporter', 'mocha-junit-reporter'], {
        'railgate.yml': `gates: [{ priority: Critical, maxFailures: 0${limit} }]`,
        'test/shop.js': `describe('Shop', () => { it('C1 lists', () => {}); it('C2 sorts', () => { ${sorts} }) })
          describe('Till', () => { it('C3 pays', () => {}) })`,
      })
      return judge(tests, 'test-results.xml', flags, sandbox.env)
    }

    const first = await build('', ['--branch', 'main', '--commit', 'a'.repeat(40)])
    expect([first.code, first.report.verdict]).toEqual([0, 'passed'])
    const second = await build('throw new Error()', ['--branch', 'main', '--commit', 'b'.repeat(40)])
    expect([second.code, second.report.verdict, ...fired(second)]).toEqual([code, verdict, 'missing-tests'])
    expect(second.report.missing).toMatchObject([{ name: expect.stringContaining('pays') }])
  })
})

describe('a live reporter knows how the run ended', () => {
  const FILES = {
    'test/a.test.js': `it('lists', () => {}); it('sorts', () => { throw new Error('No') }); it('pays', () => {})`,
    'test/b.test.js': `it('ships', () => {})`,
  }
  const ARGS = {
    mocha: ['--reporter', 'railgate/mocha'],
    jest: ['--reporters=railgate/jest', '--runInBand', '--no-cache'],
    vitest: ['run', '--globals', '--reporter=railgate/vitest', '--no-file-parallelism'],
    jasmine: ['--random=false', 'test/*.js'],
  }

  test.each([
    ['mocha', '--bail'],
    ['jest', '--bail'],
    ['vitest', '--bail=1'],
    ['jasmine', '--fail-fast'],
  ])('a tolerated failure passes in %s, unless %s stops the run', async (runner, bail) => {
    const [whole, stopped] = await Promise.all([[], [bail]].map(more => run(runner, [...ARGS[runner], ...more], FILES)))

    expect([whole.report.verdict, ...fired(whole)]).toEqual(['passed'])
    expect([stopped.report.verdict, ...fired(stopped)]).toEqual(['failed', 'test-command'])
  })

  test('mocha --bail at the last test leaves nothing out', async () => {
    const files = { 'test/a.js': `it('lists', () => {}); it('sorts', () => { throw new Error('No') })` }
    expect((await run('mocha', [...ARGS.mocha, '--bail'], files)).report.verdict).toBe('passed')
  })

  test('a focused spec makes a Jasmine run incomplete', async () => {
    const files = { 'test/a.js': `fit('lists', () => {}); it('pays', () => {})` }
    expect(fired(await run('jasmine', ARGS.jasmine, files))).toEqual(['test-command'])
  })
})
