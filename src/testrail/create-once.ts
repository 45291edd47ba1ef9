import { groupBy } from '../lib/collections.js'
import { isRejected, RetryableError } from './client/errors.js'
import { payloadErrorAfter, type PayloadErrorCheck } from './client/payload-errors.js'
import type { Session } from './session.js'

interface Kind<T> {
  /** For messages: `run`, `section`. */
  noun: string
  /** Reads afresh everything that may be, or be a twin of, what is created. */
  list(): Promise<T[]>
  /** Equal for twins. */
  keyOf(item: T): string
  remove(item: T): Promise<unknown>
}

export interface Created<T> {
  item: T
  /** Certainly made by this job, so nothing is in it yet. */
  fresh: boolean
}

/**
 * Creates things that TestRail would happily create twice. A lost reply is looked for before the write is repeated, and
 * jobs that create the same thing at the same moment agree on the lowest id; the loser removes its own empty twin.
 */
export class CreateOnce<T extends { id: number }> {
  private readonly made = new Map<string, T>()
  /** Keys whose reply was lost: which of their twins is ours is unknown, but none is older than this job. */
  private readonly unsure = new Set<string>()
  private looking: Promise<unknown> = Promise.resolve()
  private nextLook: Promise<Set<string>> | undefined

  constructor(
    private readonly session: Session,
    private readonly kind: Kind<T>,
  ) {}

  /** `write` answers with what it made, in the order asked. A fault that `blame` lays on the content is thrown. */
  async create<W extends { key: string }>(
    wanted: W[],
    write: (missing: W[]) => Promise<T[]>,
    blame: PayloadErrorCheck = payloadErrorAfter(Infinity),
  ): Promise<void> {
    let missing = wanted
    const send = async () => {
      const made = await write(missing)
      // With one left out, the order no longer tells which is which.
      if (made.length !== missing.length)
        throw new RetryableError(`TestRail did not acknowledge every ${this.kind.noun}`, {})
      missing.forEach(({ key }, index) => made[index] && this.made.set(key, made[index]))
      return true
    }
    await this.session.client.writeOnce(send, async fault => {
      const present = await this.presentKeys()
      for (const { key } of missing) if (present.has(key)) this.unsure.add(key)
      missing = missing.filter(({ key }) => !present.has(key))
      if (!missing.length) return true
      if (blame(fault)) throw fault
      return undefined
    })
  }

  has(key: string): boolean {
    return this.made.has(key) || this.unsure.has(key)
  }

  /** What all jobs use for each key. */
  async resolveDuplicates(): Promise<Map<string, Created<T>>> {
    const agreed = new Map<string, Created<T>>()
    const keys = [...this.made.keys(), ...this.unsure]
    if (!keys.length) return agreed

    const twins = groupBy(await this.kind.list(), item => this.kind.keyOf(item))
    const losers = keys.flatMap(key => {
      const mine = this.made.get(key)
      const [lowest = mine, ...others] = (twins.get(key) ?? []).sort((a, b) => a.id - b.id)
      if (lowest) agreed.set(key, { item: lowest, fresh: lowest.id === mine?.id })
      return mine ? others.filter(twin => twin.id === mine.id) : others
    })
    await Promise.all(losers.map(twin => this.remove(twin)))
    return agreed
  }

  /** An outage fails hundreds of writes at once, and any reading that begins after their failure serves them all. */
  private presentKeys(): Promise<Set<string>> {
    const look = async () => {
      this.nextLook = undefined
      return new Set((await this.kind.list()).map(item => this.kind.keyOf(item)))
    }
    this.looking = this.nextLook ??= this.looking.then(look, look)
    return this.nextLook
  }

  private async remove(twin: T): Promise<void> {
    try {
      await this.session.client.writeOnce(() => this.kind.remove(twin))
    } catch (error) {
      if (!isRejected(error, 400, 403)) throw error
      // 400: it is gone already, after a lost reply.
      if (error.status === 400) return
      const message =
        `Another job created the same ${this.kind.noun} at the same moment, and this user may not delete the empty ` +
        `twin (id ${twin.id}). Delete it in TestRail.`
      this.session.problems.add({ level: 'warning', message }, 'twins')
    }
  }
}

/** Creates one thing, where `list` gives only its twins. */
export async function createOne<T extends { id: number }>(
  session: Session,
  { write, ...kind }: Omit<Kind<T>, 'keyOf'> & { write: () => Promise<T> },
): Promise<Created<T>> {
  const creation = new CreateOnce(session, { ...kind, keyOf: () => '' })
  await creation.create([{ key: '' }], async () => [await write()])
  const agreed = (await creation.resolveDuplicates()).get('')
  if (!agreed) throw new RetryableError(`the new ${kind.noun} vanished from TestRail`, {})
  return agreed
}
