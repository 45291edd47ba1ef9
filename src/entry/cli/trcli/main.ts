import { appendFile, mkdir } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { exitCodeOf } from '../../../commands/exit-code.js'
import type { Job } from '../../../job/job.js'
import type { Settings } from '../../../job/settings.js'
import { requireTestRail } from '../../../job/testrail-off.js'
import { UserError } from '../../../lib/errors.js'
import { type Fields, text, texts } from '../../../lib/json.js'
import type { CommandOutput, CommandResult } from '../../../model/command-result.js'
import { parseIdList } from '../../../read/case-ids.js'
import { withTestRail } from '../../../testrail/connect.js'
import { addRun } from '../../../testrail/runs/add-run.js'
import { checkTarget } from '../../../testrail/trcli/check-target.js'
import { runJob } from '../run-job.js'
import type { TrcliCommand } from './flags.js'
import { type Changes, parse, toJsonOutput } from './parse.js'
import { readOptions } from './read-options.js'
import { withTrcliRules } from './to-rules.js'
import { type Line, toLine, toProxyVariables } from './translate.js'

/** trcli's exit code for an unreadable file, an unknown id, no matched test, or a case that was not updated. */
const TRCLI_ERROR = 1

const INSECURE =
  "--insecure: TestRail's certificate is not checked, so others on the network could read the API key. " +
  "Instead, set NODE_EXTRA_CA_CERTS to the certificate of the server's certificate authority."

/** Runs a command line that was written for trcli, and returns the exit code. */
export async function runTrcli(name: TrcliCommand, args: string[]): Promise<number> {
  const { options, warnings } = await readOptions(name, args, { cwd: process.cwd(), env: process.env })
  Object.assign(process.env, toProxyVariables(options))
  const line = toLine(name, options)
  const changes: Changes = {}
  if (line.trcli.insecure) warnings.push(INSECURE)

  const run = async (prepared: Job) => {
    requireTestRail(prepared.settings)
    const problems = warnings.map(message => ({ level: 'warning' as const, message }))
    const job = { ...prepared, trcli: line.trcli, problems: [...(prepared.problems ?? []), ...problems] }
    if (name !== 'add_run') return parse({ ...job, rules: await withTrcliRules(job, name, options) }, line, changes)
    const output = await createRun(job, line, options)
    return { ...output, problems: [...problems, ...output.problems] }
  }
  const exitCode = (result: CommandResult, settings: Settings) => {
    const isError = result.problems.some(({ kind, code }) => kind === 'results' || code === 'not-found')
    return isError || changes.cases?.failed_cases.length ? TRCLI_ERROR : exitCodeOf(result, settings)
  }
  const json = name !== 'add_run' && options.json_output === true
  const command = { name: name === 'add_run' ? 'start' : 'report', description: '', run }
  return runJob(command, line.settings, { json, toJson: () => toJsonOutput(changes), exitCode })
}

async function createRun(job: Job, line: Line, options: Fields): Promise<CommandOutput> {
  const listed = texts(options.run_case_ids).join(',')
  const caseIds = listed ? parseIdList(listed) : []
  if (!caseIds)
    throw new UserError(`--run-case-ids: "${listed}" is not a valid list of case ids. Use the format 1,2,3.`)
  if (job.settings.dryRun) return { text: 'Dry run: no run was created or changed.', data: null, problems: [] }
  const { value: run, problems } = await withTestRail(
    job,
    async session => {
      await checkTarget(session, line.target)
      return addRun(session, { ...line.run, caseIds, close: options.auto_close_run === true })
    },
    'Run the step again',
  )
  if (!run) return { text: 'No run was created.', data: null, verdict: 'failed', problems }

  const yaml = `title: ${JSON.stringify(run.name)}\nrun_id: ${run.id}\n`
  if (options.file) {
    const path = resolve(job.cwd, text(options.file))
    await mkdir(dirname(path), { recursive: true })
    await appendFile(path, `\n${yaml}`)
  }
  return {
    text: `${run.url}\n${yaml.trimEnd()}`,
    data: run,
    outputs: { 'run-id': run.id, 'run-url': run.url },
    problems,
  }
}
