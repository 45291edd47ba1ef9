import { Writable } from 'node:stream'
import type { ReporterOptions } from '../../job/options.js'
import { messageOf } from '../../lib/errors.js'
import type { Report } from '../../model/report.js'
import type { Test } from '../../model/test.js'
import type { LiveThread } from '../live/thread.js'
import { openNotes } from './notes.js'

export type { ReporterOptions }

/** What every runner's adapter reports to. The work is done in a thread of its own. */
export class LiveReport {
  /** What `railgate report` would exit with; known once `end` has answered. */
  exitCode = 0
  private thread?: LiveThread
  private readonly early: Test[] = []
  private readonly started: Promise<LiveThread>
  private ended?: Promise<Report | undefined>

  constructor(options: ReporterOptions = {}) {
    openNotes()
    // Taken now, before a test can change them.
    const start = { ...options, cwd: options.cwd ?? process.cwd(), env: { ...(options.env ?? process.env) } }
    this.started = import('../engine.js').then(async engine => {
      const thread = (this.thread = await engine.startLive(start))
      for (const test of this.early.splice(0)) thread.add(test)
      return thread
    })
    // `end` tells of it.
    this.started.catch(() => {})
  }

  /** Takes a finished test. Returns at once, and never throws. */
  add(test: Test): void {
    if (this.thread) this.thread.add(test)
    else this.early.push(test)
  }

  /** Sends the rest, judges and publishes. Never rejects: without a report, the reason is printed. */
  end(): Promise<Report | undefined> {
    return (this.ended ??= this.finish())
  }

  private async finish(): Promise<Report | undefined> {
    const { report, text, exitCode } = await this.started
      .then(thread => thread.end())
      .catch((error: unknown) => ({ report: undefined, text: `Railgate stopped: ${messageOf(error)}\n`, exitCode: 2 }))
    this.exitCode = exitCode
    printLast(text)
    return report
  }
}

/** After the summary that the runner prints next, and on standard error, since its output may be data. */
function printLast(text: string): void {
  const print = () => {
    clearImmediate(soon)
    process.off('exit', print)
    // Under `--bail` and `--forceExit`, Jest has by now replaced the stream's own `write` with one that does nothing.
    Writable.prototype.write.call(process.stderr, text, 'utf8')
  }
  const soon = setImmediate(print)
  process.once('exit', print)
}
