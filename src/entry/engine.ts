// The main bundle. The program, the library and the reporters are thin wrappers around it. Other parts load on demand.

// These imports put the code that every job needs into the first file. Loading it as many chunks, one after another, is
// much slower.
import './cli/main.js'
import './cli/run-job.js'
import '../commands/report.js'
import '../publish/folder/output-folder.js'
import '../publish/folder/page.js'
import type { WorkerChannel } from '../commands/policies/question.js'
import type { ReportOptions } from '../job/options.js'
import type { Report } from '../model/report.js'
import type { LiveThread, ThreadOptions } from './live/thread.js'

export async function runAction(): Promise<number> {
  return (await import('./action.js')).runAction()
}

export async function runCli(args: string[]): Promise<number> {
  return (await import('./cli/main.js')).runCli(args)
}

export async function report(options: ReportOptions): Promise<Report> {
  return (await import('./library/run-report.js')).runReport(options)
}

export async function startLive(start: ThreadOptions): Promise<LiveThread> {
  return new (await import('./live/thread.js')).LiveThread(start)
}

/** Runs in the thread that `startLive` starts. */
export async function serveLive(): Promise<void> {
  return (await import('./live/serve.js')).serve()
}

/** Runs in the thread that `shouldRun` starts. */
export async function servePolicies(channel: WorkerChannel): Promise<void> {
  return (await import('./library/serve-policies.js')).serve(channel)
}
