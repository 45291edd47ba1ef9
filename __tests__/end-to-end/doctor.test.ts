import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { doctor } from '../../src/commands/doctor/doctor.js'
import { prepareJob } from '../../src/commands/prepare-job.js'
import { folderWith } from '../support/folder.js'
import { TOKEN } from '../support/github-stand-in.js'
import { gitHub, railgate, testRail } from '../support/railgate.js'

const RESULTS = { 'results.xml': '<testsuite name="cart"><testcase classname="cart" name="adds"/></testsuite>' }
const TEAM = { name: 'team', label: 'Team', type: 'dropdown', items: ['Web', 'Apps'], required: true }
const CREATE = { unmapped: 'create' }

async function examine({ sandbox: options = {}, given = {}, rules = '', files = {}, env = {} }) {
  const sandbox = await testRail(options)
  const cwd = folderWith({ ...RESULTS, ...(rules && { 'railgate.yml': rules }), ...files })
  const runtime = { cwd, env: { ...sandbox.env, ...env }, log: { info() {}, progress() {} } }
  const { data } = await doctor(await prepareJob({ files: '*.xml', ...given }, runtime))
  expect(sandbox.writes()).toEqual([])
  const withStatus = status => data.checks.filter(check => check.status === status)
  return { withStatus, check: name => data.checks.find(check => check.name === name) }
}

test.each([
  ['result files', /No file matches "none.xml"/, { given: { files: 'none.xml' } }],
  ['result files', /No tests were found in/, { files: { 'results.xml': '<testsuite/>' } }],
  ['TestRail URL', /Set TESTRAIL_URL/, { env: { TESTRAIL_URL: '' } }],
  [
    'TestRail URL',
    /is not responding/,
    { given: { timeout: '1' }, sandbox: { faults: [{ kind: '503', method: 'get_projects', times: Infinity }] } },
  ],
  ['API', /Site Settings > API/, { sandbox: { apiEnabled: false } }],
  ['credentials', /My Settings > API Keys/, { env: { TESTRAIL_API_KEY: 'wrong-key' } }],
  ['credentials', /Set TESTRAIL_API_KEY/, { env: { TESTRAIL_API_KEY: '' } }],
  ['credentials', /Set it to the email/, { env: { TESTRAIL_USER: '' } }],
  ['project', /Did you mean "Webshop"/, { given: { project: 'Webshp' } }],
  ['project', /run 99 does not exist/, { given: { runId: '99' } }],
  ['suite', /unknown suite "Api"/, { given: { suite: 'Api' } }],
  ['suite', /Set suite to A or B/, { given: CREATE, sandbox: { projects: [{ name: 'Shop', suites: ['A', 'B'] }] } }],
  ['case fields', /customFields: \{ team: Web \}/, { given: CREATE, sandbox: { caseFields: [TEAM] } }],
  ['case fields', /unknown case field "tema"/, { given: CREATE, rules: 'always: { customFields: { tema: Web } }' }],
  ['result fields', /resultFields: \{ team: Web \}/, { sandbox: { resultFields: [TEAM] } }],
  ['priorities', /railgate.yml:1.*Did you mean "High"/, { rules: 'gates: [{ priority: Hgih, maxFailures: 0 }]' }],
  ['statuses', /Did you mean "Blocked"/, { rules: 'statuses: { skipped: Blokced }' }],
  [
    'workflow',
    /"e2e" is missing "pull-requests: write"/,
    {
      files: {
        '.github/workflows/ci.yml':
          'permissions: { checks: write }\njobs: { e2e: { steps: [{ uses: OWNER/railgate@v1 }] } }',
      },
    },
  ],
])('"%s" alone fails, and says %s', async (name, remedy, setUp) => {
  const { withStatus } = await examine(setUp)
  expect(withStatus('failed')).toEqual([{ name, status: 'failed', message: expect.stringMatching(remedy) }])
})

test('refused credentials prove the URL, and leave the rest untried', async () => {
  const { withStatus, check } = await examine({ env: { TESTRAIL_API_KEY: 'wrong-key' } })
  expect(withStatus('ok').map(({ name }) => name)).toEqual(['rules', 'result files', 'TestRail URL'])
  expect(check('priorities')).toMatchObject({ status: 'skipped', message: 'needs the credentials' })
})

test('the remedy for a required field fixes it', async () => {
  const setUp = { given: CREATE, sandbox: { caseFields: [TEAM] } }
  const [, rules] = (await examine(setUp)).check('case fields').message.split('add: ')
  expect((await examine({ ...setUp, rules })).check('case fields').status).toBe('ok')
})

test('a problem that does not stop a first run is only a warning', async () => {
  const sandbox = { automationIdField: 'none', caseFields: [TEAM] }
  const { withStatus } = await examine({ sandbox, given: { attachments: 'shots/**' } })
  expect(withStatus('warning').map(({ name }) => name)).toEqual(['attachments', 'automation id', 'case fields'])
  expect(withStatus('failed')).toEqual([])
})

test.each([
  [TOKEN, 'ok'],
  ['a-revoked-token', 'failed'],
  ['', 'failed'],
])('in a workflow, the token "%s" is %s', async (githubToken, status) => {
  const { env } = (await gitHub()).step({ workspace: folderWith({}), inputs: {} })
  const { check } = await examine({ env: { ...env, GITHUB_TOKEN: githubToken } })
  expect(check('GitHub token').status).toBe(status)
})

test('a failed check is exit code 2 whatever fail-on says, and no file is left', async () => {
  const { env } = await testRail()
  const cwd = folderWith(RESULTS)
  const args = ['doctor', '*.xml', '--project', 'Nope', '--fail-on', 'never', '--json']
  const { code, report } = await railgate(args, { cwd, env })
  expect([code, report.verdict]).toEqual([2, 'failed'])
  expect(readdirSync(cwd)).toEqual(['results.xml'])
})

test('init, doctor and report lead from a result file to a judged run', async () => {
  const sandbox = await testRail()
  const place = { cwd: folderWith({ ...RESULTS, 'pytest.ini': '' }), env: sandbox.env }
  expect((await railgate(['init'], place)).code).toBe(0)
  expect(await railgate(['doctor'], place)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/! workflow .*replace OWNER/),
  })
  const workflow = join(place.cwd, '.github/workflows/railgate.yml')
  writeFileSync(workflow, readFileSync(workflow, 'utf8').replace('OWNER', 'acme'))
  expect((await railgate(['doctor'], place)).stdout).toContain('✓ workflow')
  const { report } = await railgate(['report'], place)
  expect(report.gates).toHaveLength(5)
  expect(sandbox.results()).toHaveLength(1)
})
