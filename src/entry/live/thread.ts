import { Worker } from 'node:worker_threads'
import type { ReporterOptions } from '../../job/options.js'
import { enginePath } from '../../job/package.js'
import type { Report } from '../../model/report.js'
import type { Test } from '../../model/test.js'

export type Start = ReporterOptions & Required<Pick<ReporterOptions, 'cwd' | 'env'>>

export interface Ending {
  report?: Report
  /** For the terminal. */
  text: string
  exitCode: number
}

/** The runner's end of the thread, whose own timers and HTTP modules no test can fake or keep busy. */
export class LiveThread {
  private readonly worker: Worker
  private readonly ending: Promise<Ending>

  constructor(start: Start) {
    this.worker = new Worker(`require(${JSON.stringify(enginePath())}).serveLive()`, {
      eval: true,
      workerData: start,
      // The runner's loaders and preloaded mocks stay out.
      execArgv: [],
      env: { ...start.env, NODE_OPTIONS: '' },
    })
    this.ending = new Promise((resolve, reject) => {
      this.worker.once('message', resolve).on('error', reject)
      this.worker.once('exit', () => reject(new Error('its thread ended early.')))
    })
    this.ending.catch(() => {})
    // A runner that never comes to its end must still be able to exit.
    this.worker.unref()
  }

  add(test: Test): void {
    try {
      this.worker.postMessage(test)
    } catch (error) {
      // A report that silently lacks a test could pass a gate that should fail.
      this.worker.emit('error', error)
    }
  }

  async end(): Promise<Ending> {
    this.worker.ref()
    this.worker.postMessage('end')
    try {
      return await this.ending
    } finally {
      await this.worker.terminate()
    }
  }
}
