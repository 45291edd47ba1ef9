import { describeError, EXIT, exitCodeOf } from '../commands/exit-code.js'
import { prepareJob, writesReport } from '../commands/prepare-job.js'
import { publishError } from '../commands/publish-error.js'
import { COMMANDS } from '../commands/registry.js'
import type { Job } from '../job/job.js'
import type { Log } from '../job/runtime.js'
import { collectSecrets, redactSecrets } from '../job/secrets.js'
import { inputName, type RawSettings, SETTING_ENTRIES } from '../job/settings.js'
import { UserError } from '../lib/errors.js'
import { didYouMean } from '../lib/text/suggest.js'
import { list, nameKey } from '../lib/text/words.js'
import { isReport } from '../model/command-result.js'
import { printableLines } from '../publish/render/terminal/printable.js'
import { renderTerminal } from '../publish/render/terminal/report-text.js'
import { onInterrupt } from './host/interrupt.js'
import { setOutputs } from './host/outputs.js'
import { catchPluginErrors } from './host/plugin-errors.js'
import { gitHubRunner } from './host/runner.js'
import { VERSIONS } from './host/versions.js'
import * as core from '@actions/core'

/** Runs the GitHub Action: reads the inputs, sets the outputs and returns the exit code. */
export async function runAction(): Promise<number> {
  const { env } = process
  const given: RawSettings = Object.fromEntries(SETTING_ENTRIES.map(([key]) => [key, core.getInput(inputName(key))]))
  const secrets = collectSecrets(given, env)
  for (const secret of secrets) core.setSecret(secret)

  const runner = gitHubRunner(env, secrets)
  const info = (message: string) => core.info(printableLines(redactSecrets(message, secrets)))
  const log: Log = { info, progress: info }
  const runtime = { cwd: env.GITHUB_WORKSPACE || process.cwd(), env, log, runner, versions: VERSIONS, onInterrupt }
  let job: Job | undefined
  let owesVerdict = true
  try {
    const command = commandNamed(core.getInput('command') || 'report')
    owesVerdict = writesReport(command.name)
    job = await prepareJob(given, {
      ...runtime,
      skipPullRequest: command.skipPullRequest,
      reportsRulesError: command.reportsRulesError,
      replacesReport: writesReport(command.name),
    })
    if (job.plugins) catchPluginErrors()
    const result = await command.run(job)
    owesVerdict = false
    if (job.plugins?.rendered !== undefined) core.info(job.plugins.rendered)
    else if (isReport(result))
      core.info(renderTerminal(result, { color: false, width: 160, dryRun: job.settings.dryRun }))
    else info(result.text)
    for (const problem of result.problems) runner.annotate({ ...problem, title: 'Railgate' })
    setOutputs(result, job)
    return exitCodeOf(result, job.settings)
  } catch (error) {
    runner.annotate({ level: 'error', title: 'Railgate', message: describeError(error) })
    if (owesVerdict) await publishError(describeError(error), given, runtime, job)
    else runner.setOutput('verdict', 'failed')
    return EXIT.badInput
  }
}

function commandNamed(name: string) {
  const command = COMMANDS.find(known => known.name === nameKey(name))
  if (command) return command
  const names = COMMANDS.map(known => known.name)
  throw new UserError(`command: unknown command "${name}". Use ${list(names, 'or')}.${didYouMean(name, names)}`)
}
