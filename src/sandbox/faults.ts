import { createHash } from 'node:crypto'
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
}

export interface RandomFaults {
  /** The fraction of requests to affect, from 0 to 1. */
  rate: number
  seed?: number
  /** The default is every kind except `413`, `row` and `omit`. */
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
  inject({ times = 1, skip = 0, ...fault }: Fault): Promise<void> {
    return new Promise(onTriggered => this.planned.push({ ...fault, times, skip, onTriggered }))
  }

  clear(): void {
    this.planned = []
    this.random = undefined
    this.rejectedRows.clear()
  }

  /** Returns the fault, if any, for the current request. */
  next(method: string): FaultKind | undefined {
    const waiting = this.planned.filter(fault => fault.times > 0 && matchesMethod(fault.method, method))
    const due = waiting.find(fault => fault.skip <= 0)
    for (const fault of waiting) fault.skip--
    if (due) {
      due.times--
      due.onTriggered()
      return due.kind
    }
    if (!this.random || this.nextRandom() >= this.random.rate) return undefined
    const { kinds = TRANSIENT_FAULTS } = this.random
    return kinds[Math.floor(this.nextRandom() * kinds.length)]
  }

  /** Returns the part of the body that is accepted. A row that was rejected once is rejected in every later batch. */
  takeRows(body: Body, fault: FaultKind | undefined): Body {
    if (!fault && !this.rejectedRows.size) return body
    const key = ['results', 'cases'].find(name => Array.isArray(body[name]))
    const rows = key ? (body[key] as (Body | null)[]) : [body]
    const names = rows.map(row => row?.case_id ?? row?.title ?? row?.name)
    const middle = rows.length >> 1
    if (fault === 'row' && names[middle] !== undefined) this.rejectedRows.add(names[middle])
    if (fault === 'row' || names.some(name => this.rejectedRows.has(name)))
      throw new ApiError(400, 'A row is not valid.')
    return fault === 'omit' && key ? { ...body, [key]: rows.toSpliced(middle, 1) } : body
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
