import type { Job, PluginHost } from '../job/job.js'
import { redactSecrets, redactSecretsIn } from '../job/secrets.js'
import { gateResult } from '../judge/judge-gate.js'
import { maxFailures } from '../judge/limits.js'
import { isObject } from '../lib/json.js'
import type { Candidate, Decision, GivenPlugin, Hook } from '../model/plugin.js'
import type { Problem } from '../model/problem.js'
import type { Report } from '../model/report.js'
import type { Test } from '../model/test.js'
import type { PublishResult } from '../publish/destination.js'
import { type DestinationEntry, DESTINATIONS } from '../publish/destinations.js'
import { publish, withResult } from '../publish/publish.js'
import { printableLines } from '../publish/render/terminal/printable.js'
import { checkedTest } from './checked-test.js'
import { readEntry } from './entries.js'
import { RunningPlugin, Stopped } from './running-plugin.js'

/** A job's plugins, called in the order in which they were given. Hooks get copies, so none can spoil the report. */
export class Plugins implements PluginHost {
  /** What `render` made, for the doors to print. */
  rendered?: string
  private started?: Promise<void>
  private readonly screened = new WeakMap<Test, Test | null>()
  private readonly plugins: RunningPlugin[]
  private readonly secrets: string[]

  /** Checks the entries. No plugin's code loads before a hook is due. */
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

  /** The tests as `onTest` leaves them. It sees each once, though a live job asks by the batch and again at the end. */
  async applyOnTest(tests: Test[]): Promise<Test[]> {
    await this.start()
    // A live job may have met it in a batch, and gone on.
    for (const { stoppedBy } of this.plugins) if (stoppedBy) throw stoppedBy
    if (!this.having('onTest').length) return tests
    const kept: Test[] = []
    for (const test of tests) {
      const changed = this.screened.has(test) ? this.screened.get(test) : await this.screenOne(test)
      this.screened.set(test, changed ?? null)
      if (!changed) continue
      this.screened.set(changed, changed)
      kept.push(changed)
    }
    return kept
  }

  /** `publish`, with the plugins among the destinations. Those that can stop the job go before any verdict is out. */
  async publish(judged: Report, job: Job): Promise<Report> {
    if (!job.settings.dryRun && !job.offline) judged = await this.unlessStopped(judged, () => this.tellResults(judged))
    for (const plugin of this.having('render').filter(({ stops }) => stops)) {
      judged = await this.unlessStopped(judged, () => this.render(plugin, judged))
    }
    const ends = (stops: boolean) => this.having('onEnd').filter(plugin => plugin.stops === stops)
    const stages = [
      ...ends(true).map((plugin, index) => [asDestination(plugin, index)]),
      ...DESTINATIONS,
      ends(false).map(asDestination),
    ]
    const report = await publish(withResult(judged, { problems: this.takeProblems() }), job, stages)

    // It was drawn before a later plugin failed the verdict.
    if (report.verdict !== judged.verdict) this.rendered = undefined
    for (const plugin of this.having('render').filter(({ stops }) => !stops)) await this.render(plugin, report)
    return withResult(report, { problems: this.takeProblems() })
  }

  /** The first plugin's reason against running the test. */
  async reasonToSkip(candidate: Candidate): Promise<Decision | undefined> {
    await this.start()
    for (const plugin of this.having('shouldRun')) {
      const { hooks, context, name } = plugin
      const answer = await plugin.attempt('shouldRun', () => hooks.shouldRun?.(structuredClone(candidate), context))
      const { run, reason } = isObject(answer) ? answer : { run: answer, reason: undefined }
      if (run === false) return { run, reason: redactSecrets(String(reason ?? `The ${name} says so.`), this.secrets) }
    }
    return undefined
  }

  takeProblems(): Problem[] {
    return this.plugins.flatMap(plugin => plugin.takeProblems())
  }

  hasHook(hook: Hook): boolean {
    return this.having(hook).length > 0
  }

  private having(hook: Hook): RunningPlugin[] {
    return this.plugins.filter(({ hooks }) => hooks[hook] !== undefined)
  }

  private async screenOne(test: Test): Promise<Test | null> {
    for (const plugin of this.having('onTest')) {
      const copy = structuredClone(test)
      const changed = await plugin.attempt('onTest', async () => {
        const answer = await plugin.hooks.onTest?.(copy, plugin.context)
        return answer === false || answer === null ? null : checkedTest(typeof answer === 'object' ? answer : copy)
      })
      if (changed === null) return null
      test = changed ?? test
    }
    redactSecretsIn(test, this.secrets)
    return test
  }

  private async tellResults({ tests }: Report): Promise<void> {
    for (const plugin of this.having('onResult')) {
      for (const test of tests) {
        await plugin.attempt('onResult', () => plugin.hooks.onResult?.(structuredClone(test), plugin.context))
      }
    }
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
      if (!(error instanceof Stopped)) throw error
      this.rendered = undefined
      return withResult(report, stopped(report, error.message))
    }
  }
}

function asDestination(plugin: RunningPlugin, index: number): DestinationEntry {
  const { name, hooks, context } = plugin
  return {
    // Two plugins may have one name.
    name: `${name} (${index + 1})`,
    applies: () => true,
    load: () =>
      Promise.resolve({
        async publish(report, { files, signal, progressed }) {
          await plugin.run(() => hooks.onEnd?.(structuredClone(report), { ...context, files, signal, progressed }))
          return {}
        },
      }),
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
