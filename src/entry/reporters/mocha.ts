import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { newTest, type Outcome, type Status, type Test, type TestOutcome } from '../../model/test.js'
import { mochaNaming } from '../../read/formats/js-names.js'
import { failureTexts, type RunnerError } from './errors.js'
import { LiveReport, type ReporterOptions } from './live.js'
import { setCurrentTest, takeNotes, type TestKey } from './notes.js'

interface Runnable {
  type?: string
  title: string
  file?: string
  duration?: number
  parent?: { _bail?: boolean }
  titlePath(): string[]
  currentRetry(): number
}

interface MochaError extends RunnerError {
  actual?: unknown
  expected?: unknown
  showDiff?: boolean
}

interface Runner {
  total?: number
  /** Mocha says only in this private field that the run was aborted. */
  _abort?: boolean
  on(event: string, listener: (runnable: Runnable, error?: MochaError) => void): unknown
  isParallelMode?(): boolean
  workerReporter?(path: string): unknown
}

interface MochaOptions {
  isWorker?: boolean
  dryRun?: boolean
  bail?: boolean
  reporterOptions?: MochaReporterOptions
}

interface MochaReporterOptions extends Omit<ReporterOptions, 'send'> {
  send?: boolean | string
  /** The reporter that prints to the console. The default is `spec`. */
  console?: string
  /** An option for the console reporter. */
  [option: `console.${string}`]: unknown
}

const PRINTER_OPTION = /^console\./

type Done = (failures: number, exit: (failures: number) => void) => void
type Reporter = new (runner: Runner, options: object) => { done?: Done }

interface Mocha {
  reporters: Record<string, Reporter> & { Base: { generateDiff(actual: string, expected: string): string } }
}

/** `reporter: 'railgate/mocha'`. Mocha accepts only one reporter, so this one also runs the console reporter. */
export default class MochaReporter {
  private readonly inner: { done?: Done }
  private readonly live?: LiveReport
  /** Finished tests are kept here until their `afterEach` hooks have run, because the hooks may add notes. */
  private readonly ended = new Map<Runnable, Test>()

  private readonly runner: Runner
  private bails: boolean
  private endedTests = 0

  constructor(runner: Runner, options: MochaOptions = {}) {
    this.runner = runner
    this.bails = Boolean(options.bail)
    const { console: printer = 'spec', ...rest } = options.reporterOptions ?? {}
    const settings: Record<string, unknown> = {}
    const forPrinter: Record<string, unknown> = {}
    for (const [key, value] of Object.entries(rest)) {
      if (PRINTER_OPTION.test(key)) forPrinter[key.replace(PRINTER_OPTION, '')] = value
      else settings[key] = value
    }
    const name = options.isWorker ? 'mocha/lib/nodejs/reporters/parallel-buffered' : printer
    const Printer = (load('mocha') as Mocha).reporters[name] ?? (load(name) as Reporter)
    // Reporters read their options from either of these keys.
    this.inner = new Printer(runner, { ...options, reporterOption: forPrinter, reporterOptions: forPrinter })
    // Mocha's dry run reports every test as passed.
    if (!options.isWorker && !options.dryRun) {
      this.live = new LiveReport(settings)
      this.listenTo(runner)
    }
    // In a worker this class only tells the helper API which test is running.
    if (runner.isParallelMode?.()) runner.workerReporter?.(locate('railgate/mocha'))
    else trackCurrentTest(runner)
  }

  done(failures: number, exit: (failures: number) => void): void {
    this.flush()
    void Promise.resolve(this.live?.end(this.runOutcome(failures))).then(() =>
      this.inner.done ? this.inner.done(failures, exit) : exit(failures),
    )
  }

  private runOutcome(failures: number): TestOutcome {
    const { runner } = this
    // In parallel mode, Mocha does not know how many tests there are.
    const mayHaveMore = runner.isParallelMode?.() || this.endedTests < (runner.total ?? 0)
    if (mayHaveMore && (runner._abort || (failures && this.bails))) return 'cancelled'
    return failures ? 'failure' : 'success'
  }

  private listenTo(runner: Runner): void {
    const retries: Outcome[] = []
    const hold = (status: Status) => (runnable: Runnable, error?: MochaError) => {
      const isTest = runnable.type === 'test'
      const attempts = isTest ? retries.slice(0, runnable.currentRetry()) : []
      const test = newTest({
        ...mochaNaming(runnable.titlePath().slice(0, -1), runnable.title),
        ...outcomeOf(runnable, isTest ? status : 'error', error),
        attempts,
        flaky: status === 'passed' && attempts.length > 0,
        file: runnable.file,
        ...(!isTest && { outsideTest: true }),
      })
      this.ended.set(runnable, test)
    }
    runner.on('retry', (test, error) => (retries[test.currentRetry()] = outcomeOf(test, 'failed', error)))
    runner.on('test end', () => this.endedTests++)
    runner.on('fail', ({ parent }) => (this.bails ||= Boolean(parent?._bail)))
    runner.on('pass', hold('passed'))
    runner.on('fail', hold('failed'))
    runner.on('pending', hold('skipped'))
    for (const event of ['test', 'suite', 'suite end']) runner.on(event, () => this.flush())
  }

  private flush(): void {
    for (const [runnable, test] of this.ended) {
      takeNotes(test, keyOf(runnable))
      this.live?.add(test)
    }
    this.ended.clear()
  }
}

function trackCurrentTest(runner: Runner): void {
  runner.on('test', test => setCurrentTest(keyOf(test)))
  for (const event of ['suite', 'suite end']) runner.on(event, () => setCurrentTest(undefined))
}

function keyOf(runnable: Runnable): TestKey {
  return { file: runnable.file, titles: runnable.titlePath() }
}

function outcomeOf({ duration = 0 }: Runnable, status: Status, error?: MochaError): Outcome {
  const errors = error ? [{ message: error.message, stack: error.stack, diff: diffOf(error) }] : []
  return { status, durationMs: duration, ...failureTexts(errors) }
}

/** Mocha's built-in reporters have already converted both values to strings. */
function diffOf({ actual, expected, showDiff }: MochaError): string | undefined {
  if (showDiff === false || typeof actual !== 'string' || typeof expected !== 'string') return undefined
  return (load('mocha') as Mocha).reporters.Base.generateDiff(actual, expected)
}

/** Resolves a module from the project, or from the location of the running Mocha. */
function locate(name: string): string {
  const paths = [process.cwd(), dirname(process.argv[1] ?? '.')]
  return createRequire(resolve('package.json')).resolve(name, { paths })
}

function load(name: string): unknown {
  return createRequire(resolve('package.json'))(locate(name))
}
