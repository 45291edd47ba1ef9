// The main bundle. The program, the library and the reporters are thin wrappers around it.

import { LiveThread, type ThreadOptions } from './live/thread.js'

export { runCli } from './cli/main.js'
export { runReport as report } from './library/run-report.js'
// These two run in the threads that `shouldRun` and `startLive` start.
export { serve as servePolicies } from './library/serve-policies.js'
export { serve as serveLive } from './live/serve.js'

export async function runAction(): Promise<number> {
  return (await import(/* webpackChunkName: 'actions-core' */ './action.js')).runAction()
}

export function startLive(start: ThreadOptions): LiveThread {
  return new LiveThread(start)
}
