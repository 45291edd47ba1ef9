import { groupBy } from '../lib/collections.js'
import { isRejected, RejectedError, RetryableError } from './client/errors.js'
import { payloadErrorAfter, type PayloadErrorCheck } from './client/payload-errors.js'
import type { Session } from './session.js'

interface Kind<T> {
  /** For messages: `run`, `section`. */
  noun: string
  /** Reloads all items that could be the created item or a duplicate of it. */
  list(): Promise<T[]>
  /** Returns the same key for duplicates. */
  keyOf(item: T): string
  /** What existed before the write. It is never taken for the created item, whatever its name. */
  existing?: { id: number }[]
  /** Whether no duplicate can be older than the created item, which saves listing them. */
  isFirst?(item: T): boolean
  /** Whether deleting the item would delete nothing else. */
  isEmpty(item: T, asCreated: T): Promise<boolean>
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
 * empty duplicate. Only an id in a response shows that an item is this job's own.
 */
export class CreateOnce<T extends { id: number }> {
  private readonly made = new Map<string, T>()
  /** Keys whose response was lost. It is unknown which item with such a key is ours, if any. */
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
    const findPresent = async () => {
      const present = await this.presentKeys()
      for (const { key } of missing) if (present.has(key)) this.unconfirmed.add(key)
      missing = missing.filter(({ key }) => !present.has(key))
    }
    try {
      await this.session.client.writeOnce(send, async error => {
        await findPresent()
        if (!missing.length) return true
        if (isPayloadError(error)) throw error
        return undefined
      })
    } catch (error) {
      // TestRail may have kept the part of a batch that came before the rejected item.
      if (missing.length > 1 && isRejected(error, 400, 403, 422)) await findPresent()
      throw error
    }
  }

  has(key: string): boolean {
    return this.made.has(key) || this.unconfirmed.has(key)
  }

  /** Returns the item that all jobs use for each key, and deletes this job's duplicates. */
  async resolveDuplicates(): Promise<Map<string, Created<T>>> {
    const resolved = new Map<string, Created<T>>()
    const keys = [...this.made.keys(), ...this.unconfirmed]
    if (!keys.length) return resolved

    const isSettled = !this.unconfirmed.size && [...this.made.values()].every(item => this.kind.isFirst?.(item))
    const duplicates = groupBy(isSettled ? [] : await this.listNew(), item => this.kind.keyOf(item))
    const redundant = keys.flatMap(key => {
      const mine = this.made.get(key)
      const [lowest = mine, ...others] = (duplicates.get(key) ?? []).sort((a, b) => a.id - b.id)
      if (lowest) resolved.set(key, { item: lowest, fresh: lowest.id === mine?.id })
      if (!mine) for (const other of others) this.warnAbout(other, "a response was lost, so it may be someone else's")
      return others.flatMap(duplicate => (duplicate.id === mine?.id ? { duplicate, mine } : []))
    })
    await Promise.all(redundant.map(({ duplicate, mine }) => this.remove(duplicate, mine)))
    return resolved
  }

  private async listNew(): Promise<T[]> {
    const existing = new Set(this.kind.existing?.map(({ id }) => id))
    return (await this.kind.list()).filter(({ id }) => !existing.has(id))
  }

  /** An outage fails hundreds of writes at once. They can all share one read that starts after they failed. */
  private presentKeys(): Promise<Set<string>> {
    const read = async () => {
      this.nextRead = undefined
      return new Set((await this.listNew()).map(item => this.kind.keyOf(item)))
    }
    this.currentRead = this.nextRead ??= this.currentRead.then(read, read)
    return this.nextRead
  }

  private async remove(duplicate: T, asCreated: T): Promise<void> {
    const { kind, session } = this
    let attempts = 0
    try {
      await session.client.writeOnce(async () => {
        attempts++
        if (await kind.isEmpty(duplicate, asCreated)) await kind.remove(duplicate)
        else this.warnAbout(duplicate, 'it is already in use')
      })
    } catch (error) {
      if (!(error instanceof RejectedError)) throw error
      // An earlier attempt deleted it, but the response was lost.
      if (attempts > 1 && error.status === 400) return
      const effect = `Another job created the same ${kind.noun} at the same time. Delete the duplicate in TestRail`
      session.problems.refused(error, effect, [`id ${duplicate.id}`])
    }
  }

  private warnAbout({ id }: T, reason: string): void {
    const message = `The ${this.kind.noun} with id ${id} looks like a duplicate. It was not deleted, because ${reason}. Check it in TestRail.`
    this.session.problems.add({ level: 'warning', message }, 'duplicates')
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
