import { createHash } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Call } from './call.js'
import { type FaultKind, TRANSIENT_FAULTS } from './fault-kinds.js'
import { ApiError } from './api-error.js'

export interface Fault {
  kind: FaultKind
  /** An API method such as `add_run`, or a prefix pattern such as `add_*` or `*`. */
  method: string
  /** The number of requests to affect. The default is 1. */
  times?: number
  /** The number of requests to the method that are let through first. */
  skip?: number
  /** For `slow`: the milliseconds, or the promise, that the request waits for before it is applied. */
  delay?: number | Promise<unknown>
}

const DEFAULT_DELAY_MS = 3000

export interface RandomFaults {
  /** The fraction of requests to affect, from 0 to 1. */
  rate: number
  seed?: number
  /** The default is `TRANSIENT_FAULTS`. */
  kinds?: FaultKind[]
}

type Body = Call['body']

/** Decides which requests fail, and how. */
export class Faults {
  private planned: (Required<Fault> & { onTriggered: () => void })[] = []
  private readonly rejectedRows = new Set<unknown>()
  private readonly nextRandom: () => number

  constructor(private random?: RandomFaults) {
    this.nextRandom = seededRandom(random?.seed ?? 1)
  }

  /** Resolves when the fault first occurs. */
  inject({ times = 1, skip = 0, delay = DEFAULT_DELAY_MS, ...fault }: Fault): Promise<void> {
    return new Promise(onTriggered => this.planned.push({ ...fault, times, skip, delay, onTriggered }))
  }

  clear(): void {
    this.planned = []
    this.random = undefined
    this.rejectedRows.clear()
  }

  /** Returns the fault, if any, for the current request. A slow request waits here. */
  async next(method: string): Promise<FaultKind | undefined> {
    const waiting = this.planned.filter(fault => fault.times > 0 && matchesMethod(fault.method, method))
    const due = waiting.find(fault => fault.skip <= 0)
    for (const fault of waiting) fault.skip--
    if (due) {
      due.times--
      due.onTriggered()
      const { kind, delay } = due
      if (kind === 'slow') await (typeof delay === 'number' ? sleep(delay, undefined, { ref: false }) : delay)
      return due.kind
    }
    if (!this.random || this.nextRandom() >= this.random.rate) return undefined
    const { kinds = TRANSIENT_FAULTS } = this.random
    return kinds[Math.floor(this.nextRandom() * kinds.length)]
  }

  /** Writes the part of the body that is accepted. A row that `row` rejected is rejected in every later batch. */
  writeRows<Reply>(body: Body, fault: FaultKind | undefined, write: (accepted: Body) => Reply): Reply {
    if (!fault && !this.rejectedRows.size) return write(body)
    const key = ['results', 'cases'].find(name => Array.isArray(body[name]))
    const rows = key ? (body[key] as (Body | null)[]) : [body]
    const names = rows.map(row => row?.case_id ?? row?.title ?? row?.name)
    const middle = rows.length >> 1
    if (fault === 'row' && names[middle] !== undefined) this.rejectedRows.add(names[middle])
    if (fault === 'partial' && key && middle) write({ ...body, [key]: rows.slice(0, middle) })
    if (fault === 'row' || fault === 'partial' || names.some(name => this.rejectedRows.has(name)))
      throw new ApiError(400, 'A row is not valid.')
    return write(fault === 'omit' && key ? { ...body, [key]: rows.toSpliced(middle, 1) } : body)
  }
}

export function matchesMethod(pattern: string, method: string): boolean {
  return pattern.endsWith('*') ? method.startsWith(pattern.slice(0, -1)) : method === pattern
}

/** Generates numbers from 0 up to 1 that depend only on the seed. */
export function seededRandom(seed: number): () => number {
  let drawn = 0
  return () => createHash('sha256').update(`${seed}/${drawn++}`).digest().readUInt32BE() / 2 ** 32
}
