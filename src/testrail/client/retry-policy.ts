import { setMaxListeners } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { duration } from '../../lib/text/words.js'
import { type RetryableError, UnavailableError } from './errors.js'

export type Activity = 'read' | 'write'

const UNREACHABLE_TIMEOUT_MS = 3000
const MIN_RESPONSE_WAIT_MS = 1000

/** Decides, for all workers together, how long to wait before trying again and when to give up. */
export class RetryPolicy {
  /**
   * Writes have their own timer, because a successful read does not show that writes work. The read timer covers both.
   */
  private readonly stalledSince: Partial<Record<Activity, number>> = {}
  private absentSince: number | undefined
  private pausedUntil = 0
  private readonly ended = new AbortController()

  constructor(
    private readonly timeoutMs: number,
    private readonly log: (message: string) => void,
  ) {
    setMaxListeners(0, this.ended.signal)
  }

  recordProgress(activity: Activity): void {
    delete this.stalledSince.read
    delete this.stalledSince[activity]
    this.absentSince = undefined
  }

  /** Pauses all requests, because the rate limit applies to the entire instance. */
  pauseAll(ms: number | undefined): void {
    const now = Date.now()
    const stalledMs = now - (this.stalledSince.write ?? this.stalledSince.read ?? now)
    const pauseMs = ms ?? Math.max(Math.min(1000, this.timeoutMs / 20), this.backoff(stalledMs))
    if (this.pausedUntil <= now) this.log(`TestRail's rate limit was reached; waiting ${duration(pauseMs)}`)
    this.pausedUntil = Math.max(this.pausedUntil, now + pauseMs)
  }

  async waitUntilResumed(): Promise<void> {
    this.ended.signal.throwIfAborted()
    while (Date.now() < this.pausedUntil) {
      // The request that caused the pause may be one that is not retried, and so has not checked this.
      this.giveUpIfPausedOver(this.timeoutMs)
      await this.wait(this.pausedUntil - Date.now())
    }
  }

  /** Waits for a response. If requests are already failing, waits only until the timeout expires. */
  async watch<T>(reply: Promise<T>, activity: Activity, call: string): Promise<T> {
    const since = this.stalledSince[activity]
    if (since === undefined) return reply
    let timer: NodeJS.Timeout | undefined
    const overdue = new Promise<never>((_, reject) => {
      const check = () => this.stalledSince[activity] === since && reject(this.giveUp(since, `${call} got no response`))
      timer = setTimeout(check, Math.max(MIN_RESPONSE_WAIT_MS, since + this.timeoutMs - Date.now()))
    })
    return Promise.race([reply, overdue]).finally(() => clearTimeout(timer))
  }

  /** Waits until the next attempt is due, or gives up for all requests. */
  async waitOrGiveUp(error: RetryableError, activity: Activity): Promise<void> {
    const { tookMs = 0, unreachable: absent, notProcessed: turnedAway } = error.details
    const now = Date.now()
    this.stalledSince.read ??= now - tookMs
    const since = (this.stalledSince[activity] ??= now - tookMs)
    this.absentSince = absent ? (this.absentSince ?? now - tookMs) : undefined
    const leftMs = Math.min(since + this.timeoutMs, (this.absentSince ?? Infinity) + UNREACHABLE_TIMEOUT_MS) - now
    if (leftMs <= 0) throw this.giveUp(since, error.message)
    this.giveUpIfPausedOver(leftMs)
    // A write that timed out may still be running, and checking too early would miss it.
    const runningMs = activity === 'write' && !turnedAway ? tookMs / 2 : 0
    await this.wait(Math.min(leftMs, Math.max(runningMs, this.backoff(now - since))))
  }

  /** Makes every waiting and later request fail with `reason`. */
  end(reason: Error): Error {
    this.ended.abort(reason)
    return this.ended.signal.reason as Error
  }

  async wait(ms: number): Promise<void> {
    const { signal } = this.ended
    await sleep(ms, undefined, { signal }).catch(() => signal.throwIfAborted())
  }

  private giveUpIfPausedOver(leftMs: number): void {
    const pauseMs = this.pausedUntil - Date.now()
    if (pauseMs <= leftMs) return
    throw this.end(
      new UnavailableError(`its rate limit requires a wait of ${duration(pauseMs)}, which exceeds the timeout`),
    )
  }

  private giveUp(since: number, cause: string): Error {
    return this.end(new UnavailableError(`no progress for ${duration(Date.now() - since)}; ${cause}`))
  }

  /** Grows with the time without progress, not with the number of failures, which parallel workers would multiply. */
  private backoff(stalledMs: number): number {
    const minMs = Math.min(250, this.timeoutMs / 200)
    return Math.min(30_000, Math.max(minMs, stalledMs / 2)) * (0.75 + Math.random() / 2)
  }
}
