import { Worker } from 'node:worker_threads'
import type { ReporterOptions } from '../../job/options.js'
import { enginePath } from '../../job/package.js'
import type { Report } from '../../model/report.js'
import type { Test, TestOutcome } from '../../model/test.js'

export type ThreadOptions = ReporterOptions & Required<Pick<ReporterOptions, 'cwd' | 'env'>>

export interface ThreadResult {
  report?: Report
  /** The text to print in the terminal. */
  text: string
  exitCode: number
}

/**
 * The test runner's handle on the worker thread. The thread has its own timers and HTTP modules, so tests cannot mock
 * or block them.
 */
export class LiveThread {
  private readonly worker: Worker
  private readonly result: Promise<ThreadResult>

  constructor(start: ThreadOptions) {
    this.worker = new Worker(`require(${JSON.stringify(enginePath())}).serveLive()`, {
      eval: true,
      workerData: start,
      // Do not inherit the test runner's loaders and preloaded mocks.
      execArgv: [],
      env: { ...start.env, NODE_OPTIONS: '' },
    })
    this.result = new Promise((resolve, reject) => {
      this.worker.once('message', resolve).on('error', reject)
      this.worker.once('exit', () => reject(new Error('the worker thread exited unexpectedly.')))
    })
    this.result.catch(() => {})
    // A test runner that never calls `end` must still be able to exit.
    this.worker.unref()
  }

  add(test: Test): void {
    try {
      this.worker.postMessage(test)
    } catch (error) {
      // Fail the report, because a report with a missing test could pass a gate that should fail.
      this.worker.emit('error', error)
    }
  }

  async end(outcome: TestOutcome): Promise<ThreadResult> {
    this.worker.ref()
    this.worker.postMessage(outcome)
    try {
      return await this.result
    } finally {
      await this.worker.terminate()
    }
  }
}
