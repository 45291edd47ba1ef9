import type { Job, PluginHost } from '../job/job.js'
import { redactSecrets, redactSecretsIn } from '../job/secrets.js'
import { gateResult } from '../judge/judge-gate.js'
import { maxFailures } from '../judge/limits.js'
import { groupBy } from '../lib/collections.js'
import { isObject } from '../lib/json.js'
import type { Candidate, Decision, GivenPlugin, Hook } from '../model/plugin.js'
import type { Problem } from '../model/problem.js'
import type { Report, ReportedTest } from '../model/report.js'
import { projectOf, type Test } from '../model/test.js'
import type { PublishResult } from '../publish/destination.js'
import { type DestinationEntry, DESTINATIONS } from '../publish/destinations.js'
import { publish, withResult } from '../publish/publish.js'
import { printableLines } from '../publish/render/terminal/printable.js'
import { readEntry } from './entries.js'
import { PluginStopError, RunningPlugin } from './running-plugin.js'
import { validatedTest } from './validated-test.js'

/** A job's plugins, called in the configured order. Hooks receive copies, so they cannot corrupt the report. */
export class Plugins implements PluginHost {
  /** The output of the `render` hook, which the entry points print. */
  rendered?: string
  private started?: Promise<void>
  private readonly onTestResults = new WeakMap<Test, Test | null>()
  /** How many tests of each identity `onResult` has seen. */
  private readonly resultCounts = new Map<string, number>()
  /** It ends the job only when the report is published, so that the remaining results are still recorded. */
  private stoppedInOnResult?: PluginStopError
  private readonly plugins: RunningPlugin[]
  private readonly secrets: string[]

  /** Validates the entries. Plugin code is not loaded until a hook is needed. */
  constructor(given: readonly GivenPlugin[], job: Job) {
    this.plugins = given.map((each, index) => new RunningPlugin(readEntry(each, index + 1), job))
    this.secrets = job.secrets
  }

  start(): Promise<void> {
    return (this.started ??= this.plugins.reduce(
      (ready, plugin) => ready.then(() => plugin.start()),
      Promise.resolve(),
    ))
  }

  /**
   * Applies `onTest` to the tests. The hook sees each test once, although a live job calls this for each batch and
   * again at the end.
   */
  async applyOnTest(tests: Test[]): Promise<Test[]> {
    await this.start()
    // In a live job, the plugin may have failed during an earlier batch without ending the job.
    for (const { stoppedBy } of this.plugins) if (stoppedBy && stoppedBy !== this.stoppedInOnResult) throw stoppedBy
    if (!this.withHook('onTest').length) return tests
    const kept: Test[] = []
    for (const test of tests) {
      const changed = this.onTestResults.has(test) ? this.onTestResults.get(test) : await this.callOnTest(test)
      this.onTestResults.set(test, changed ?? null)
      if (!changed) continue
      this.onTestResults.set(changed, changed)
      kept.push(changed)
    }
    return kept
  }

  /** The hook sees each test once, although a live job calls this after each batch and again at the end. */
  async applyOnResult(soFar: ReportedTest[]): Promise<void> {
    if (this.stoppedInOnResult || !this.hasHook('onResult')) return
    // Each call gets new copies of the tests, so they are recognized by their content.
    const groups = groupBy(soFar, test =>
      JSON.stringify([test.resultFile, test.classname, test.name, projectOf(test), test.status, test.durationMs]),
    )
    const unseen = new Set<ReportedTest>()
    for (const [key, group] of groups) {
      const seen = this.resultCounts.get(key) ?? 0
      for (const test of group.slice(seen)) unseen.add(test)
      this.resultCounts.set(key, Math.max(seen, group.length))
    }
    try {
      for (const plugin of this.withHook('onResult')) {
        for (const test of soFar.filter(each => unseen.has(each)))
          await plugin.attempt('onResult', () => plugin.hooks.onResult?.(structuredClone(test), plugin.context))
      }
    } catch (error) {
      if (!(error instanceof PluginStopError)) throw error
      this.stoppedInOnResult = error
    }
  }

  /**
   * Runs `publish` with the plugins as extra destinations. Plugins that can stop the job run before any verdict is
   * published.
   */
  async publish(judged: Report, job: Job): Promise<Report> {
    if (!job.settings.dryRun && !job.offline) judged = await this.unlessStopped(judged, () => this.callOnResult(judged))
    for (const plugin of this.withHook('render').filter(({ stops }) => stops)) {
      judged = await this.unlessStopped(judged, () => this.render(plugin, judged))
    }
    const ends = (stops: boolean) => this.withHook('onEnd').filter(plugin => plugin.stops === stops)
    const phases = [
      ...ends(true).map((plugin, index) => [asDestination(plugin, index)]),
      ...DESTINATIONS,
      ends(false).map(asDestination),
    ]
    const report = await publish(withResult(judged, { problems: this.takeProblems() }), job, phases)

    // The text is outdated if another plugin changed the verdict after it was rendered.
    if (report.verdict !== judged.verdict) this.rendered = undefined
    for (const plugin of this.withHook('render').filter(({ stops }) => !stops)) await this.render(plugin, report)
    return withResult(report, { problems: this.takeProblems() })
  }

  /** Returns the decision of the first plugin that skips the test. */
  async reasonToSkip(candidate: Candidate): Promise<Decision | undefined> {
    await this.start()
    for (const plugin of this.withHook('shouldRun')) {
      const { hooks, context, name } = plugin
      const returned = await plugin.attempt('shouldRun', () => hooks.shouldRun?.(structuredClone(candidate), context))
      const { run, reason } = isObject(returned) ? returned : { run: returned, reason: undefined }
      if (run === false)
        return { run, reason: redactSecrets(String(reason ?? `Skipped by the ${name}.`), this.secrets) }
    }
    return undefined
  }

  takeProblems(): Problem[] {
    return this.plugins.flatMap(plugin => plugin.takeProblems())
  }

  hasHook(hook: Hook): boolean {
    return this.withHook(hook).length > 0
  }

  private withHook(hook: Hook): RunningPlugin[] {
    return this.plugins.filter(({ hooks }) => hooks[hook] !== undefined)
  }

  private async callOnTest(test: Test): Promise<Test | null> {
    for (const plugin of this.withHook('onTest')) {
      const copy = structuredClone(test)
      const changed = await plugin.attempt('onTest', async () => {
        const returned = await plugin.hooks.onTest?.(copy, plugin.context)
        return returned === false || returned === null
          ? null
          : validatedTest(typeof returned === 'object' ? returned : copy)
      })
      if (changed === null) return null
      test = changed ?? test
    }
    redactSecretsIn(test, this.secrets)
    return test
  }

  private async callOnResult({ tests }: Report): Promise<void> {
    await this.applyOnResult(tests)
    if (this.stoppedInOnResult) throw this.stoppedInOnResult
  }

  private async render(plugin: RunningPlugin, report: Report): Promise<void> {
    await plugin.attempt('render', async () => {
      const text = await plugin.hooks.render?.(structuredClone(report), plugin.context)
      if (typeof text !== 'string') throw new Error('it must return the text to print')
      this.rendered = printableLines(redactSecrets(text, this.secrets))
    })
  }

  private async unlessStopped(report: Report, work: () => Promise<void>): Promise<Report> {
    try {
      await work()
      return report
    } catch (error) {
      if (!(error instanceof PluginStopError)) throw error
      this.rendered = undefined
      return withResult(report, stopped(report, error.message))
    }
  }
}

function asDestination(plugin: RunningPlugin, index: number): DestinationEntry {
  const { name, hooks, context } = plugin
  return {
    // Two plugins may have the same name.
    name: `${name} (${index + 1})`,
    applies: () => true,
    async publish(report, { files, signal, progressed }) {
      await plugin.run(() => hooks.onEnd?.(structuredClone(report), { ...context, files, signal, progressed }))
      return {}
    },
    failed(report, error) {
      const message = plugin.describe('onEnd', error)
      return plugin.stops ? stopped(report, message) : { problems: [{ level: 'warning', kind: 'delivery', message }] }
    },
  }
}

function stopped({ gates }: Report, message: string): PublishResult {
  const limit = { ...maxFailures, key: 'maxPluginFailures' }
  const gate = gateResult({ name: 'Plugin failures', level: 'fail', limit, value: 0 }, { actual: 1 })
  return {
    changes: { verdict: 'failed', gates: [gate, ...gates] },
    problems: [{ level: 'error', kind: 'setup', message }],
  }
}
