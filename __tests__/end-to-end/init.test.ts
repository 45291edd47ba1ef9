import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { init } from '../../src/commands/init/init.js'
import { prepareJob } from '../../src/commands/prepare-job.js'
import { RUNNERS } from '../../src/commands/init/runners.js'
import { folderWith } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { railgate, ROOT, testRail } from '../support/railgate.js'

const WORKFLOW = '.github/workflows/railgate.yml'
const JUNIT = '<testsuite name="cart"><testcase classname="cart" name="adds"/></testsuite>'
const ACTION = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'))

const jobIn = (cwd, given = {}) => prepareJob(given, { cwd, env: {}, log: { info() {}, progress() {} } })
const using = (name, more = {}) => ({ 'package.json': JSON.stringify({ devDependencies: { [name]: '1' }, ...more }) })

async function initIn(cwd, given = {}) {
  const answer = await init(await jobIn(cwd, given))
  const read = path => (existsSync(join(cwd, path)) ? readFileSync(join(cwd, path), 'utf8') : '')
  const workflow = parse(read(WORKFLOW))
  return { ...answer, read, workflow, steps: workflow?.jobs?.test.steps, job: await jobIn(cwd) }
}

const PROJECTS = {
  Playwright: using('@playwright/test'),
  Cypress: { 'cypress.config.ts': '' },
  Jest: using('jest'),
  Vitest: using('vitest'),
  Mocha: using('mocha'),
  Cucumber: using('@cucumber/cucumber'),
  pytest: { 'tests/test_cart.py': '' },
  'Robot Framework': { 'tests/cart.robot': '' },
  Maven: { 'pom.xml': '<project/>', 'cart/pom.xml': '<project/>' },
  Gradle: { 'build.gradle.kts': '' },
  '.NET': { 'Shop.sln': '' },
  Go: { 'go.mod': '' },
  RSpec: { Gemfile: "gem 'rspec'" },
  PHPUnit: { 'phpunit.xml.dist': '' },
}

test.each(RUNNERS)('$name gets rules that load and a workflow that fits the action', async ({ name, results }) => {
  const { data, job, workflow, steps } = await initIn(folderWith(PROJECTS[name]))
  expect(data.runners.map(runner => runner.name)).toEqual([name])
  expect(job.settings).toMatchObject({ files: [results], unmapped: 'create' })
  expect(job.rules.gates).toHaveLength(4)
  expect(job.rules.gates[0].limits.map(({ limit, value }) => [limit.key, value])).toContainEqual(['maxMissing', 0])
  const tests = steps.find(step => step.name === name)
  expect(steps.at(-1).with['test-outcome']).toBe(`\${{ steps.${tests.id}.outcome }}`)
  expect(Boolean(tests['continue-on-error'])).toBe(!['Maven', 'Robot Framework'].includes(name))
  expect(workflow.permissions).toEqual({ contents: 'read', checks: 'write', 'pull-requests': 'write' })
  expect(steps.find(step => step.name === name).run).toBe(data.runners[0].command)
  expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(Object.keys(steps.at(-1).with)))
})

test('a monorepo gets a step for each runner, and one that leaves no results fails the job', async () => {
  const { steps, job } = await initIn(
    folderWith({
      'pnpm-lock.yaml': '',
      'apps/web/package.json': using('cypress')['package.json'],
      'api/pom.xml': '',
      'examples/go.mod': '',
    }),
  )
  expect(job.settings.files).toEqual(['apps/web/reports/cypress-*.xml', 'api/**/target/*-reports/TEST-*.xml'])
  expect(job.settings.attachments).toEqual(['apps/web/cypress/screenshots/**'])
  expect(steps).toContainEqual({ run: 'corepack enable && pnpm install' })
  expect(steps.flatMap(step => step.id ?? [])).toEqual(['tests-1', 'tests-2'])
  expect(steps.at(-1).with['test-outcome']).toBe('${{ steps.tests-1.outcome }}\n${{ steps.tests-2.outcome }}\n')
  expect(steps.find(step => step.name === 'Cypress')).toMatchObject({ 'working-directory': 'apps/web' })
  expect(steps).toContainEqual(expect.objectContaining({ if: "hashFiles('apps/web/reports/cypress-*.xml') == ''" }))
})

test.each([
  ['mocha spec/', 'npm test -- --reporter'],
  ['eslint . && mocha', 'npx mocha --reporter'],
])('with the test script "%s", the command starts with "%s"', async (script, start) => {
  const { data } = await initIn(folderWith(using('mocha', { scripts: { test: script } })))
  expect(data.runners[0].command.slice(0, start.length)).toBe(start)
})

test("with a connection, the gates use the instance's priorities, and the first build is recorded", async () => {
  const sandbox = await testRail({ profile: 'customised' })
  const place = { cwd: folderWith({ 'out/a.xml': junit(['C1 pays']) }), env: sandbox.env }
  await railgate(['init'], place)
  const { code, report } = await railgate(['report'], place)

  expect([code, report.problems, sandbox.results().length]).toEqual([0, [], 1])
  expect(report.gates[0].name).toBe('P0 - Blocker failures')
})

test("the tag that init suggests gives a new case the instance's highest priority", async () => {
  const { env } = await testRail({ profile: 'customised' })
  const place = { cwd: folderWith({ 'pytest.ini': '', 'out/a.xml': junit(['pays @P0', 'ships @critical']) }), env }
  expect((await railgate(['init'], place)).stdout).toContain('--test-outcome')
  const rules = readFileSync(join(place.cwd, 'railgate.yml'), 'utf8')
  expect(rules).toMatch(/a tag such as @P0,.*\n# pytest .*\[Priority\('P0 - Blocker'\)\]/)

  const { report } = await railgate(['report'], place)
  expect(report.tests.map(({ priority }) => priority)).toEqual(['P0 - Blocker', 'P2 - Normal'])
  expect(report.problems).toMatchObject([
    { level: 'warning', message: expect.stringMatching(/no priority "critical".*a tag such as @P0/) },
  ])
  expect((await railgate(['report'], place)).report.problems).toEqual([])

  const offline = await railgate(['report'], { cwd: place.cwd })
  expect(offline.report.priorities).toEqual(report.priorities)
  expect(offline.stderr).not.toContain('without TestRail the priorities are')
})

test('without a connection that works, init warns and uses the default priorities', async () => {
  const { env } = await testRail()
  const { code, cwd, stderr } = await railgate(['init'], { env: { ...env, TESTRAIL_API_KEY: 'a-wrong-key' } })

  expect([code, stderr]).toEqual([0, expect.stringContaining('priorities could not be read')])
  expect(readFileSync(join(cwd, 'railgate.yml'), 'utf8')).toContain('priority: Critical')
})

test("with init's rules, a healthy first build shows three lines, and a skipped Critical test fails the next", async () => {
  const { env } = await testRail()
  const cwd = folderWith({ 'out/a.xml': junit(['pays @critical', 'searches']) })
  await initIn(cwd)
  const build = async id => {
    const flags = ['--branch', 'main', '--commit', id.repeat(40), '--build-id', id, '--test-outcome', 'success']
    await railgate(['report', ...flags], { cwd, env })
    return readFileSync(join(cwd, 'railgate-report/summary.md'), 'utf8')
  }
  const visible = (await build('1')).replace(/<\/summary>.*<\/details>/s, '')
  expect(visible.split('\n').filter(Boolean)).toEqual([
    '### ✅ Railgate: passed',
    expect.any(String),
    expect.any(String),
  ])

  writeFileSync(join(cwd, 'out/a.xml'), junit([{ name: 'pays @critical', skipped: 'later' }, 'searches']))
  expect(await build('2')).toMatch(
    /^### ❌.*#### Missing tests \(1\)\n\n- Shop › pays.* · Critical · \[C\d+\].* · _skipped_/s,
  )
})

test('a runner keeps writing to the result file that it has', async () => {
  const { job, data } = await initIn(folderWith({ 'pytest.ini': '', 'out/unit.xml': JUNIT }))
  expect(job.settings.files).toEqual(['out/unit.xml'])
  expect(data.runners[0].command).toContain('--junitxml=out/unit.xml')
})

test('without a known runner, result files are recognized by their content', async () => {
  const files = { 'out/a.xml': JUNIT, 'out/b.xml': JUNIT, 'junit.xml': '<beans/>', 'fixtures/c.xml': JUNIT }
  const { job, text } = await initIn(folderWith({ ...files, 'package.json': '{ broken', 'cut.xml': '<testsuite>' }))
  expect(job.settings.files).toEqual(['out/*.xml'])
  expect(text).toContain('Put your test command into the workflow')
})

test('nothing is overwritten, and no second workflow is added', async () => {
  const mine = { '.github/railgate.yaml': 'unmapped: skip\n', [WORKFLOW]: 'name: Mine\n' }
  const first = await initIn(folderWith(mine))
  expect([first.read(WORKFLOW), first.read('railgate.yml')]).toEqual(['name: Mine\n', ''])
  expect(first.text).toContain(`${WORKFLOW} does not use the action`)
  expect(first.text).toContain('Add the result files to .github/railgate.yaml')

  const ci = 'jobs: { e2e: { steps: [{ uses: OWNER/railgate@v1 }] } }'
  const second = await initIn(folderWith({ '.github/workflows/ci.yml': ci }))
  expect(second.read(WORKFLOW)).toBe('')
  expect(second.text).toMatch(/In .github\/workflows\/ci.yml, replace OWNER.*\n.*require the job "e2e"/)
  expect(second.text).toContain('Kept .github/workflows/ci.yml')
})

test('a dry run shows both files and writes neither', async () => {
  const { text, read } = await initIn(folderWith(PROJECTS.Go), { dryRun: 'true' })
  expect(text).toMatch(/files: reports\/go.json[^]*go test -json/)
  expect(read('railgate.yml') + read(WORKFLOW)).toBe('')
})

test('the project, the branch and an installed schema are carried over as they are', async () => {
  const cwd = folderWith({ 'node_modules/railgate/railgate.schema.json': '{}' })
  execFileSync('git', ['init', '--quiet', '--initial-branch=2027'], { cwd })
  const { job, workflow, read } = await initIn(cwd, { project: "Shop: #1's" })
  expect(job.settings.project).toBe("Shop: #1's")
  expect(workflow.on).toEqual({ push: { branches: ['2027'] }, pull_request: null })
  expect(read('railgate.yml')).toMatch(/^# yaml-language-server: \$schema=node_modules\/railgate\//)
})

test.each([
  ['github:acme/railgate#v1', 'acme/railgate@v1'],
  ['acme/railgate', 'acme/railgate@v1'],
  ['git+https://token@github.com/acme-qa/railgate.git#v1.2.0', 'acme-qa/railgate@v1.2.0'],
  ['git+ssh://git@github.com/acme/railgate.git#4f2a9c1', 'acme/railgate@4f2a9c1'],
  ['git@github.com:acme/railgate.git#semver:^1', 'acme/railgate@v1'],
  ['gitlab:acme/railgate#v1', 'OWNER/railgate@v1'],
  ['../railgate', 'OWNER/railgate@v1'],
])('installed from %s, the workflow uses %s', async (source, action) => {
  const cwd = folderWith({ 'package.json': JSON.stringify({ devDependencies: { railgate: source } }) })
  const { steps, text } = await initIn(cwd)
  expect(steps.at(-1).uses).toBe(action)
  expect(text.includes(`In ${WORKFLOW}, replace OWNER`)).toBe(action.startsWith('OWNER'))
  expect(text).toContain('require the job "test"')
  expect(text).toContain('Add reports/**/*.xml and railgate-report/ to .gitignore')
})

test.each([
  ['in the project', 'node_modules/railgate/package.json', 'npx railgate'],
  ['globally', 'bin/railgate', 'railgate'],
  ['only while npx runs', 'cache/node_modules/.bin/railgate', 'node PROGRAM'],
  ['nowhere', 'README.md', 'node PROGRAM'],
])('with Railgate installed %s, init and doctor print commands that can be typed', async (_, file, start) => {
  const cwd = folderWith({ [file]: '' })
  const env = { PATH: ['bin', 'cache/node_modules/.bin'].map(folder => join(cwd, folder)).join(delimiter) }
  const printed = async (...args) =>
    (await railgate(args, { cwd, env })).stdout.replaceAll('"', '').replaceAll(join(ROOT, 'dist/index.js'), 'PROGRAM')
  const [fromInit, fromDoctor] = await Promise.all([printed('init', '--dry-run'), printed('doctor')])
  expect(fromInit).toContain(`  ${start} report --dry-run\n`)
  expect(fromDoctor).toContain(`or try ${start} sandbox`)
})
