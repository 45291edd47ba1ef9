import type { Result } from '../api.js'
import { Client } from '../client/client.js'
import { RejectedError } from '../client/errors.js'
import { toPage } from '../client/paging.js'
import { fingerprintIn, originOf } from './fingerprint.js'
import type { ResultRow } from './rows.js'

type Fingerprinted = Pick<ResultRow, 'fingerprint' | 'legacyFingerprint'>

/** The results that a run is known to contain, by fingerprint. */
export class PostedResults {
  private readonly results = new Map<string, Result>()
  /** For each job, by `originOf`, its latest result of each test. A result of release 1.0 looks like one of another job. */
  private readonly latest = new Map<string, Map<number, Result>>()
  /** The result that gave each test its status, as far as it was read. */
  private readonly statuses = new Map<number, Result>()
  /** Result ids increase, so a write that starts now creates only higher ids. */
  newestId = 0
  /** Older results were left unread, because nothing suggested that any of them is this job's. */
  isPartial = false
  /** One of the results. It has values for the required fields. */
  example: Result | undefined

  constructor(
    private readonly client: Client,
    readonly runId: number,
  ) {}

  /** A result does not count once its job has posted another status after it: the last status must be the last outcome. */
  resultOf(row: Fingerprinted): Result | undefined {
    const result = this.anyResultOf(row)
    const latest = result && this.latest.get(originOf(row.fingerprint))?.get(result.test_id)
    return latest && latest.id > result.id && latest.status_id !== result.status_id ? undefined : result
  }

  /** Also returns a result that a later one has replaced. */
  anyResultOf({ fingerprint, legacyFingerprint }: Fingerprinted): Result | undefined {
    const result = this.results.get(fingerprint)
    if (result || !legacyFingerprint) return result
    const hasOthers = this.latest.size > Number(this.latest.has(originOf(fingerprint)))
    return hasOthers ? this.results.get(legacyFingerprint()) : undefined
  }

  missing<T extends Fingerprinted>(rows: T[]): T[] {
    return rows.filter(row => !this.resultOf(row))
  }

  /** The tests whose status comes from a person or another tool. */
  testsSetByOthers(): Set<number> {
    return new Set([...this.statuses].flatMap(([testId, { comment }]) => (fingerprintIn(comment) ? [] : testId)))
  }

  add(fingerprint: string, result: Result): void {
    const origin = originOf(fingerprint)
    const ofJob = this.latest.get(origin) ?? new Map<number, Result>()
    this.latest.set(origin, ofJob)
    keepNewest(ofJob, result.test_id, result)
    keepNewest(this.results, fingerprint, result)
    this.example ??= result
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
    if (!afterId) this.isPartial = false
    this.addAll(results)
  }

  /** Reads the first page. */
  async readNewest(): Promise<void> {
    const { items, more } = toPage<Result>(await this.client.get(`get_results_for_run/${this.runId}`))
    this.isPartial = more
    this.addAll(items)
  }

  /** Returns whether the case's results could be read. */
  async readCase(caseId: number): Promise<boolean> {
    try {
      this.addAll(await this.client.list<Result>(`get_results_for_case/${this.runId}/${caseId}`, {}, { inOrder: true }))
      return true
    } catch (error) {
      if (!(error instanceof RejectedError)) throw error
      return false
    }
  }

  /** Whether the row, or any other result of its job, has been seen. */
  hasTraceOf(row: Fingerprinted): boolean {
    return this.latest.has(originOf(row.fingerprint)) || Boolean(this.anyResultOf(row))
  }

  private addAll(results: Result[]): void {
    for (const result of results) {
      const fingerprint = fingerprintIn(result.comment)
      if (fingerprint) this.add(fingerprint, result)
      if (result.status_id) keepNewest(this.statuses, result.test_id, result)
    }
  }

  /** Use when another job may have removed tests, and their results, from the run. */
  async reload(): Promise<void> {
    this.results.clear()
    for (const ofJob of this.latest.values()) ofJob.clear()
    await this.read()
  }
}

function keepNewest<Key>(results: Map<Key, Result>, key: Key, result: Result): void {
  if (result.id >= (results.get(key)?.id ?? 0)) results.set(key, result)
}
