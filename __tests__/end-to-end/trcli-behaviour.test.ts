import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { connect } from 'node:net'
import { join } from 'node:path'
import { createServer } from 'node:tls'
import { describe, expect, test } from '@jest/globals'
import { CLEAR_FLAG, COMMAND_FLAGS, GLOBAL_FLAGS } from '../../src/entry/cli/trcli/flags.js'
import { folderWith } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { railgate, ROOT, testRail } from '../support/railgate.js'
import { closedAfterTest } from '../support/servers.js'

/** Runs a trcli line. Flags are split at spaces, and a list of tests becomes results.xml. */
function trcli(sandbox, flags, files = {}, env = {}) {
  const cwd = folderWith(Array.isArray(files) ? { 'results.xml': junit(files) } : files)
  const login = { TR_CLI_HOST: sandbox.url, TR_CLI_USERNAME: sandbox.user, TR_CLI_KEY: sandbox.apiKey }
  const defaults = { TR_CLI_PROJECT: 'Webshop', TR_CLI_PARSE_JUNIT_FILE: 'results.xml' }
  return railgate(flags.split(' '), { cwd, env: { ...login, ...defaults, ...env } })
}

const posted = sandbox =>
  sandbox
    .results()
    .map(({ case_id, status_id }) => `C${case_id}:${status_id}`)
    .sort()
const robot = tests =>
  `<robot><suite name="Shop"><suite name="Cart">${tests
    .map(([name, status, doc = '']) => `<test name="${name}"><doc>${doc}</doc><status status="${status}"/></test>`)
    .join('')}</suite></suite></robot>`

describe('matching', () => {
  const COMPILES = { name: 'compiles C2 code', failure: 'no' }
  const seeded = async () => {
    const sandbox = await testRail()
    const automated = ['compiles C2 code', 'lists'].map(name => ({
      title: `Old ${name}`,
      custom_automation_id: `Shop.${name}`,
    }))
    sandbox.seed([automated[0], 'Unrelated', 'Named', 'By property', automated[1], 'by title'])
    return sandbox
  }
  const TESTS = [COMPILES, 'C3 pays', { name: 'ships', properties: [['test_id', 'C4']] }, 'lists', 'by title']

  test.each([
    ['', ['C1:5', 'C3:1', 'C4:1', 'C5:1', 'C6:1']],
    [' --case-matcher auto', ['C1:5', 'C5:1']],
    [' --case-matcher NAME', ['C2:5', 'C3:1']],
    [' --case-matcher property', ['C4:1']],
  ])('parse_junit%s', async (flag, expected) => {
    const sandbox = await seeded()
    expect((await trcli(sandbox, `-n parse_junit${flag}`, TESTS)).code).toBe(0)
    expect(posted(sandbox)).toEqual(expected)
  })

  test('the automation id wins even if every test has an id, and over test_id', async () => {
    const sandbox = await seeded()
    await trcli(sandbox, '-n parse_junit', [COMPILES, { name: 'lists', properties: [['test_id', 'C4']] }])
    expect(posted(sandbox)).toEqual(['C1:5', 'C5:1'])
  })

  test('report prefers the automation id to a word in the name, if it reads the suite anyway', async () => {
    const sandbox = await seeded()
    await sandbox.report(junit([COMPILES, 'by title', { name: 'lists', properties: [['test_id', 'C4']] }]))
    expect(posted(sandbox)).toEqual(['C1:5', 'C4:1', 'C6:1'])

    const other = await seeded()
    await other.report(junit(['C3 pays']))
    // One page of cases shows the text format. Reading the suite would also request its sections.
    const reads = other.requests.map(({ method }) => method).filter(method => /^get_(cases|sections)$/.test(method))
    expect(reads).toEqual(['get_cases'])
    expect(posted(other)).toEqual(['C3:1'])
  })

  test('a new case keeps its whole name under auto, and is created once under name', async () => {
    const sandbox = await testRail()
    await trcli(sandbox, '-y parse_junit --case-matcher auto', [COMPILES])
    for (const title of ['One', 'Two'])
      await trcli(sandbox, `-y parse_junit --case-matcher name --title ${title}`, ['lists'])
    expect(sandbox.cases().map(({ title }) => title)).toEqual(['compiles C2 code', 'lists'])
    expect(posted(sandbox)).toEqual(['C1:5', 'C2:1', 'C2:1'])
  })
})

describe('suites and sections', () => {
  const named = (name, tests) => ({
    'results.xml': `<testsuites tests="1" name="${name}">${junit(tests)}</testsuites>`,
  })

  test('with several suites, the file names the suite, and -y creates it', async () => {
    const sandbox = await testRail({ projects: [{ name: 'Webshop', suites: ['Web', 'R&D'] }] })
    await trcli(sandbox, '-y parse_junit', named('R&amp;D', ['lists']))
    await trcli(sandbox, '-y parse_junit', named('Mobile', ['pays']))
    await trcli(sandbox, '-y parse_robot -f Api.xml', { 'Api.xml': robot([['Adds', 'PASS']]) })
    await trcli(sandbox, '-y parse_junit --title Ids', named('pytest tests', ['C1 lists']))
    expect(sandbox.cases().map(({ suite, section }) => `${suite}/${section}`)).toEqual([
      'R&D/Shop',
      'Mobile/Shop',
      'Api/Shop.Cart',
    ])
    expect([sandbox.store.suites.size, sandbox.results().length]).toEqual([4, 4])
  })

  test('a project with a single suite ignores --suite-name', async () => {
    const sandbox = await testRail({ projects: [{ name: 'Webshop', suite_mode: 1 }] })
    expect((await trcli(sandbox, '-y parse_junit --suite-name Other', ['lists'])).code).toBe(0)
    expect(posted(sandbox)).toEqual(['C1:1'])
  })

  test('a section is found anywhere in the tree', async () => {
    const sandbox = await testRail()
    const { id } = sandbox.call('add_section/1', { suite_id: 1, name: 'Automated' })
    sandbox.call('add_section/1', { suite_id: 1, name: 'Shop', parent_id: id })
    await trcli(sandbox, '-y parse_junit', ['lists'])
    expect([sandbox.store.sections.size, sandbox.cases()[0].section]).toEqual([2, 'Automated > Shop'])
  })
})

test.each([
  ['-y parse_junit --suite-id 99', ['lists'], /--suite-id: .* no suite 99/],
  ['-y parse_junit --milestone-id 99', ['lists'], /--milestone-id: .* no milestone 99/],
  ['-y add_run --milestone-id 99', {}, /--milestone-id: .* no milestone 99/],
  ['-y parse_junit', {}, /No file matches/],
  ['-y parse_junit', { 'results.xml': '<testsuite><testcase' }, /is cut off/],
  ['-y parse_junit', { 'results.xml': '<testsuites/>' }, /No test was found/],
  ['-n parse_junit', ['lists'], /No test matches a case/],
])('%s with %j exits 1 and writes nothing', async (flags, files, message) => {
  const sandbox = await testRail()
  const { code, stderr } = await trcli(sandbox, flags, files)
  expect([code, stderr, sandbox.writes()]).toEqual([1, expect.stringMatching(message), []])
})

describe('an existing run', () => {
  const prepared = async () => {
    const sandbox = await testRail()
    sandbox.seed(['lists', 'pays'])
    const [first, second] = ['1.0', '2.0'].map(name => sandbox.call('add_milestone/1', { name }).id)
    const run = { suite_id: 1, name: 'Old', description: 'Before', refs: 'A-1', milestone_id: first }
    sandbox.call('add_run/1', { ...run, include_all: false, case_ids: [1] })
    return { sandbox, second, run: () => sandbox.store.runs.get(1) }
  }

  test('takes every flag before it is closed', async () => {
    const { sandbox, second, run } = await prepared()
    const flags = `--run-id 1 --title New --run-description After --milestone-id ${second} --test-run-ref A-1,B-2`
    const { stdout } = await trcli(sandbox, `-n parse_junit ${flags} --close-run --json-output`, ['lists'])
    expect(run()).toMatchObject({
      name: 'New',
      description: 'After',
      milestone_id: second,
      refs: 'A-1,B-2',
      is_completed: true,
    })
    expect(JSON.parse(stdout)).toEqual({ run_id: 1, added: ['B-2'], skipped: ['A-1'], total_references: 'A-1,B-2' })
  })

  test('gets its results if it cannot be edited', async () => {
    const { sandbox } = await prepared()
    sandbox.deny('update_run')
    const { code, stderr } = await trcli(sandbox, '-n parse_junit --run-id 1 --title New', ['lists'])
    expect([code, posted(sandbox), stderr]).toEqual([0, ['C1:1'], expect.stringMatching(/Could not change name/)])
  })

  test('is widened, edited and closed by add_run', async () => {
    const { sandbox, run } = await prepared()
    await trcli(sandbox, 'add_run --run-id 1 --run-include-all --run-refs B-2,C-3')
    expect([run().tests.size, run().refs]).toEqual([2, 'A-1,B-2,C-3'])
    await trcli(sandbox, 'add_run --run-id 1 --run-refs B-2 --run-refs-action delete --auto-close-run')
    expect(run()).toMatchObject({ name: 'Old', description: 'Before', refs: 'A-1,C-3', is_completed: true })
  })

  test("keeps Railgate's signature, and is not edited if nothing differs", async () => {
    const sandbox = await testRail()
    sandbox.seed(['lists'])
    await trcli(sandbox, 'add_run --title Nightly --run-description Before --run-case-ids 1')
    await trcli(sandbox, 'parse_junit --run-id 1 --title Nightly --run-description Before', ['lists'])
    expect(sandbox.writes()).not.toContain('update_run')
    await trcli(sandbox, 'add_run --run-id 1 --run-description After')
    expect(sandbox.store.runs.get(1).description).toMatch(/^After\s+Recorded by Railgate · rgk\w+$/)
  })
})

describe('results', () => {
  test('values are ids of options, and a quality rating is an object', async () => {
    const field = (name, type) => ({ name, type, items: ['3', 'Two', '1'] })
    const sandbox = await testRail({
      caseFields: [field('level', 'dropdown'), field('areas', 'multiSelect')],
      resultFields: [field('seen', 'multiSelect')],
    })
    const properties = [
      ['testrail_result_field', "custom_seen:['1', '2']"],
      ['quality_rating', '{"accuracy": 4}'],
    ]
    await trcli(sandbox, '-y parse_junit --case-fields custom_level:3 --case-fields custom_areas:[2,3]', [
      { name: 'lists', properties },
    ])
    expect(sandbox.cases()).toMatchObject([{ custom_level: 3, custom_areas: [2, 3] }])
    expect(sandbox.results()).toMatchObject([{ custom_seen: [1, 2], quality_rating: { accuracy: 4 } }])
  })

  test('the config file sets statuses and assignees, and an unknown key is named', async () => {
    const sandbox = await testRail()
    const failures = ['a', 'b', 'c'].map(name => ({ name, failure: 'no' }))
    const { stderr } = await trcli(sandbox, '-y -c trcli.yml parse_junit', {
      'results.xml': junit([...failures, { name: 'd', skipped: 'later' }]),
      'trcli.yml':
        'case_result_statuses: { skipped: 3, fail: 2 }\nassign_failed_to: ci@example.com, qa@example.com\ntitel: x',
    })
    expect(sandbox.results().map(result => `${result.status_id}:${result.assignedto_id}`)).toEqual([
      '5:1',
      '5:2',
      '5:1',
    ])
    expect(stderr).toMatch(/"titel" has no effect/)
  })

  test('Robot Framework has its own keys for statuses', async () => {
    const sandbox = await testRail()
    await trcli(sandbox, '-y -c trcli.yml parse_robot -f output.xml', {
      'output.xml': robot([
        ['A', 'PASS', '- quality_rating: {"tone": 2}'],
        ['B', 'FAIL'],
        ['C', 'SKIP'],
        ['D', 'NOT RUN'],
      ]),
      'trcli.yml': 'case_result_statuses: { pass: 1, fail: 2, skip: 3, not run: 5 }',
    })
    expect(posted(sandbox)).toEqual(['C1:1', 'C2:2', 'C4:5'])
    expect(sandbox.results()[0].quality_rating).toEqual({ tone: 2 })
  })

  test.each([
    [true, '0.035s'],
    [false, '1s'],
  ])('--allow-ms, if the server takes fractions: %s', async (fractionalElapsed, elapsed) => {
    const sandbox = await testRail({ fractionalElapsed })
    await trcli(sandbox, '-y parse_junit --allow-ms', [{ name: 'lists', time: 0.035 }])
    expect(sandbox.results()).toMatchObject([{ elapsed }])
  })
})

describe('--update-existing-cases', () => {
  const properties = ['refs:B-2', 'custom_preconds:Logged in', 'priority_id:7'].map(value => [
    'testrail_case_field',
    value,
  ])
  const TESTS = [{ name: 'C1 lists', properties }]

  test.each([
    ['no', { refs: 'A-1', priority: 'Medium' }],
    ['yes', { refs: 'A-1,B-2', custom_preconds: 'Logged in', priority: 'High', title: 'By hand' }],
    ['yes --update-strategy replace', { refs: 'B-2' }],
  ])('%s', async (flags, expected) => {
    const sandbox = await testRail()
    sandbox.seed([{ title: 'By hand', refs: 'A-1' }])
    expect((await trcli(sandbox, `-n parse_junit --update-existing-cases ${flags}`, TESTS)).code).toBe(0)
    expect(sandbox.cases()).toMatchObject([expected])
  })

  test('exits 1 after the results if a case cannot be updated', async () => {
    const sandbox = await testRail({ denied: ['update_case'] })
    sandbox.seed(['By hand'])
    const { code, stdout } = await trcli(sandbox, '-n parse_junit --update-existing-cases yes --json-output', TESTS)
    expect([code, posted(sandbox), JSON.parse(stdout).summary.failed_cases]).toEqual([1, ['C1:1'], 1])
  })
})

test('--insecure accepts a self-signed certificate from TestRail, and from nothing else', async () => {
  const sandbox = await testRail()
  const folder = folderWith({})
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=test -keyout key -out cert'
  execFileSync('openssl', request.split(' '), { cwd: folder, stdio: 'ignore' })
  const [key, cert] = ['key', 'cert'].map(name => readFileSync(join(folder, name)))
  const received = []
  const server = createServer({ key, cert }, socket => {
    const plain = connect(Number(new URL(sandbox.url).port), '127.0.0.1')
    for (const each of [socket, plain]) each.on('error', () => undefined)
    socket
      .on('data', chunk => received.push(chunk))
      .pipe(plain)
      .pipe(socket)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  closedAfterTest({ close: () => server.close() })
  const url = `https://127.0.0.1:${server.address().port}`

  await trcli(sandbox, `-y -h ${url} parse_junit`, ['lists'])
  expect(received).toEqual([])
  const env = { RAILGATE_WEBHOOK: `${url}/other-service` }
  const { stderr } = await trcli(
    sandbox,
    `-y -h ${url} --insecure parse_junit`,
    [{ name: 'lists', failure: 'no' }],
    env,
  )
  expect(posted(sandbox)).toEqual(['C1:5'])
  expect(stderr).toMatch(/--insecure: TestRail's certificate is not checked/)
  expect(stderr).toMatch(/webhook.*self.signed/i)
  expect(Buffer.concat(received).toString()).not.toContain('other-service')
})

test('the manual names every flag, and lists exactly the refused ones as refused', () => {
  const page = readFileSync(join(ROOT, 'docs/trcli.md'), 'utf8')
  const namesIn = text => [...new Set(text.match(/--[a-z][\w…-]*/g))].sort()
  const namesOf = flags => namesIn(flags.map(({ spec }) => spec).join(' '))
  const flags = [CLEAR_FLAG, ...GLOBAL_FLAGS, ...Object.values(COMMAND_FLAGS).flat()]
  expect(namesIn(page)).toEqual(namesOf(flags))
  expect(namesIn(/.*These flags are not supported/.exec(page)[0])).toEqual(
    namesOf(flags.filter(flag => flag.unsupported)),
  )
})
