// `railgate/playwright`. Tests are converted by the reader for Playwright's JSON report, so both give the same results.
import type { Fields } from '../../lib/json.js'
import type { Test } from '../../model/test.js'
import { runError, toTest, withRunOutcome } from '../../read/formats/playwright.js'
import { LiveReport, type ReporterOptions } from './live.js'
import { withShard } from './shard.js'

export interface PlaywrightOptions extends ReporterOptions {
  /** Uses the verdict of the gates as the status of the run, which determines the exit code. */
  gatesDecide?: boolean
}

type RunStatus = 'passed' | 'failed' | 'timedout' | 'interrupted'

interface Config {
  rootDir: string
  shard: { current: number; total: number } | null
}

interface Suite {
  parent?: Suite
  allTests(): TestCase[]
}

interface TestCase {
  parent: Suite
  location: { file: string; line: number }
  tags?: string[]
  annotations: object[]
  expectedStatus: string
  retries: number
  results: TestResult[]
  /** The titles of the root, the project, the file, the describe blocks and the test. */
  titlePath(): string[]
  outcome(): string
}

interface TestResult {
  status: string
  retry: number
  steps: TestStep[]
  attachments: { name: string; contentType: string; path?: string; body?: Uint8Array }[]
  stdout: (string | Uint8Array)[]
  stderr: (string | Uint8Array)[]
}

interface TestStep {
  title: string
  category: string
  error?: object
  steps: TestStep[]
}

export default class RailgateReporter {
  private readonly options: PlaywrightOptions
  private readonly isListing: boolean
  private readonly ended = new Set<TestResult>()
  private readonly added = new Map<TestCase, Test>()
  private readonly errors: Test[] = []
  private live?: LiveReport
  private root?: Suite

  constructor(options: PlaywrightOptions = {}) {
    // Playwright adds options of its own.
    this.options = Object.fromEntries(Object.entries(options).filter(([key]) => !/^(_|configDir$)/.test(key)))
    this.isListing = (options as { _mode?: string })._mode === 'list' || process.argv.includes('--list')
  }

  printsToStdio(): boolean {
    return false
  }

  onBegin({ shard }: Config, root: Suite): void {
    if (this.isListing) return
    const settings = { ...this.options }
    delete settings.gatesDecide
    this.live = new LiveReport(withShard(settings, shard?.current, shard?.total))
    this.root = root
  }

  onTestEnd(test: TestCase, result: TestResult): void {
    // `merge-reports` replays a finished run, so sending early gains nothing. It also does not say which tests are
    // serial.
    if (process.argv.includes('merge-reports')) return
    this.ended.add(result)
    const group = retriedTogether(test)
    const isDone = ({ results, expectedStatus }: TestCase) => {
      const last = results.at(-1)
      if (!last || !this.ended.has(last) || last.retry !== result.retry) return false
      return last.retry >= test.retries || last.status === expectedStatus
    }
    if (group.every(isDone)) for (const member of group) this.add(member)
  }

  onError(error: object): void {
    this.errors.push(runError({ ...error }))
  }

  async onEnd({ status }: { status: RunStatus }): Promise<{ status: RunStatus } | undefined> {
    const { live } = this
    if (!live) return undefined
    for (const test of this.root?.allTests() ?? []) this.add(test)
    const wasInterrupted = status === 'timedout' || status === 'interrupted'
    const all = withRunOutcome([...this.added.values(), ...this.errors], wasInterrupted)
    for (const test of all.slice(this.added.size)) live.add(test)
    // With `failOnFlakyTests`, a run fails without a failed test. The gates judge flaky tests.
    const hasFailed = status === 'failed' && !all.some(({ flaky }) => flaky)
    await live.end(wasInterrupted ? 'cancelled' : hasFailed ? 'failure' : 'success')
    return this.options.gatesDecide && !wasInterrupted ? { status: live.exitCode ? 'failed' : 'passed' } : undefined
  }

  private add(test: TestCase): void {
    if (this.added.has(test)) return
    const [, projectName, file = '', ...titles] = test.titlePath()
    const { annotations, expectedStatus, location, tags = [] } = test
    const read = toTest(
      { title: titles.pop(), tags, ...location },
      { annotations, expectedStatus, projectName, status: test.outcome(), results: test.results.map(asJson) },
      { root: '', file: file.replaceAll('\\', '/'), describes: titles },
    )
    this.added.set(test, read)
    this.live?.add(read)
  }
}

/**
 * When one test in a serial group fails, the whole group is retried. Playwright exposes the mode only in a private
 * field.
 */
function retriedTogether(test: TestCase): TestCase[] {
  let outermost: Suite | undefined
  for (let suite: Suite | undefined = test.parent; suite && test.retries; suite = suite.parent) {
    if ((suite as { _parallelMode?: string })._parallelMode === 'serial') outermost = suite
  }
  return outermost?.allTests() ?? [test]
}

function asJson(result: TestResult): Fields {
  const chunks = (all: TestResult['stdout']) => all.map(chunk => ({ text: Buffer.from(chunk).toString() }))
  return {
    ...result,
    steps: ownSteps(result.steps),
    attachments: result.attachments.map(one => ({
      ...one,
      body: one.body && Buffer.from(one.body).toString('base64'),
    })),
    stdout: chunks(result.stdout),
    stderr: chunks(result.stderr),
  }
}

function ownSteps(steps: TestStep[]): Fields[] {
  return steps
    .filter(({ category }) => category === 'test.step')
    .map(({ title, error, steps }) => ({ title, error, steps: ownSteps(steps) }))
}
