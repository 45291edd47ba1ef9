// The main bundle. The program, the library and the reporters are thin wrappers around it.

import type { WorkerChannel } from '../commands/policies/question.js'
import { LiveThread, type ThreadOptions } from './live/thread.js'

export { runCli } from './cli/main.js'
export { runReport as report } from './library/run-report.js'

export async function runAction(): Promise<number> {
  return (await import(/* webpackChunkName: 'actions-core' */ './action.js')).runAction()
}

export function startLive(start: ThreadOptions): LiveThread {
  return new LiveThread(start)
}

/** Runs in the thread that `startLive` starts. */
export async function serveLive(): Promise<void> {
  return (await import(/* webpackChunkName: 'on-demand' */ './live/serve.js')).serve()
}

/** Runs in the thread that `shouldRun` starts. */
export async function servePolicies(channel: WorkerChannel): Promise<void> {
  return (await import(/* webpackChunkName: 'on-demand' */ './library/serve-policies.js')).serve(channel)
}
