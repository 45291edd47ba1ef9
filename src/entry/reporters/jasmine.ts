import { fileURLToPath } from 'node:url'
import { newTest, type Test } from '../../model/test.js'
import { jasmineNaming } from '../../read/formats/js-names.js'
import { propertiesIn } from '../../read/formats/js-results.js'
import { failureTexts, runFailure, type RunnerError } from './errors.js'
import { LiveReport, type ReporterOptions } from './live.js'
import { NOTE_NUMBER, setCurrentTest, takeNotes, type TestKey } from './notes.js'

/** A spec or a suite. */
interface Result {
  id: string
  description: string
  parentSuiteId?: string | null
  filename?: string
  status?: string
  duration?: number | null
  pendingReason?: string
  properties?: unknown
  failedExpectations?: RunnerError[]
}

/** `reporters: [new JasmineReporter()]` */
export default class JasmineReporter {
  readonly reporterCapabilities = { parallel: true }
  private readonly options?: ReporterOptions
  /** Keyed by id, because the events of parallel workers are interleaved. */
  private readonly suiteTitles = new Map<string, string[]>()
  private live?: LiveReport
  private remainingSpecs = 0

  constructor(options?: ReporterOptions) {
    this.options = options
  }

  /** A parallel run does not say how many specs it has. */
  jasmineStarted({ totalSpecsDefined = 0 }: { totalSpecsDefined?: number } = {}): void {
    this.remainingSpecs = totalSpecsDefined
    this.live = new LiveReport(this.options)
  }

  suiteStarted(suite: Result): void {
    this.suiteTitles.set(suite.id, this.keyOf(suite).titles)
  }

  specStarted(spec: Result): void {
    setCurrentTest(this.keyOf(spec))
  }

  specDone(spec: Result): void {
    this.remainingSpecs--
    setCurrentTest(undefined)
    const test = this.toTest(spec)
    takeNotes(test, this.keyOf(spec))
    this.live?.add(test)
  }

  suiteDone(suite: Result): void {
    if (suite.failedExpectations?.length)
      this.live?.add({ ...this.toTest(suite), status: 'error', outsideTest: true, needsNoCase: true })
    this.suiteTitles.delete(suite.id)
  }

  async jasmineDone({
    failedExpectations,
    overallStatus = 'passed',
  }: Pick<Result, 'failedExpectations'> & { overallStatus?: string }): Promise<void> {
    if (failedExpectations?.length) this.live?.add(runFailure(failedExpectations))
    await this.live?.end(overallStatus === 'passed' ? 'success' : this.remainingSpecs > 0 ? 'cancelled' : 'failure')
  }

  private toTest(result: Result): Test {
    const { status, pendingReason, failedExpectations = [] } = result
    const { file, titles } = this.keyOf(result)
    const { message, details } = failureTexts(failedExpectations)
    const properties = propertiesIn(result.properties)
    return newTest({
      ...jasmineNaming(titles.slice(0, -1), result.description),
      status: status === 'passed' || status === 'failed' ? status : 'skipped',
      durationMs: result.duration ?? 0,
      message: message || pendingReason || '',
      details,
      properties: properties.map(({ name, value }) => ({ name: name.replace(NOTE_NUMBER, ''), value })),
      file,
    })
  }

  private keyOf({ id, parentSuiteId, description, filename }: Result): TestKey {
    // A worker prefixes `id` with its number, but not `parentSuiteId`.
    const worker = /^\d+-/.exec(id)?.[0] ?? ''
    const outer = this.suiteTitles.get(`${worker}${parentSuiteId}`) ?? this.suiteTitles.get(parentSuiteId ?? '') ?? []
    return { file: filename?.startsWith('file:') ? fileURLToPath(filename) : filename, titles: [...outer, description] }
  }
}
