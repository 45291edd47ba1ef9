import { spawn } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { startSandbox } from '../../src/sandbox/sandbox.js'
import { folderWith, resultsFolder } from './folder.js'
import { startGitHub } from './github-stand-in.js'
import { closedAfterTest } from './servers.js'

export { PROFILES } from '../../src/sandbox/profiles.js'

const DEFAULT_PRIORITIES = ['Low', 'Medium', 'High', 'Critical']

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const COMPILE_CACHE = join(ROOT, '__tests__/support/compile-cache.cjs')
export const COMMIT = 'a1b2c3d4e5f60718293a4b5c6d7e8f9012345678'
export const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')

/** Runs the built program with nothing of this machine's environment. The promise carries the `child`. */
export function railgate(args, { cwd = folderWith({}), env = {}, program = join(ROOT, 'dist/index.js') } = {}) {
  const child = spawn(process.execPath, ['--require', COMPILE_CACHE, program, ...args], {
    cwd,
    env: { PATH: process.env.PATH, ...env },
  })
  const text = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', chunk => (text[name] += chunk))
  const saved = join(cwd, 'railgate-report/report.json')
  const ended = new Promise(resolve => child.on('close', resolve)).then(code => ({
    code,
    cwd,
    ...text,
    get report() {
      if (args.includes('--json')) return JSON.parse(text.stdout)
      return existsSync(saved) ? JSON.parse(readFileSync(saved, 'utf8')) : undefined
    },
  }))
  return Object.assign(ended, { child })
}

/**
 * A sandbox for one test, with ways to seed it, report to it and read it.
 * `cases`, `results`, `runs` and `plans` leave out what the profile starts with, which is in `manual`.
 */
export async function testRail(options = {}) {
  const sandbox = closedAfterTest(await startSandbox(options))
  const { store, call } = sandbox
  const env = { TESTRAIL_URL: sandbox.url, TESTRAIL_USER: sandbox.user, TESTRAIL_API_KEY: sandbox.apiKey }
  const idOf = (method, name) => call(method).find(row => row.name === name).id
  const nameOf = (method, id) => call(method).find(row => row.id === id).name
  const pathOf = id => (id ? [...pathOf(store.sections.get(id).parent_id), store.sections.get(id).name] : [])

  const manual = Object.fromEntries(['cases', 'results', 'runs', 'plans'].map(table => [table, store[table].all()]))
  const added = table => store[table].where(row => !manual[table].some(({ id }) => id === row.id))
  /** The instance's name for Low, Medium, High or Critical. Any other name is returned as it is. */
  const priorityName = name =>
    sandbox.priorities.includes(name) ? name : (sandbox.priorities[DEFAULT_PRIORITIES.indexOf(name)] ?? name)

  return Object.assign(sandbox, {
    env,
    manual,
    priorityName,
    /** Adds cases, given as titles or as fields with a `section` (or path), `priority` and `template` by name. Returns ids. */
    seed(cases, suite_id = sandbox.suiteId) {
      return cases.map(given => {
        const { section = 'Shop', priority, template, ...fields } = typeof given === 'string' ? { title: given } : given
        const sectionIn = (parent_id, name) =>
          store.sections.where(
            row =>
              row.name === name &&
              row.suite_id === suite_id &&
              (!Array.isArray(section) || row.parent_id === parent_id),
          )[0] ??
          call(`add_section/${store.suites.get(suite_id).project_id}`, {
            suite_id,
            name,
            parent_id: parent_id ?? undefined,
          })
        const id = [section].flat().reduce((parent_id, name) => sectionIn(parent_id, name).id, null)
        return call(`add_case/${id}`, {
          ...sandbox.requiredValues.case,
          template_id: sandbox.templateIds[template],
          [sandbox.automationIdField]: fields.custom_automation_id,
          ...fields,
          priority_id: priority && idOf('get_priorities', priorityName(priority)),
        }).id
      })
    },
    /** Reports a workspace's XML files; a plain string is results.xml. */
    report(files, flags = [], moreEnv = {}) {
      const cwd = resultsFolder(files)
      const args = ['report', '*.xml', '--branch', 'main', '--commit', COMMIT, ...flags]
      return railgate(args, { cwd, env: { ...env, ...moreEnv } })
    },
    runs: () => added('runs'),
    plans: () => added('plans'),
    results: () => added('results').map(result => ({ ...result, ...pick(store.tests.get(result.test_id)) })),
    cases: () =>
      added('cases').map(row => ({
        ...row,
        automationId: row[sandbox.automationIdField],
        suite: store.suites.get(row.suite_id).name,
        section: pathOf(row.section_id).join(' > '),
        priority: nameOf('get_priorities', row.priority_id),
        type: nameOf('get_case_types', row.type_id),
      })),
    writes: () => sandbox.requests.map(({ method }) => method).filter(method => !method.startsWith('get_')),
  })
}

const pick = ({ case_id, run_id }) => ({ case_id, run_id })

/** A GitHub stand-in for one test, with a way to run the action in a step of it. */
export async function gitHub(options = {}) {
  const github = closedAfterTest(await startGitHub(options))
  return Object.assign(github, {
    async action(files, { sandbox = undefined, program = undefined, inputs = {}, ...step } = {}) {
      const workspace = resultsFolder(files)
      const connection = sandbox && {
        'testrail-url': sandbox.url,
        'testrail-user': sandbox.user,
        'testrail-api-key': sandbox.apiKey,
      }
      const { env, outputs, summary } = github.step({
        workspace,
        inputs: { files: '*.xml', ...connection, ...inputs },
        ...step,
      })
      const ended = await railgate([], { cwd: workspace, env, program })
      return Object.assign(ended, { outputs: outputs(), summary: summary() })
    },
  })
}
