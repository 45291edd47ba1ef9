import { once } from 'node:events'
import { dirname, join, relative } from 'node:path'
import { demo } from '../../commands/demo/demo.js'
import { EXIT } from '../../commands/exit-code.js'
import { reportPath } from '../../job/output-paths.js'
import { UserError } from '../../lib/errors.js'
import { didYouMean } from '../../lib/text/suggest.js'
import { METHOD_NAMES } from '../../sandbox/api.js'
import { matchesMethod } from '../../sandbox/faults.js'
import { type SandboxOptions, startSandbox } from '../../sandbox/sandbox.js'
import { Terminal } from '../host/terminal.js'
import { show } from './run-job.js'

export async function serveSandbox(options: SandboxOptions): Promise<number> {
  for (const { method } of options.faults ?? []) {
    if (METHOD_NAMES.some(name => matchesMethod(method, name))) continue
    throw new UserError(`fault: the sandbox has no method "${method}".${didYouMean(method, METHOD_NAMES)}`)
  }
  const sandbox = await startSandbox(options).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EADDRINUSE' && error.code !== 'EACCES') throw error
    throw new UserError(
      `port: ${options.port} is in use or not allowed. Choose another port, or use 0 for any free port.`,
    )
  })
  const stopped = waitForStopSignal()
  new Terminal([]).print(
    [
      `The sandbox is at ${sandbox.url} and keeps everything in memory. Press Ctrl+C to stop it. To use it:`,
      '',
      `  export TESTRAIL_URL=${sandbox.url}`,
      `  export TESTRAIL_USER=${sandbox.user}`,
      `  export TESTRAIL_API_KEY=${sandbox.apiKey}`,
    ].join('\n'),
  )
  await stopped
  await sandbox.close()
  return EXIT.passed
}

export async function serveDemo({
  output,
  keep,
  json = false,
}: {
  output: string
  keep?: boolean
  json?: boolean
}): Promise<number> {
  const terminal = new Terminal([])
  const cwd = process.cwd()
  const { job, report, sandbox } = await demo(output, { cwd, env: {}, log: terminal })
  show(report, job, { terminal, json })

  const saved = (name: string) => relative(cwd, join(dirname(reportPath(job)), name))
  const lines = [
    '',
    'A Critical case failed, so this pull request could not be merged. See these files:',
    `  ${saved('report.html')}     the report, with screenshots`,
    `  ${saved('summary.md')}      the comment on the pull request`,
    `  ${saved('insights.html')}   trends and flaky tests, from a month of sample data`,
    keep
      ? `  ${report.testrail.runs[0]?.url}   the run in the sandbox (press Ctrl+C to stop it)`
      : 'The sandbox has stopped. To browse the run in it, add --keep.',
  ]
  if (!json) terminal.print(lines.join('\n'))
  if (keep) await waitForStopSignal()
  await sandbox.close()
  return EXIT.passed
}

function waitForStopSignal(): Promise<unknown> {
  return Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')])
}
