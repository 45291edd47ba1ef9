import type { Result } from '../api.js'
import type { Client } from '../client/client.js'
import { fingerprintIn } from './fingerprint.js'
import type { ResultRow } from './rows.js'

/** The results that a run is known to contain, by fingerprint. */
export class PostedResults {
  private readonly results = new Map<string, Result>()
  /** Result ids increase, so a write that starts now creates only higher ids. */
  newestId = 0

  constructor(
    private readonly client: Client,
    readonly runId: number,
    /** The oldest result id that counts, by test. Older results were superseded by a live result from this job. */
    private readonly countsFrom?: Map<number, number>,
  ) {}

  resultOf({ fingerprint }: Pick<ResultRow, 'fingerprint'>): Result | undefined {
    return this.results.get(fingerprint)
  }

  missing<T extends Pick<ResultRow, 'fingerprint'>>(rows: T[]): T[] {
    return rows.filter(row => !this.results.has(row.fingerprint))
  }

  add(fingerprint: string, result: Result): void {
    this.results.set(fingerprint, result)
    this.newestId = Math.max(this.newestId, result.id)
  }

  /** Reads the run's results that are newer than `afterId`. */
  async read(afterId = 0): Promise<void> {
    const reachedOlder = (soFar: Result[]) => (soFar.at(-1)?.id ?? 0) < Math.min(afterId + 1, soFar[0]?.id ?? 0)
    const results = await this.client.list(
      `get_results_for_run/${this.runId}`,
      {},
      { inOrder: true, stopWhen: reachedOlder },
    )
    for (const result of results) {
      const fingerprint = fingerprintIn(result.comment)
      if (fingerprint && result.id >= (this.countsFrom?.get(result.test_id) ?? 0)) this.add(fingerprint, result)
    }
  }

  /** Use when another job may have removed tests, and their results, from the run. */
  async reload(): Promise<void> {
    this.results.clear()
    await this.read()
  }
}
