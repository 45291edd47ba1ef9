import { existsSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { describeError, EXIT, exitCodeOf } from '../../commands/exit-code.js'
import { prepareJob } from '../../commands/prepare-job.js'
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
import { setOutputs } from '../host/outputs.js'
import { Terminal } from '../host/terminal.js'

interface Flags {
  json?: boolean
  confirm?: boolean
}

/** Runs a command, shows its outcome, and answers with the exit code. */
export async function runJob(command: Command, given: RawSettings, flags: Flags = {}): Promise<number> {
  const { json = false, confirm } = flags
  const { env } = process
  const secrets = collectSecrets(given, env)
  const terminal = new Terminal(secrets)
  if (json) terminal.reserveOutput()
  try {
    const runner =
      env.GITHUB_ACTIONS === 'true' ? (await import('../host/runner.js')).gitHubRunner(env, secrets) : undefined
    const world = { cwd: process.cwd(), env, log: terminal, runner, program: process.argv[1] }
    const job = await prepareJob(given, world)
    if (job.plugins) (await import('../host/stray-errors.js')).catchPluginErrors()
    const run = await command.load()

    if (confirm && !job.settings.dryRun) {
      // A job of its own, so that nothing of the rehearsal is left in the real one's plugins.
      const dry = await prepareJob({ ...given, dryRun: 'true' }, world)
      const declined = await rehearse(run, dry)
      if (declined && json) terminal.printJson(jsonOf(declined))
      if (declined) return exitCodeOf(declined, dry.settings)
    }

    const outcome = await run(job)
    show(outcome, job, { terminal, json })
    if (isReport(outcome) && !json) pointToPage(job, terminal)
    setOutputs(outcome, job)
    return exitCodeOf(outcome, job.settings)
  } catch (error) {
    terminal.problem({ level: 'error', message: describeError(error) })
    return EXIT.badInput
  }
}

/** Shows a dry run and asks. Answers with its outcome when that is to be all. */
async function rehearse(run: (job: Job) => Promise<CommandResult>, dry: Job): Promise<CommandResult | undefined> {
  const { ask, requireTerminal } = await import('./confirm.js')
  requireTerminal()
  const terminal = new Terminal(dry.secrets, process.stderr)
  const outcome = await run({ ...dry, log: terminal })
  show(outcome, dry, { terminal, json: false })
  const isSound = exitCodeOf(outcome, dry.settings) !== EXIT.badInput
  if (isSound && (await ask('Write this?', process))) return undefined
  terminal.info('Nothing was written.')
  return outcome
}

/** A page from an earlier run is not this one's report. */
function pointToPage(job: Job, terminal: Terminal): void {
  const page = join(outputFolder(job), 'report.html')
  if (job.plugins?.rendered !== undefined || !existsSync(page) || statSync(page).mtimeMs < performance.timeOrigin)
    return
  terminal.print(`Report: ${printableLines(relativePath(job.cwd, page))}`)
}

function jsonOf(outcome: CommandResult): Iterable<Buffer> {
  return isReport(outcome) ? jsonLinePieces(outcome) : [Buffer.from(JSON.stringify(outcome.data))]
}

export function show(
  outcome: CommandResult,
  { settings, secrets, plugins }: Job,
  { terminal, json }: { terminal: Terminal; json: boolean },
): void {
  if (json) terminal.printJson(jsonOf(outcome))
  else if (plugins?.rendered !== undefined) terminal.print(plugins.rendered)
  else if (isReport(outcome)) terminal.print(renderTerminal(outcome, { ...terminal.look, dryRun: settings.dryRun }))
  else terminal.print(printableLines(redactSecrets(outcome.text, secrets)))
  for (const problem of outcome.problems) terminal.problem(problem)
}
