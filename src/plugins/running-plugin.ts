import type { Job } from '../job/job.js'
import { redactSecrets } from '../job/secrets.js'
import { messageOf, UserError } from '../lib/errors.js'
import { truncateEnd } from '../lib/text/cut.js'
import { count } from '../lib/text/words.js'
import type { Hook, Plugin, PluginContext, PluginEntry } from '../model/plugin.js'
import type { Problem } from '../model/problem.js'
import { MAX_TIMER_MS } from '../publish/publish.js'
import { pluginErrorHandler } from './async-context.js'
import { loadPlugin } from './load.js'

type Phase = Hook | 'loading' | 'work that it did not await'

/** The failure of a plugin with `onFailure: stop`. */
export class PluginStopError extends UserError {}

/** Wraps one plugin, so that its errors and timeouts cannot break the job. */
export class RunningPlugin {
  hooks: Plugin = {}
  stoppedBy?: PluginStopError
  readonly context: PluginContext
  readonly stops: boolean
  private readonly failures = new Map<Phase, { message: string; times: number }>()

  constructor(
    private readonly entry: Required<PluginEntry>,
    private readonly job: Job,
  ) {
    const { build, cwd, settings, log } = job
    this.stops = entry.onFailure === 'stop'
    this.context = {
      params: entry.params,
      build: structuredClone(build),
      cwd,
      dryRun: settings.dryRun,
      log: message => log.info(String(message)),
    }
  }

  get name(): string {
    const { module } = this.entry
    const name = this.hooks.name ?? (typeof module === 'string' ? module : module.name)
    return name ? `plugin "${name}"` : 'plugin without a name'
  }

  /** A plugin that fails to start is disabled. */
  async start(): Promise<void> {
    this.hooks = (await this.attempt('loading', () => loadPlugin(this.entry, this.job.cwd))) ?? {}
    await this.attempt('onStart', () => this.hooks.onStart?.(this.context))
    if (this.failures.has('loading') || this.failures.has('onStart')) this.hooks = {}
  }

  /** Returns undefined if the work throws or times out. With `onFailure: stop`, throws `PluginStopError` instead. */
  async attempt<T>(phase: Phase, work: () => T | Promise<T>): Promise<T | undefined> {
    const { timeout } = this.job.settings
    let timer: NodeJS.Timeout | undefined
    try {
      return await new Promise<T>((resolve, reject) => {
        const giveUp = () => {
          // Disable the plugin, or it could time out again for every test.
          this.hooks = {}
          reject(new Error(`no response in ${count(timeout, 'second')}`))
        }
        timer = setTimeout(giveUp, Math.min(timeout * 1000, MAX_TIMER_MS))
        Promise.resolve(this.run(work)).then(resolve, reject)
      })
    } catch (error) {
      if (this.stops) throw (this.stoppedBy = new PluginStopError(this.describe(phase, error)))
      this.recordFailure(phase, error)
      return undefined
    } finally {
      clearTimeout(timer)
    }
  }

  /** Runs plugin code in a context that attributes later uncaught errors to this plugin. */
  run<T>(work: () => T): T {
    return pluginErrorHandler.run(error => this.recordFailure('work that it did not await', error), work)
  }

  describe(phase: Phase, error: unknown): string {
    const cause = truncateEnd(redactSecrets(messageOf(error), this.job.secrets), 1000).replace(/\.$/, '')
    const outcome = this.stops ? ' Its onFailure option is set to stop.' : ''
    return `The ${this.name} failed in ${phase}: ${cause}.${outcome}`
  }

  /** Returns one problem per hook, however many tests it failed on. Each problem is returned only once. */
  takeProblems(): Problem[] {
    const failures = [...this.failures.values()]
    this.failures.clear()
    return failures.map(({ message, times }) => ({
      level: this.stops ? 'error' : 'warning',
      kind: this.stops ? 'setup' : 'delivery',
      message: times > 1 ? `${message} It failed ${count(times, 'time')}.` : message,
    }))
  }

  private recordFailure(phase: Phase, error: unknown): void {
    const { message, times } = this.failures.get(phase) ?? { message: this.describe(phase, error), times: 0 }
    this.failures.set(phase, { message, times: times + 1 })
  }
}
