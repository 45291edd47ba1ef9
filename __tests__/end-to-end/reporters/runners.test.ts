import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { folderWith } from '../../support/folder.js'
import { railgate, ROOT, testRail } from '../../support/railgate.js'

const PROGRAMS = {
  jest: 'jest/bin/jest.js',
  vitest: 'vitest/vitest.mjs',
  mocha: 'mocha/bin/mocha.js',
  jasmine: 'jasmine/bin/jasmine.js',
}
const BUILD = { CI: 'true', NO_COLOR: '1' }

/** Runs the real runner in a copy of its sample project, where Railgate is installed as a link. */
function run(runner, args, env, rules = '') {
  const cwd = folderWith({ 'package.json': '{}', 'railgate.yml': `unmapped: create\n${rules}`, 'receipt.txt': 'Paid' })
  cpSync(join(ROOT, '__tests__/end-to-end/reporters/fixtures', runner), cwd, { recursive: true })
  mkdirSync(join(cwd, 'node_modules'))
  symlinkSync(ROOT, join(cwd, 'node_modules/railgate'), 'junction')
  for (const name of [runner, 'mocha-junit-reporter', 'jasmine-reporters']) {
    symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name), 'junction')
  }
  // A linked Mocha would look for reporters only beside its real place.
  const NODE_PATH = join(cwd, 'node_modules')
  return railgate(args, { cwd, env: { ...BUILD, NODE_PATH, ...env }, program: join(NODE_PATH, PROGRAMS[runner]) })
}

async function runLive(runner, args, env = {}) {
  const sandbox = await testRail()
  const { report, ...ended } = await run(runner, args, { ...sandbox.env, ...env })
  const named = title => report.tests.find(({ name }) => name.includes(title))
  return { ...ended, sandbox, named, recorded: recordedIn(sandbox) }
}

/** Each result in TestRail, as its case's automation id and its status. */
function recordedIn(sandbox) {
  const ids = new Map(sandbox.cases().map(row => [row.id, row.custom_automation_id]))
  return sandbox
    .results()
    .map(({ case_id, status_id }) => `${ids.get(case_id)}: ${status_id}`)
    .sort()
}

async function recordedFrom(file, { cwd }) {
  const sandbox = await testRail()
  await railgate(['report', file], { cwd, env: { ...BUILD, ...sandbox.env } })
  expect(sandbox.results().length).toBeGreaterThan(3)
  return recordedIn(sandbox)
}

/** What every sample project holds. */
function expectSample({ named, sandbox }) {
  expect(named('adds an item')).toMatchObject({ status: 'passed', tags: ['smoke'] })
  expect(named('keeps a wish list').status).toBe('skipped')
  expect(named('include tax')).toMatchObject({
    status: 'failed',
    details: expect.stringContaining('119'),
    file: expect.stringMatching(/^test\/cart\.test\.m?js$/),
    line: expect.any(Number),
  })
  expect(named('pays by card')).toMatchObject({
    steps: [{ name: 'Enter the card' }, { name: 'Confirm' }],
    attachments: [{ name: 'receipt.txt' }],
  })
  expect(sandbox.results().filter(({ comment }) => comment?.includes('Paid with the test card'))).toHaveLength(1)
}

const FLAKY = { status: 'passed', flaky: true, attempts: [{ status: 'failed' }] }
const errorOf = text => ({ status: 'error', details: expect.stringContaining(text) })
const BLOCKS_WITHOUT_CASE = { cases: [], unmapped: false, blocking: true }

describe('a live reporter records what the result file would', () => {
  test('in Jest, from parallel workers', async () => {
    const live = await runLive('jest', ['--maxWorkers=2', '--json=true', '--outputFile=results.json'])

    expect(live.recorded).toEqual(await recordedFrom('results.json', live))
    expectSample(live)
    expect(live.named('settle')).toMatchObject(FLAKY)
    expect(live.named('stock')).toMatchObject(errorOf('No database'))
    expect(live.stderr).toContain('1 failed, 1 skipped, 3 passed, 5 total')
    expect(live.code).toBe(1)
  })

  test('in Vitest, from parallel workers, and an unhandled error too', async () => {
    const live = await runLive('vitest', ['run', '--minWorkers=2', '--maxWorkers=2'])

    expect(live.recorded).toEqual(await recordedFrom('results.xml', live))
    expectSample(live)
    expect(live.named('settle')).toMatchObject(FLAKY)
    expect(live.named('adds an item')).toMatchObject({
      line: 4,
      properties: [
        { name: 'owner', value: 'shop' },
        { name: 'issue', value: 'SHOP-12' },
      ],
      attachments: [{ name: 'SHOP-12.txt' }],
    })
    expect(live.named('stock')).toMatchObject(errorOf('No database'))
    expect(live.named('Test run')).toMatchObject({ ...errorOf('No connection'), ...BLOCKS_WITHOUT_CASE })
    expect(live.stdout).toContain('1 failed | 3 passed | 2 skipped')
    expect(live.code).toBe(1)
  })

  test('in Mocha, in one process and in parallel', async () => {
    const [serial, parallel] = await Promise.all([
      runLive('mocha', ['--reporter-option', 'console=mocha-junit-reporter,console.includePending=true,send=yes'], {
        CI: '',
      }),
      runLive('mocha', ['--parallel', '--jobs=2']),
    ])

    const fromFile = await recordedFrom('test-results.xml', serial)
    for (const live of [serial, parallel]) {
      expect(live.recorded).toEqual(fromFile)
      expectSample(live)
      expect(live.named('settle')).toMatchObject(FLAKY)
      expect(live.named('"before all" hook')).toMatchObject(errorOf('No vouchers'))
      expect(live.code).toBe(2)
    }
    expect(parallel.stdout).toMatch(/✔ pays by card[^]*3 passing/)
  })

  test('in Jasmine, in one process and in parallel, and a failed afterAll too', async () => {
    const [serial, parallel] = await Promise.all([
      runLive('jasmine', [], { JUNIT: 'true' }),
      runLive('jasmine', ['--parallel=2']),
    ])

    const fromFile = await recordedFrom('results.xml', serial)
    for (const live of [serial, parallel]) {
      expect(live.recorded).toEqual(fromFile)
      expectSample(live)
      expect(live.named('adds an item').properties).toEqual([{ name: 'owner', value: 'shop' }])
      expect(live.named('Vouchers')).toMatchObject({ ...errorOf('No vouchers'), ...BLOCKS_WITHOUT_CASE })
      expect(live.stdout).toContain('5 specs, 2 failures, 1 pending spec')
      expect(live.code).toBe(3)
    }
  })
})

test('an error outside any test gets no case when it is sent later, but keeps one that it has', async () => {
  const [fresh, used] = await Promise.all([testRail(), testRail()])
  used.seed([{ title: 'Vouchers', custom_automation_id: '.Vouchers' }])
  const { cwd, report } = await run('jasmine', [], { CI: '' })
  expect(report.totals).toMatchObject({ total: 6, unmapped: 5 })

  for (const { env } of [fresh, used]) {
    await railgate(['report', 'railgate-report/report.json', '--output', 'sent'], { cwd, env })
  }

  expect(recordedIn(used)).toEqual(['.Vouchers: 5', ...recordedIn(fresh)])
})

test('the verdict is printed though Jest is forced to exit', async () => {
  const { stderr } = await run('jest', ['--forceExit', 'checkout'], {})

  expect(stderr).toMatch(/Ran all test suites[^]*Railgate\n.*Passed/)
})

test('an unhandled error that Vitest is told to ignore is not a failure', async () => {
  const { report } = await run('vitest', ['run', '--dangerouslyIgnoreUnhandledErrors=true', 'stock'], {})

  expect(report.tests.map(({ name }) => name)).toEqual(['test/stock.test.js'])
})

test("Mocha's dry run records nothing", async () => {
  const sandbox = await testRail()

  const { stdout, report } = await run('mocha', ['--dry-run'], sandbox.env)

  expect(stdout).toContain('5 passing')
  expect(report).toBeUndefined()
  expect(sandbox.requests).toEqual([])
})

test('TestRail being down does not fail the test runner', async () => {
  const sandbox = await testRail()
  await sandbox.close()
  const passing = 'test/checkout.test.js'

  const runs = await Promise.all(
    Object.keys(PROGRAMS).map(runner =>
      run(runner, runner === 'vitest' ? ['run', passing] : [passing], sandbox.env, 'timeout: 1'),
    ),
  )

  for (const { code, report, stderr } of runs) {
    expect(code).toBe(0)
    expect(report.tests).toMatchObject([{ status: 'passed' }])
    expect(stderr).toContain(sandbox.url)
  }
})
