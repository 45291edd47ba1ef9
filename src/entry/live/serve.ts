// The entry point of the live reporter's worker thread.
import { parentPort, workerData } from 'node:worker_threads'
import { describeError, EXIT, exitCodeOf } from '../../commands/exit-code.js'
import { toRawSettings } from '../../job/options.js'
import { collectSecrets } from '../../job/secrets.js'
import type { Test, TestOutcome } from '../../model/test.js'
import { renderTerminal, renderVerdict } from '../../publish/render/terminal/report-text.js'
import { Terminal } from '../host/terminal.js'
import { LiveJob } from './live-job.js'
import { reporterJob } from './reporter-job.js'
import type { ThreadOptions, ThreadResult } from './thread.js'

export async function serve(): Promise<void> {
  const printed = bufferOutput()
  const outcome = await run(workerData as ThreadOptions)
  parentPort?.postMessage({ ...outcome, text: printed.join('') } satisfies ThreadResult)
}

async function run({ cwd, env, send, ...options }: ThreadOptions): Promise<Omit<ThreadResult, 'text'>> {
  let terminal = new Terminal(collectSecrets({}, env))
  try {
    const given = toRawSettings(options)
    const secrets = collectSecrets(given, env)
    terminal = new Terminal(secrets)
    const runner =
      env.GITHUB_ACTIONS === 'true'
        ? (await import(/* webpackChunkName: 'actions-core' */ '../host/runner.js')).gitHubRunner(env, secrets)
        : undefined
    const log = { info: (message: string) => terminal.info(message), progress() {} }
    const job = await reporterJob(given, { cwd, env, log, runner }, send)
    const live = new LiveJob(job)
    const outcome = await new Promise<TestOutcome>(resolve => {
      // The outcome of the test run is the last message.
      parentPort?.on('message', (message: Test | TestOutcome) =>
        typeof message === 'object' ? live.add(message) : resolve(message),
      )
    })
    const report = await live.end(outcome)
    const { dryRun } = job.settings
    const render = dryRun ? renderTerminal : renderVerdict
    terminal.print(job.plugins?.rendered ?? `\nRailgate\n${render(report, { ...terminal.style, dryRun })}`)
    for (const problem of report.problems) terminal.problem(problem)
    return { report, exitCode: exitCodeOf(report, job.settings) }
  } catch (error) {
    terminal.problem({ level: 'error', message: `Railgate could not create a report: ${describeError(error)}` })
    return { exitCode: EXIT.badInput }
  }
}

/** Buffers output so that it does not interrupt the test runner's output. Only this thread's streams are affected. */
function bufferOutput(): string[] {
  const printed: string[] = []
  process.stdout.write = process.stderr.write = (text: string | Uint8Array) => printed.push(String(text)) > 0
  return printed
}
