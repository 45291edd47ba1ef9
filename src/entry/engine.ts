// The one bundle. The program, the library and the reporters are thin files onto it, and the other parts load when used.

// What every job needs goes into the first file: as many chunks, each waited for in turn, it loads far slower.
import './cli/main.js'
import './cli/run-job.js'
import '../commands/report.js'
import '../publish/folder/output-folder.js'
import '../publish/folder/page.js'
import type { Line } from '../commands/policies/question.js'
import type { ReportOptions } from '../job/options.js'
import type { Report } from '../model/report.js'
import type { LiveThread, Start } from './live/thread.js'

export async function runAction(): Promise<number> {
  return (await import('./action.js')).runAction()
}

export async function runCli(args: string[]): Promise<number> {
  return (await import('./cli/main.js')).runCli(args)
}

export async function report(options: ReportOptions): Promise<Report> {
  return (await import('./library/run-report.js')).runReport(options)
}

export async function startLive(start: Start): Promise<LiveThread> {
  return new (await import('./live/thread.js')).LiveThread(start)
}

/** Runs in the thread that `startLive` starts. */
export async function serveLive(): Promise<void> {
  return (await import('./live/serve.js')).serve()
}

/** Runs in the thread that `shouldRun` starts. */
export async function servePolicies(line: Line): Promise<void> {
  return (await import('./library/serve-policies.js')).serve(line)
}
