import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { finish } from '../../src/commands/finish.js'
import { prepareJob } from '../../src/commands/prepare-job.js'
import { report } from '../../src/commands/report.js'
import { start } from '../../src/commands/start.js'
import { folderWith } from './folder.js'
import { junit } from './junit.js'
import { SILENT } from './log.js'
import { COMMIT, gitHub, testRail } from './railgate.js'

export const fails = name => ({ name, failure: 'no' })
export const errorsOf = ({ problems }) => problems.filter(({ level }) => level === 'error').map(each => each.message)
export const recordsIn = sandbox => sandbox.store.attachments.where(file => !file.result_id)
export const OUTAGE = { kind: '503', method: '*', times: Infinity }

/** A sandbox with the cases C1 (Critical) to C4. */
export async function shop(options = {}) {
  const sandbox = await testRail(options)
  sandbox.seed([{ title: 'Pays', priority: 'Critical' }, 'Lists', 'Refunds', 'Manual'])
  return sandbox
}

/** Runs the built action in the jobs of a workflow. The steps of one job share the runner's temporary folder. */
export async function workflow(options = {}) {
  const [sandbox, github] = [await shop(options), await gitHub()]
  const job = (name, ofJob = {}) => {
    const env = { GITHUB_JOB: name, RUNNER_TEMP: folderWith({}), ...ofJob }
    let steps = 0
    const run = (files, inputs) =>
      github.action(files, { sandbox, inputs, env: { ...env, GITHUB_ACTION: `__railgate_${++steps}` } })
    return {
      start: (inputs = {}) => run({}, { command: 'start', ...inputs }),
      report: (tests, inputs = {}) => run(junit(tests), { 'fail-on': 'never', ...inputs }),
      finish: (inputs = {}) => run({}, { command: 'finish', ...inputs }),
    }
  }
  return { sandbox, github, job }
}

/** Runs the commands of one build in this process. Each has a new workspace, unless `cwd` is given. */
export function commands(sandbox, shared = {}) {
  const run = async (command, { cwd = folderWith({}), env = {}, ...given }, tests = undefined) => {
    if (tests) {
      writeFileSync(join(cwd, given.files ?? 'results.xml'), junit(tests))
    }
    const settings = { files: 'results.xml', branch: 'main', commit: COMMIT, ...given }
    return command(await prepareJob(settings, { cwd, env: { ...sandbox.env, ...env }, log: SILENT }))
  }
  return {
    start: (given = {}) => run(start, { ...shared, ...given }),
    report: (tests, given = {}) => run(report, { ...shared, ...given }, tests),
    finish: (given = {}) => run(finish, { ...shared, ...given }),
  }
}
