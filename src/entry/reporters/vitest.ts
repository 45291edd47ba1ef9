import { withEarlyStop } from '../../read/formats/run-failure.js'
import { runFailure, type RunnerError } from './errors.js'
import { LiveReport, type ReporterOptions } from './live.js'
import { takeNotes } from './notes.js'
import { withShard } from './shard.js'
import { describesOf, suiteFailures, type TestCase, type TestModule, toTest } from './vitest-tests.js'

interface Config {
  root: string
  shard?: { index: number; count: number }
  dangerouslyIgnoreUnhandledErrors?: boolean
}

/** `reporters: ['default', 'railgate/vitest']` */
export default class VitestReporter {
  private options?: ReporterOptions
  private readonly added = new Set<string>()
  private readonly printed = new Map<string, string>()
  private config: Config = { root: '' }
  private live?: LiveReport

  constructor(options?: ReporterOptions) {
    this.options = options
  }

  onInit({ config }: { config: Config }): void {
    this.config = config
    this.options = withShard(this.options, config.shard?.index, config.shard?.count)
  }

  onTestRunStart(): void {
    this.added.clear()
    this.printed.clear()
    this.live = new LiveReport(this.options)
  }

  onUserConsoleLog({ taskId, content }: { taskId?: string; content: string }): void {
    if (taskId) this.printed.set(taskId, (this.printed.get(taskId) ?? '') + content)
  }

  onTestCaseResult(testCase: TestCase): void {
    if (this.added.has(testCase.id)) return
    this.added.add(testCase.id)
    const test = toTest(testCase, this.config.root)
    test.output = this.printed.get(testCase.id)
    this.printed.delete(testCase.id)
    takeNotes(test, { file: test.file, titles: [...describesOf(testCase), testCase.name] })
    this.live?.add(test)
  }

  async onTestRunEnd(modules: readonly TestModule[], errors: readonly RunnerError[], reason: string): Promise<void> {
    for (const module of modules) {
      // Vitest sends no event for tests that never started, for example after a failed hook.
      for (const testCase of module.children.allTests()) this.onTestCaseResult(testCase)
      for (const failure of suiteFailures(module, this.config.root)) this.live?.add(failure)
    }
    if (errors.length && !this.config.dangerouslyIgnoreUnhandledErrors) this.live?.add(runFailure(errors))
    else if (reason === 'interrupted' && modules.every(module => module.ok())) {
      for (const stop of withEarlyStop([])) this.live?.add({ ...stop, needsNoCase: true })
    }
    await this.live?.end(reason === 'interrupted' ? 'cancelled' : reason === 'failed' ? 'failure' : 'success')
  }
}
