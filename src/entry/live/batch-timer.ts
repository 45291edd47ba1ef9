export interface BatchTiming {
  firstMs: number
  everyMs: number
  /** When this many tests are waiting, the batch does not wait for `everyMs`. */
  tests: number
}

export const DEFAULT_TIMING: BatchTiming = { firstMs: 500, everyMs: 3000, tests: 500 }

/** Decides when the next batch is due. */
export class BatchTimer {
  hasEnded = false
  private waiting = 0
  private batchStartedAt?: number
  private wake = () => {}

  constructor(private readonly timing: BatchTiming) {}

  testAdded(): void {
    if (++this.waiting === 1 || this.waiting === this.timing.tests) this.wake()
  }

  end(): void {
    this.hasEnded = true
    this.wake()
  }

  /** Waits until the next batch is due. Returns false if the run has ended. */
  async next(): Promise<boolean> {
    const { firstMs, everyMs, tests } = this.timing
    const lastEnded = Date.now()
    const tookMs = lastEnded - (this.batchStartedAt ?? lastEnded)
    await this.until(() => this.waiting > 0)
    if (this.batchStartedAt === undefined) await this.until(() => false, Date.now() + firstMs)
    else await this.until(() => this.waiting >= tests, lastEnded + everyMs)
    // Batches get slower as the run grows. Pause so that they do not use up the rate limit or the CPU.
    await this.until(() => false, lastEnded + 3 * tookMs)
    this.waiting = 0
    this.batchStartedAt = Date.now()
    return !this.hasEnded
  }

  private async until(condition: () => boolean, deadline = Infinity): Promise<void> {
    while (!this.hasEnded && !condition() && Date.now() < deadline) {
      let timer: NodeJS.Timeout | undefined
      await new Promise<void>(resolve => {
        this.wake = resolve
        if (deadline < Infinity) timer = setTimeout(resolve, deadline - Date.now())
      })
      clearTimeout(timer)
    }
  }
}
