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
export class Stopped extends UserError {}

/** One plugin, kept from harming the job. */
export class RunningPlugin {
  hooks: Plugin = {}
  stoppedBy?: Stopped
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

  /** One that cannot start takes no further part. */
  async start(): Promise<void> {
    this.hooks = (await this.attempt('loading', () => loadPlugin(this.entry, this.job.cwd))) ?? {}
    await this.attempt('onStart', () => this.hooks.onStart?.(this.context))
    if (this.failures.has('loading') || this.failures.has('onStart')) this.hooks = {}
  }

  /** Answers with nothing when the work throws or hangs; under `onFailure: stop` it throws `Stopped`. */
  async attempt<T>(phase: Phase, work: () => T | Promise<T>): Promise<T | undefined> {
    const { timeout } = this.job.settings
    let timer: NodeJS.Timeout | undefined
    try {
      return await new Promise<T>((resolve, reject) => {
        const giveUp = () => {
          // It would cost as long again for every test.
          this.hooks = {}
          reject(new Error(`no answer in ${count(timeout, 'second')}`))
        }
        timer = setTimeout(giveUp, Math.min(timeout * 1000, MAX_TIMER_MS))
        Promise.resolve(this.run(work)).then(resolve, reject)
      })
    } catch (error) {
      if (this.stops) throw (this.stoppedBy = new Stopped(this.describe(phase, error)))
      this.noteFailure(phase, error)
      return undefined
    } finally {
      clearTimeout(timer)
    }
  }

  /** Calls the plugin's code, so that an error which it leaves behind is known to be its own. */
  run<T>(work: () => T): T {
    return pluginErrorHandler.run(error => this.noteFailure('work that it did not await', error), work)
  }

  describe(phase: Phase, error: unknown): string {
    const cause = truncateEnd(redactSecrets(messageOf(error), this.job.secrets), 1000).replace(/\.$/, '')
    const outcome = this.stops ? ' Its onFailure is stop.' : ''
    return `The ${this.name} failed in ${phase}: ${cause}.${outcome}`
  }

  /** One for each hook, however many tests it failed on; each is handed out once. */
  takeProblems(): Problem[] {
    const failures = [...this.failures.values()]
    this.failures.clear()
    return failures.map(({ message, times }) => ({
      level: this.stops ? 'error' : 'warning',
      kind: this.stops ? 'setup' : 'delivery',
      message: times > 1 ? `${message} It failed ${count(times, 'time')}.` : message,
    }))
  }

  private noteFailure(phase: Phase, error: unknown): void {
    const { message, times } = this.failures.get(phase) ?? { message: this.describe(phase, error), times: 0 }
    this.failures.set(phase, { message, times: times + 1 })
  }
}
