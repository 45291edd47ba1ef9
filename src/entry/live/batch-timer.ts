export interface BatchTiming {
  firstMs: number
  everyMs: number
  /** So many waiting tests need not wait for `everyMs`. */
  tests: number
}

export const DEFAULT_TIMING: BatchTiming = { firstMs: 500, everyMs: 3000, tests: 500 }

/** Says when the next batch is due. */
export class BatchTimer {
  hasEnded = false
  private waiting = 0
  private batchBegan?: number
  private wake = () => {}

  constructor(private readonly tempo: BatchTiming) {}

  testCame(): void {
    if (++this.waiting === 1 || this.waiting === this.tempo.tests) this.wake()
  }

  end(): void {
    this.hasEnded = true
    this.wake()
  }

  /** Waits for the next batch; false once the run has ended. */
  async next(): Promise<boolean> {
    const { firstMs, everyMs, tests } = this.tempo
    const lastEnded = Date.now()
    const tookMs = lastEnded - (this.batchBegan ?? lastEnded)
    await this.until(() => this.waiting > 0)
    if (this.batchBegan === undefined) await this.until(() => false, Date.now() + firstMs)
    else await this.until(() => this.waiting >= tests, lastEnded + everyMs)
    // Batches cost more as the run grows, and must leave the rate limit and the processor to others.
    await this.until(() => false, lastEnded + 3 * tookMs)
    this.waiting = 0
    this.batchBegan = Date.now()
    return !this.hasEnded
  }

  private async until(holds: () => boolean, deadline = Infinity): Promise<void> {
    while (!this.hasEnded && !holds() && Date.now() < deadline) {
      let timer: NodeJS.Timeout | undefined
      await new Promise<void>(resolve => {
        this.wake = resolve
        if (deadline < Infinity) timer = setTimeout(resolve, deadline - Date.now())
      })
      clearTimeout(timer)
    }
  }
}
