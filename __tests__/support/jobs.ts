import { finish } from '../../src/commands/finish.js'
import { report } from '../../src/commands/report.js'
import { start } from '../../src/commands/start.js'
import { prepareJob } from '../../src/commands/prepare-job.js'
import { folderWith } from './folder.js'
import { junit, numbered } from './junit.js'
import { COMMIT, PNG, railgate } from './railgate.js'

const COMMANDS = { start, report, finish }
const BUILD = { branch: 'main', commit: COMMIT, buildId: '7' }

/** A command with its settings, in a workspace of `files`. */
export const step = (command, settings = {}, files = {}) => ({ command, settings, files })

/** Runs a step in this process. */
export async function runStep(
  sandbox,
  { command, settings, files, cwd = folderWith(files) },
  { progress = () => {}, ...more } = {},
) {
  const given = { files: '*.xml', ...BUILD, ...settings, ...more }
  return COMMANDS[command](await prepareJob(given, { cwd, env: sandbox.env, log: { info() {}, progress } }))
}

/** Runs a step as a process of the built program. */
export function spawnStep(sandbox, { command, settings, files, cwd = folderWith(files) }) {
  const flags = Object.entries({ ...BUILD, ...settings }).map(
    ([key, value]) => `--${key.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)}=${value}`,
  )
  return railgate([command, ...(command === 'report' ? ['*.xml'] : []), ...flags], { cwd, env: sandbox.env })
}

/** Results of which the first has failed, with two screenshots. */
export function workspace(names, rules = '') {
  const [name, ...passing] = names
  const shots = numbered(2, n => `shots/${n}.png`)
  const inside = `<system-out>${shots.map(path => `[[ATTACHMENT|${path}]]`).join('\n')}</system-out>`
  return {
    'results.xml': junit([{ name, failure: 'expected <1> & got 2', inside }, ...passing]),
    'railgate.yml': rules || 'rules: {}',
    ...Object.fromEntries(shots.map(path => [path, Buffer.concat([PNG, Buffer.from(path)])])),
  }
}

const NESTED = 'unmapped: create\nrules: { always: { testSuiteSection: Web > Shop } }'
const TWO_SUITES = `
unmapped: create
rules:
  always: { testSuite: Web, testSuiteSection: Shop }
  name ~ api: { testSuite: API }`
const PLAN = { plan: 'Release', configurations: 'Browser: Chrome' }
const BY_ID = workspace(['C1 pays', 'C2 lists', 'C3 refunds'])

const shard = (n, settings = {}) =>
  step('report', { shard: `${n}/2`, ...settings }, workspace([`pays ${n}`, `lists ${n}`, 'common'], NESTED))

/** What people had in TestRail before: cases, and a run and a plan with results of their own. */
export function seedHistory(sandbox) {
  sandbox.seed(['Pays', 'Lists', 'Refunds', 'Manual'])
  const manual = { include_all: false, case_ids: [1, 4], description: 'By hand' }
  const configured = { ...manual, config_ids: [2] }
  sandbox.call('add_run/1', { suite_id: 1, name: 'Manual', ...manual })
  sandbox.call('add_plan/1', { name: 'Sprint' })
  sandbox.call('add_plan_entry/1', { suite_id: 1, name: 'Plain', ...manual })
  sandbox.call('add_plan_entry/1', { suite_id: 1, name: 'Browsers', ...configured, runs: [configured] })
  for (const { id } of sandbox.store.runs.all())
    sandbox.call(`add_result_for_case/${id}/4`, { status_id: 1, comment: 'Seen by hand' })
}

/** Jobs that, between them, make every kind of write. Each follows `seedHistory`. */
export const JOBS = {
  'new cases': [step('report', { milestone: '2.0', close: 'true' }, workspace(['pays', 'adds', 'sums'], NESTED))],
  'new suites': [step('report', { close: 'true' }, workspace(['buys', 'api adds', 'api sums'], TWO_SUITES))],
  'several batches': [
    step('report', { maxRequest: '1000', unmapped: 'create' }, workspace(numbered(12, n => `sum ${n}`))),
  ],
  'a new plan': [step('report', { ...PLAN, milestone: '2.0' }, BY_ID)],
  'an existing run': [step('report', { runId: '1', milestone: '2.0' }, BY_ID)],
  'an existing entry': [step('report', { planId: '1', run: 'Plain', milestone: '2.0' }, BY_ID)],
  'an existing configuration': [step('report', { planId: '1', run: 'Browsers', configurations: 'Firefox' }, BY_ID)],
  'a further configuration': [step('report', { planId: '1', run: 'Browsers', configurations: 'Chrome' }, BY_ID)],
  shards: [step('start'), shard(1), shard(2), step('finish', { close: 'true' })],
  'shards in a plan': [shard(1, PLAN), shard(2, PLAN), step('finish', { ...PLAN, close: 'true' })],
}

/** All that a sandbox holds, without the ids and times that the order of requests decides. */
export function contents(sandbox) {
  const { suites, sections, cases, milestones, plans, runs, attachments } = sandbox.store
  const sorted = (rows, describe) => Array.from(rows, row => JSON.stringify(describe(row))).sort()
  const activity = row => [
    row.name,
    row.description && textOf(row.description),
    row.is_completed,
    milestones.get(row.milestone_id)?.name,
  ]
  const fileOf = id => [attachments.get(id).name, attachments.get(id).data.toString('hex')]
  // Fingerprints and run keys are made from ids.
  const textOf = comment => comment.replace(/\brg\w+\s*/g, '')
  const tests = runs.all().flatMap(run => Array.from(run.tests.values(), test => ({ run, ...test })))
  return {
    suites: sorted(suites.values(), row => row.name),
    sections: sorted(sections.values(), row => [
      suites.get(row.suite_id).name,
      sections.get(row.parent_id)?.name,
      row.name,
    ]),
    cases: sorted(sandbox.cases(), row => [row.suite, row.section, row.title, row.custom_automation_id]),
    milestones: sorted(milestones.values(), row => row.name),
    plans: sorted(plans.values(), row => [...activity(row), row.entries.map(entry => entry.name)]),
    runs: sorted(runs.values(), row => [...activity(row), plans.get(row.plan_id)?.name, row.config_ids]),
    tests: sorted(tests, ({ run, case_id, results }) => [
      run.name,
      run.config_ids,
      cases.get(case_id).title,
      results.map(result => [result.status_id, textOf(result.comment), result.attachment_ids.map(fileOf)]),
    ]),
    // A record's name is made from ids too.
    attachments: sorted(attachments.values(), row => row.name.replace(/^(railgate-\w+)-.*-(\d+)\.json\.gz$/, '$1 $2')),
  }
}
