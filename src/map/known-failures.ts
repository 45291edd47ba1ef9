import { count, nameKey } from '../lib/text/words.js'
import type { Build } from '../model/build.js'
import type { Mapping } from '../model/mapping.js'
import type { Problem } from '../model/problem.js'
import type { Condition, KnownEntry } from '../model/rules.js'
import { isFailure, type Test } from '../model/test.js'
import { meets } from './conditions.js'
import { mergeFields } from './fields.js'

interface Match {
  entry: KnownEntry
  expired: boolean
}

/** The known failures on the date of a build. Tracks which expired entries matched a failure. */
export class KnownFailures {
  private readonly today: string
  private readonly expiredMatches = new Map<KnownEntry, number>()

  constructor(
    private readonly entries: KnownEntry[],
    { startedAt }: Build,
  ) {
    this.today = startedAt.slice(0, 10)
  }

  /** Returns the first matching entry that has not expired, or otherwise the first expired one. */
  match(test: Test, meetsCondition = (condition: Condition) => meets(test, condition)): Match | undefined {
    if (!isFailure(test)) return undefined
    let texts: string[] | undefined
    const hasError = (error: string) =>
      (texts ??= [test.message, test.details].map(nameKey)).some(text => text.includes(error))
    const matching = this.entries.filter(
      entry => (!entry.test || meetsCondition(entry.test)) && entry.errors.every(hasError),
    )

    const current = matching.find(({ until }) => !until || until >= this.today)
    if (current) return { entry: current, expired: false }
    const [entry] = matching
    if (entry) this.expiredMatches.set(entry, (this.expiredMatches.get(entry) ?? 0) + 1)
    return entry && { entry, expired: true }
  }

  applyTo(mapping: Mapping, test: Test): Mapping {
    const match = this.match(test)
    if (!match) return mapping
    const { status, defects, until } = match.entry
    if (match.expired) return { ...mapping, known: { defects, until, expired: true } }
    return {
      ...mapping,
      known: { defects, until },
      postAs: status?.name ?? mapping.postAs,
      resultFields: mergeFields(mapping.resultFields, defects ? { defects } : undefined) ?? {},
    }
  }

  get warnings(): Problem[] {
    return Array.from(this.expiredMatches, ([{ at, defects, until }, failures]) => ({
      level: 'warning',
      message:
        `${at}: ${defects ? `the known failure ${defects}` : 'this known failure'} expired after ${until}, ` +
        `so ${count(failures, 'failure counts', 'failures count')} again. Fix the cause, or set "until" to a later date.`,
    }))
  }
}
