import { describe, expect, test } from '@jest/globals'
import { folderWith } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { PROFILES, railgate, testRail } from '../support/railgate.js'

const ALL_OK = {
  case: 'ok',
  run: 'ok',
  result: 'ok',
  'formatted text': 'ok',
  screenshot: 'ok',
  'build record': 'ok',
  'clean-up': 'ok',
}
const NO_RESULT = { 'formatted text': 'skipped', screenshot: 'skipped' }
const NO_RUN = { ...NO_RESULT, result: 'skipped', 'build record': 'skipped' }
const TEAM = { name: 'team', label: 'Team', type: 'dropdown', items: ['Web', 'Apps'], required: true }

async function instance(options) {
  const sandbox = await testRail(options)
  sandbox.seed(['pays'])
  return sandbox
}

function doctor(sandbox, flags = [], rules = '') {
  const cwd = folderWith({ 'results.xml': junit(['pays']), ...(rules && { 'railgate.yml': rules }) })
  return railgate(['doctor', '*.xml', ...flags], { cwd, env: sandbox.env })
}

function findings({ code, report: { writeChecks } }) {
  const by = key => Object.fromEntries(writeChecks.map(check => [check.name, check[key]]))
  return { code, statuses: by('status'), messages: by('message') }
}

const write = async (sandbox, flags = [], rules = '') =>
  findings(await doctor(sandbox, ['--write', '--json', ...flags], rules))
const openRuns = sandbox => sandbox.runs().filter(run => !run.is_completed)

describe.each(PROFILES)('on the %s profile', profile => {
  test('every check passes, and the run is deleted, or closed by a restricted user', async () => {
    const sandbox = await instance({ profile })
    const before = JSON.stringify([sandbox.store.cases.all(), sandbox.store.milestones.all()])
    expect(await write(sandbox, [], 'run: Nightly\nplan: Release\nmilestone: New')).toMatchObject({
      code: 0,
      statuses: ALL_OK,
    })
    const closed = { name: expect.stringMatching(/^Railgate doctor scratch run /), is_completed: true }
    expect(sandbox.runs()).toMatchObject(profile === 'default' ? [] : [closed])
    expect(JSON.stringify([sandbox.store.cases.all(), sandbox.store.milestones.all()])).toBe(before)
    expect(sandbox.plans()).toEqual([])
  })

  test.each([
    ['run', /permission to add and edit runs.*HTTP 403/, { denied: ['add_run'] }, { ...NO_RUN, run: 'failed' }],
    ['result', /permission to add results.*HTTP 403/, { denied: ['add_result*'] }, { ...NO_RESULT, result: 'failed' }],
    ['result', /required result field.*HTTP 400/, { resultFields: [TEAM] }, { ...NO_RESULT, result: 'failed' }],
    ['screenshot', /Site Settings/, { editableResults: false }, { screenshot: 'failed' }],
    ['build record', /stored in comments/, { denied: ['add_attachment_to_run'] }, { 'build record': 'warning' }],
    ['build record', /view attachments/, { denied: ['get_attachment'] }, { 'build record': 'failed' }],
    ['clean-up', /neither deleted nor closed/, { denied: ['delete_run', 'close_run'] }, { 'clean-up': 'failed' }],
  ])('"%s" says %s', async (name, remedy, options, changed) => {
    const sandbox = await instance({ profile, ...options })
    const { code, statuses, messages } = await write(sandbox)
    expect(statuses).toEqual({ ...ALL_OK, ...changed })
    expect(messages[name]).toMatch(remedy)
    expect(code).toBe(Object.values(changed).includes('failed') ? 2 : 0)
    expect(openRuns(sandbox)).toHaveLength(name === 'clean-up' ? 1 : 0)
  })

  test('Ctrl-C removes the run', async () => {
    const sandbox = await instance({ profile })
    const hanging = sandbox.inject({ kind: 'hang', method: 'add_attachment_to_result' })
    const running = doctor(sandbox, ['--write', '--json'])
    await hanging
    running.child.kill('SIGINT')
    const { code, statuses } = findings(await running)
    expect([code, statuses]).toEqual([2, { ...ALL_OK, screenshot: 'failed', 'build record': 'skipped' }])
    expect(openRuns(sandbox)).toEqual([])
  })

  test('the table has the versions, and nothing about the instance', async () => {
    const sandbox = await instance({ profile, resultFields: [TEAM], denied: ['add_attachment'] })
    const [details, table] = (await doctor(sandbox, ['--write'])).stdout.split('```')
    expect(details).toMatch(/private data:\n.*team/i)
    expect(table).toMatch(new RegExp(`Railgate \\d+\\.\\d+\\.\\d+, Node ${process.versions.node}`))
    expect(table).toContain('✗ result')
    expect(table).not.toMatch(/127\.0|example\.com|Webshop|Master|pays|team|sandbox|\b[CR]\d/i)
  })
})

test('a required result field gets its value from the rules', async () => {
  const sandbox = await instance({ resultFields: [TEAM] })
  const { statuses } = await write(sandbox, [], 'rules: { defaults: { resultFields: { team: Web } } }')
  expect(statuses).toEqual(ALL_OK)
})

test('without a case, nothing is written', async () => {
  const sandbox = await testRail()
  const { code, statuses, messages } = await write(sandbox, ['--unmapped', 'create'])
  expect([code, statuses]).toEqual([2, { ...NO_RUN, case: 'failed', run: 'skipped', 'clean-up': 'skipped' }])
  expect(messages.case).toContain('Add one in TestRail')
  expect(sandbox.writes()).toEqual([])
})

test.each([
  [{ textFormat: 'html' }, 'markdown', 'failed', /Set "text-format" to html/],
  [{ profile: 'customised' }, 'markdown', 'failed', /Set "text-format" to html/],
  [{ textFormat: 'html' }, 'html', 'ok', /TestRail stores HTML/],
  [{ textFormat: 'html' }, 'auto', 'ok', /TestRail stores HTML/],
  [{}, 'html', 'warning', /set "text-format" to markdown/],
])('on %j, text-format %s is %s', async (options, format, status, advice) => {
  const { statuses, messages } = await write(await instance(options), ['--text-format', format])
  expect([statuses['formatted text'], messages['formatted text']]).toEqual([status, expect.stringMatching(advice)])
})

test('lost replies change no answer', async () => {
  const methods = ['add_results_for_cases', 'add_attachment_to_result', 'add_attachment_to_run', 'delete_run']
  const sandbox = await instance({ faults: methods.map(method => ({ kind: 'drop-after', method })) })
  expect((await write(sandbox)).statuses).toEqual(ALL_OK)
  expect(sandbox.runs()).toEqual([])
})

test('a run that is known only by its name is closed, not deleted', async () => {
  const sandbox = await instance({ faults: [{ kind: 'drop-after', method: 'add_run' }] })
  expect((await write(sandbox)).statuses).toEqual({ ...ALL_OK, 'clean-up': 'warning' })
  expect(sandbox.runs()).toMatchObject([{ is_completed: true }])
  expect(sandbox.writes()).not.toContain('delete_run')
})

test('after an outage, the run is still deleted', async () => {
  const sandbox = await instance({ faults: [{ kind: '503', method: 'add_results_for_cases', times: Infinity }] })
  const { statuses, messages } = await write(sandbox, ['--timeout', '2'])
  expect(statuses).toEqual({ ...ALL_OK, ...NO_RUN, result: 'failed' })
  expect(messages.result).toContain('TestRail stopped responding')
  expect(sandbox.runs()).toEqual([])
})

test("the job's own run is left alone, and a scratch run that stays open is read by no job", async () => {
  const sandbox = await instance({ denied: ['delete_run', 'close_run'] })
  await sandbox.report(junit(['pays']), ['--build-id', '1'])
  const [own] = sandbox.runs()
  sandbox.env.TESTRAIL_RUN_ID = String(own.id)
  await write(sandbox)
  delete sandbox.env.TESTRAIL_RUN_ID
  expect(sandbox.results().filter(result => result.run_id === own.id)).toHaveLength(1)

  const scratch = sandbox.runs()[1]
  const before = sandbox.requests.length
  const { report } = await sandbox.report(junit(['pays']), ['--build-id', '2', '--commit', 'b'.repeat(40)])
  expect(JSON.stringify(report.baseline ?? report.history)).toContain('a1b2c3d')
  await railgate(['insights'], { env: sandbox.env })
  const ofRuns = sandbox.requests.slice(before).filter(({ method }) => /_for_run$|^get_tests$/.test(method))
  expect(ofRuns.map(({ path }) => parseInt(path.split('/')[1]))).toContain(own.id)
  expect(ofRuns.map(({ path }) => parseInt(path.split('/')[1]))).not.toContain(scratch.id)
})

test.each([
  [[], '', 0, /does not check write permissions unless you pass --write/],
  [[], 'write: true', 2, /✗ rules .*cannot be set in the rules file/],
  [['--write'], 'gates: [', 2, /✗ rules .*railgate\.yml/],
  [['--write'], 'dryRun: true', 2, /cannot be combined with dry-run/],
  [['--write', '--dry-run'], '', 2, /dry-run/],
])('%j with the rules "%s" writes nothing', async (flags, rules, code, message) => {
  const sandbox = await instance({})
  const ended = await doctor(sandbox, flags, rules)
  expect([ended.code, ended.stdout + ended.stderr]).toEqual([code, expect.stringMatching(message)])
  expect(sandbox.writes()).toEqual([])
})
