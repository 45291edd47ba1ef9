import { Writable } from 'node:stream'
import type { ReporterOptions } from '../../job/options.js'
import { messageOf } from '../../lib/errors.js'
import type { Report } from '../../model/report.js'
import type { Test, TestOutcome } from '../../model/test.js'
import type { LiveThread } from '../live/thread.js'
import { openNotes } from './notes.js'

export type { ReporterOptions }

/** Receives tests from the adapter of each test runner. The work is done in a worker thread. */
export class LiveReport {
  /** The exit code that `railgate report` would return. It is set when `end` resolves. */
  exitCode = 0
  private thread?: LiveThread
  private readonly early: Test[] = []
  private readonly started: Promise<LiveThread>
  private ended?: Promise<Report | undefined>

  constructor(options: ReporterOptions = {}) {
    openNotes()
    // Copy these now, before a test can change them.
    const start = { ...options, cwd: options.cwd ?? process.cwd(), env: { ...(options.env ?? process.env) } }
    this.started = import('../engine.js').then(engine => {
      const thread = (this.thread = engine.startLive(start))
      for (const test of this.early.splice(0)) thread.add(test)
      return thread
    })
    // `end` reports this error.
    this.started.catch(() => {})
  }

  /** Adds a finished test. Returns immediately and never throws. */
  add(test: Test): void {
    if (this.thread) this.thread.add(test)
    else this.early.push(test)
  }

  /**
   * Sends the remaining results, judges and publishes. Never rejects: if there is no report, it prints the reason.
   * `outcome` is how the test run ended. Use `cancelled` if it stopped early, because no failure explains that.
   */
  end(outcome: TestOutcome = 'success'): Promise<Report | undefined> {
    return (this.ended ??= this.finish(outcome))
  }

  private async finish(outcome: TestOutcome): Promise<Report | undefined> {
    const { report, text, exitCode } = await this.started
      .then(thread => thread.end(outcome))
      .catch((error: unknown) => ({ report: undefined, text: `Railgate stopped: ${messageOf(error)}\n`, exitCode: 2 }))
    this.exitCode = exitCode
    printLast(text)
    return report
  }
}

/** Prints after the test runner's own summary. Uses standard error, because standard output may contain data. */
function printLast(text: string): void {
  const print = () => {
    clearImmediate(soon)
    process.off('exit', print)
    // With `--bail` or `--forceExit`, Jest has already replaced the stream's `write` with a no-op.
    Writable.prototype.write.call(process.stderr, text, 'utf8')
  }
  const soon = setImmediate(print)
  process.once('exit', print)
}
