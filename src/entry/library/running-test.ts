// Finds the running test in each supported test runner.
import { createRequire } from 'node:module'
import { currentTest, type RunningTest } from '../reporters/notes.js'

export function runningTest(): RunningTest | undefined {
  return vitestTest() ?? jestTest() ?? currentTest()
}

interface PlaywrightTest {
  annotations: { type: string; description?: string }[]
  attachments: { name: string; contentType: string; path?: string }[]
}

/** Uses the same copy of Playwright that started this worker. */
export function playwrightTest(): PlaywrightTest | undefined {
  const [, script] = process.argv
  if (!script || process.env.TEST_WORKER_INDEX === undefined) return undefined
  try {
    return (createRequire(script)('playwright/test') as { test: { info(): PlaywrightTest } }).test.info()
  } catch {
    return undefined
  }
}

const globals = globalThis as Record<string | symbol, unknown>

interface VitestTask {
  type: string
  name: string
  suite?: VitestTask
  filepath?: string
  file?: { filepath: string }
  result?: { retryCount?: number }
}

function vitestTest(): RunningTest | undefined {
  const task = (globals.__vitest_worker__ as { current?: VitestTask } | undefined)?.current
  if (!task || task.type === 'suite') return undefined
  const titles: string[] = []
  for (let at: VitestTask | undefined = task; at && !at.filepath; at = at.suite) titles.unshift(at.name)
  return { file: task.file?.filepath, titles, retry: task.result?.retryCount }
}

interface JestState {
  testPath?: string
  currentTestName?: string
  currentConcurrentTestName?: () => string | undefined
}

function jestTest(): RunningTest | undefined {
  const state = (globals[Symbol.for('$$jest-matchers-object')] as { state?: JestState } | undefined)?.state
  const name = state?.currentConcurrentTestName?.() ?? state?.currentTestName
  if (!state?.testPath || name === undefined) return undefined
  const circus = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL')
  const running = circus && (globals[circus] as { currentlyRunningTest?: { invocations: number } }).currentlyRunningTest
  return { file: state.testPath, titles: [name], retry: running ? running.invocations - 1 : undefined }
}
