import { groupBy } from '../lib/collections.js'
import { isRejected, RetryableError } from './client/errors.js'
import { payloadErrorAfter, type PayloadErrorCheck } from './client/payload-errors.js'
import type { Session } from './session.js'

interface Kind<T> {
  /** For messages: `run`, `section`. */
  noun: string
  /** Reloads all items that could be the created item or a duplicate of it. */
  list(): Promise<T[]>
  /** Returns the same key for duplicates. */
  keyOf(item: T): string
  remove(item: T): Promise<unknown>
}

export interface Created<T> {
  item: T
  /** True if this job definitely created the item, so it is still empty. */
  fresh: boolean
}

/**
 * Creates items without duplicates, which TestRail does not prevent. After a lost response, it checks for the item
 * before it retries. If several jobs create the same item at once, all use the lowest id, and each deletes its own
 * empty duplicate.
 */
export class CreateOnce<T extends { id: number }> {
  private readonly made = new Map<string, T>()
  /** Keys whose response was lost. It is unknown which duplicate is ours, but none is older than this job. */
  private readonly unconfirmed = new Set<string>()
  private currentRead: Promise<unknown> = Promise.resolve()
  private nextRead: Promise<Set<string>> | undefined

  constructor(
    private readonly session: Session,
    private readonly kind: Kind<T>,
  ) {}

  /** `write` returns the created items in request order. Throws an error for which `isPayloadError` returns true. */
  async create<W extends { key: string }>(
    wanted: W[],
    write: (missing: W[]) => Promise<T[]>,
    isPayloadError: PayloadErrorCheck = payloadErrorAfter(Infinity),
  ): Promise<void> {
    let missing = wanted
    const send = async () => {
      const made = await write(missing)
      // If an item is missing, the others cannot be matched by position.
      if (made.length !== missing.length)
        throw new RetryableError(`TestRail did not acknowledge every ${this.kind.noun}`, {})
      missing.forEach(({ key }, index) => made[index] && this.made.set(key, made[index]))
      return true
    }
    await this.session.client.writeOnce(send, async error => {
      const present = await this.presentKeys()
      for (const { key } of missing) if (present.has(key)) this.unconfirmed.add(key)
      missing = missing.filter(({ key }) => !present.has(key))
      if (!missing.length) return true
      if (isPayloadError(error)) throw error
      return undefined
    })
  }

  has(key: string): boolean {
    return this.made.has(key) || this.unconfirmed.has(key)
  }

  /** Returns the item that all jobs use for each key, and deletes this job's duplicates. */
  async resolveDuplicates(): Promise<Map<string, Created<T>>> {
    const resolved = new Map<string, Created<T>>()
    const keys = [...this.made.keys(), ...this.unconfirmed]
    if (!keys.length) return resolved

    const duplicates = groupBy(await this.kind.list(), item => this.kind.keyOf(item))
    const redundant = keys.flatMap(key => {
      const mine = this.made.get(key)
      const [lowest = mine, ...others] = (duplicates.get(key) ?? []).sort((a, b) => a.id - b.id)
      if (lowest) resolved.set(key, { item: lowest, fresh: lowest.id === mine?.id })
      return mine ? others.filter(duplicate => duplicate.id === mine.id) : others
    })
    await Promise.all(redundant.map(duplicate => this.remove(duplicate)))
    return resolved
  }

  /** An outage fails hundreds of writes at once. They can all share one read that starts after they failed. */
  private presentKeys(): Promise<Set<string>> {
    const read = async () => {
      this.nextRead = undefined
      return new Set((await this.kind.list()).map(item => this.kind.keyOf(item)))
    }
    this.currentRead = this.nextRead ??= this.currentRead.then(read, read)
    return this.nextRead
  }

  private async remove(duplicate: T): Promise<void> {
    try {
      await this.session.client.writeOnce(() => this.kind.remove(duplicate))
    } catch (error) {
      if (!isRejected(error, 400, 403)) throw error
      // 400 means that an earlier attempt deleted it, but the response was lost.
      if (error.status === 400) return
      const message =
        `Another job created the same ${this.kind.noun} at the same time, and this user does not have permission to delete the empty ` +
        `duplicate (id ${duplicate.id}). Delete it in TestRail.`
      this.session.problems.add({ level: 'warning', message }, 'duplicates')
    }
  }
}

/** Creates one item. `list` must return only that item and its duplicates. */
export async function createOne<T extends { id: number }>(
  session: Session,
  { write, ...kind }: Omit<Kind<T>, 'keyOf'> & { write: () => Promise<T> },
): Promise<Created<T>> {
  const creation = new CreateOnce(session, { ...kind, keyOf: () => '' })
  await creation.create([{ key: '' }], async () => [await write()])
  const resolved = (await creation.resolveDuplicates()).get('')
  if (!resolved) throw new RetryableError(`the new ${kind.noun} was not found in TestRail after it was created`, {})
  return resolved
}
