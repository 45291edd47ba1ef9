import { sep } from 'node:path'
import { testsOfJestFile } from '../../read/formats/jest.js'
import { withEarlyStop } from '../../read/formats/run-failure.js'
import { runFailure, type RunnerError } from './errors.js'
import { LiveReport, type ReporterOptions } from './live.js'
import { takeNotes } from './notes.js'
import { withShard } from './shard.js'

interface Config {
  rootDir?: string
  shard?: { shardIndex: number; shardCount: number }
}

interface FileResult {
  testFilePath: string
  testResults: unknown[]
  numFailingTests: number
  failureMessage?: string | null
  testExecError?: RunnerError
}

interface RunResult {
  numTotalTestSuites: number
  numFailedTestSuites: number
  wasInterrupted: boolean
  runExecError?: RunnerError
}

/** `reporters: ['default', 'railgate/jest']` */
export default class JestReporter {
  private readonly options: ReporterOptions
  private live?: LiveReport
  private endedFiles = 0

  constructor({ shard, rootDir = process.cwd() }: Config = {}, options?: ReporterOptions) {
    const expanded = withRootDir(options, rootDir.replaceAll(sep, '/')) as ReporterOptions | undefined
    this.options = withShard(expanded, shard?.shardIndex, shard?.shardCount)
  }

  onRunStart(): void {
    this.endedFiles = 0
    this.live = new LiveReport(this.options)
  }

  // Only the result of a whole file includes the skipped tests and shows which attempt was the last.
  onTestResult(_file: unknown, result: FileResult): void {
    this.endedFiles++
    const { testFilePath: file, testExecError } = result
    const tests = testsOfJestFile({
      name: file,
      assertionResults: result.testResults,
      status: testExecError || result.numFailingTests ? 'failed' : 'passed',
      message: result.failureMessage ?? testExecError?.message,
    })
    for (const test of tests) {
      takeNotes(test, { file, titles: [test.name] })
      this.live?.add(test)
    }
  }

  async onRunComplete(_contexts: unknown, run: RunResult): Promise<void> {
    if (run.runExecError) this.live?.add(runFailure([run.runExecError]))
    else if (run.wasInterrupted && !run.numFailedTestSuites) for (const stop of withEarlyStop([])) this.live?.add(stop)
    const hasBailed = run.numFailedTestSuites > 0 && this.endedFiles < run.numTotalTestSuites
    const hasFailed = run.numFailedTestSuites > 0 || run.runExecError
    await this.live?.end(run.wasInterrupted || hasBailed ? 'cancelled' : hasFailed ? 'failure' : 'success')
  }
}

/** Jest expands `<rootDir>` in its own options, but not in those of a reporter. */
function withRootDir(value: unknown, rootDir: string): unknown {
  if (typeof value === 'string') return value.replaceAll('<rootDir>', () => rootDir)
  if (Array.isArray(value)) return value.map(item => withRootDir(item, rootDir))
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withRootDir(item, rootDir)]))
}
