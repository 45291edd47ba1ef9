import { existsSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { removeEarlierReport } from '../../commands/earlier-report.js'
import { describeError, EXIT, exitCodeOf } from '../../commands/exit-code.js'
import { prepareJob, writesReport } from '../../commands/prepare-job.js'
import { publishError } from '../../commands/publish-error.js'
import type { Command } from '../../commands/registry.js'
import type { Job } from '../../job/job.js'
import { outputFolder } from '../../job/output-paths.js'
import { collectSecrets, redactSecrets } from '../../job/secrets.js'
import type { RawSettings } from '../../job/settings.js'
import { relativePath } from '../../lib/files/workspace-path.js'
import { type CommandResult, isReport } from '../../model/command-result.js'
import { jsonLinePieces } from '../../publish/render/json.js'
import { printableLines } from '../../publish/render/terminal/printable.js'
import { renderTerminal } from '../../publish/render/terminal/report-text.js'
import { onInterrupt } from '../host/interrupt.js'
import { setOutputs } from '../host/outputs.js'
import { catchPluginErrors } from '../host/plugin-errors.js'
import { Terminal } from '../host/terminal.js'
import { VERSIONS } from '../host/versions.js'
import { ask, requireTerminal } from './confirm.js'

interface Flags {
  json?: boolean
  confirm?: boolean
  /** What to print with `json`, in place of the result. */
  toJson?: () => object
  exitCode?: typeof exitCodeOf
}

/** Runs a command, prints its result and returns the exit code. */
export async function runJob(command: Command, given: RawSettings, flags: Flags = {}): Promise<number> {
  const { json = false, confirm, toJson, exitCode = exitCodeOf } = flags
  const { env } = process
  const secrets = collectSecrets(given, env)
  const terminal = new Terminal(secrets)
  if (json) terminal.reserveOutput()
  const runner =
    env.GITHUB_ACTIONS === 'true'
      ? (await import(/* webpackChunkName: 'actions-core' */ '../host/runner.js')).gitHubRunner(env, secrets)
      : undefined
  const { skipPullRequest, reportsRulesError } = command
  const host = { cwd: process.cwd(), program: process.argv[1], versions: VERSIONS, onInterrupt }
  const runtime = { ...host, env, log: terminal, runner, skipPullRequest, reportsRulesError }
  const replacesReport = writesReport(command.name)
  let job: Job | undefined
  let owesVerdict = replacesReport && !confirm
  try {
    job = await prepareJob(given, { ...runtime, replacesReport: replacesReport && !confirm })
    if (job.plugins) catchPluginErrors()

    if (confirm && !job.settings.dryRun) {
      // Use a separate job, so that the dry run leaves no state in the plugins of the real job.
      const dry = await prepareJob({ ...given, dryRun: 'true' }, runtime)
      const declined = await confirmDryRun(command, dry)
      if (declined && json) terminal.printJson(jsonOf(declined))
      if (declined) return exitCodeOf(declined, dry.settings)
      if (replacesReport) await removeEarlierReport({ ...job, given }, job.rules.settings)
    }

    const result = await command.run(job)
    owesVerdict = false
    const shown = json && toJson ? { text: '', data: toJson(), problems: result.problems } : result
    show(shown, job, { terminal, json })
    if (isReport(result) && !json) printReportPath(job, terminal)
    setOutputs(result, job)
    return exitCode(result, job.settings)
  } catch (error) {
    terminal.problem({ level: 'error', message: describeError(error) })
    if (owesVerdict) await publishError(describeError(error), given, runtime, job)
    return EXIT.badInput
  }
}

/** Shows a dry run and asks for confirmation. Returns the dry run's result if the real run must not follow. */
async function confirmDryRun({ run }: Command, dry: Job): Promise<CommandResult | undefined> {
  requireTerminal()
  const terminal = new Terminal(dry.secrets, process.stderr)
  const result = await run({ ...dry, log: terminal })
  show(result, dry, { terminal, json: false })
  const isValid = exitCodeOf(result, dry.settings) !== EXIT.badInput
  if (isValid && (await ask('Write these changes?', process))) return undefined
  terminal.info('Nothing was written.')
  return result
}

/** Prints the path of report.html, unless the file is left over from an earlier run. */
function printReportPath(job: Job, terminal: Terminal): void {
  const page = join(outputFolder(job), 'report.html')
  if (job.plugins?.rendered !== undefined || !existsSync(page) || statSync(page).mtimeMs < performance.timeOrigin)
    return
  terminal.print(`Report: ${printableLines(relativePath(realpathSync.native('.'), page))}`)
}

function jsonOf(result: CommandResult): Iterable<Buffer> {
  return isReport(result) ? jsonLinePieces(result) : [Buffer.from(JSON.stringify(result.data))]
}

export function show(
  result: CommandResult,
  { settings, secrets, plugins }: Job,
  { terminal, json }: { terminal: Terminal; json: boolean },
): void {
  if (json) terminal.printJson(jsonOf(result))
  else if (plugins?.rendered !== undefined) terminal.print(plugins.rendered)
  else if (isReport(result)) terminal.print(renderTerminal(result, { ...terminal.style, dryRun: settings.dryRun }))
  else terminal.print(printableLines(redactSecrets(result.text, secrets)))
  for (const problem of result.problems) terminal.problem(problem)
}
