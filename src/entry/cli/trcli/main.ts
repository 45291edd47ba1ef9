import { appendFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { report } from '../../../commands/report.js'
import type { Job } from '../../../job/job.js'
import { requireTestRail } from '../../../job/testrail-off.js'
import { UserError } from '../../../lib/errors.js'
import { type Fields, text, texts } from '../../../lib/json.js'
import type { CommandOutput, CommandResult } from '../../../model/command-result.js'
import { parseIdList } from '../../../read/case-ids.js'
import { withTestRail } from '../../../testrail/connect.js'
import { addRun } from '../../../testrail/runs/add-run.js'
import { runJob } from '../run-job.js'
import type { TrcliCommand } from './flags.js'
import { readOptions } from './read-options.js'
import { toProxyVariables, toSettings, withTrcliRules } from './translate.js'

/** Runs a command line that was written for trcli, and returns the exit code. */
export async function runTrcli(name: TrcliCommand, args: string[]): Promise<number> {
  const options = await readOptions(name, args, { cwd: process.cwd(), env: process.env })
  Object.assign(process.env, toProxyVariables(options))
  const given = { ...toSettings(options), ...(name !== 'add_run' && { files: text(options.file) }) }
  const run = (job: Job) => {
    requireTestRail(job.settings)
    return name === 'add_run' ? createRun(job, options) : parse(job, options)
  }
  return runJob({ name: name === 'add_run' ? 'start' : 'report', description: '', run }, given)
}

async function parse(job: Job, options: Fields): Promise<CommandResult> {
  // As in trcli, the verdict does not fail the command, unless the rules file has gates or sets `failOn`. This includes
  // the safeguards: the test step of such a pipeline fails the build by itself.
  if (!job.rules.gates.length && !job.rules.settings.failOn) job.settings.failOn = 'never'
  return report({ ...job, rules: await withTrcliRules(job, options) })
}

async function createRun(job: Job, options: Fields): Promise<CommandOutput> {
  const listed = texts(options.run_case_ids).join(',')
  const caseIds = listed ? parseIdList(listed) : []
  if (!caseIds)
    throw new UserError(`--run-case-ids: "${listed}" is not a valid list of case ids. Use the format 1,2,3.`)
  const { value: run, problems } = await withTestRail(
    job,
    session => addRun(session, options.run_include_all ? 'all' : caseIds),
    'Run the step again',
  )
  if (!run) return { text: 'No run was created.', data: null, verdict: 'failed', problems }

  const yaml = `title: ${JSON.stringify(run.name)}\nrun_id: ${run.id}\n`
  if (options.file) await appendFile(resolve(job.cwd, text(options.file)), `\n${yaml}`)
  return {
    text: `${run.url}\n${yaml.trimEnd()}`,
    data: run,
    outputs: { 'run-id': run.id, 'run-url': run.url },
    problems,
  }
}
