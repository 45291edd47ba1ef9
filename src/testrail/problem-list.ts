import { groupDigits, list } from '../lib/text/words.js'
import type { Problem } from '../model/problem.js'
import { RejectedError } from './client/errors.js'
import { permissionHint } from './permissions.js'

const MAX_PER_TOPIC = 20

interface Refusal {
  error: RejectedError
  /** What was not done, each with the names of the things that it applies to. */
  effects: Map<string, Set<string>>
}

/** Collects problems without duplicates, and limits how many are listed for each topic. */
export class ProblemList {
  private readonly topics = new Map<string, Map<string, Problem>>()

  private readonly refusals = new Map<string, Refusal>()

  /** `topic` completes "… and 5 more", as in `unknown case ids`. */
  add(problem: Problem, topic = problem.message): void {
    const byMessage = this.topics.get(topic) ?? new Map<string, Problem>()
    this.topics.set(topic, byMessage.set(problem.message, problem))
  }

  /** Something did not reach TestRail. */
  notSent(message: string, topic?: string, about?: Pick<Problem, 'code' | 'subject'>): void {
    this.add({ level: 'warning', kind: 'delivery', message, ...about }, topic)
  }

  /** All that one missing permission prevents is one warning. `effect` is a sentence without its period. */
  refused(error: RejectedError, effect: string, names: string[] = []): void {
    const key = permissionHint(error) || error.message
    const refusal = this.refusals.get(key) ?? { error, effects: new Map<string, Set<string>>() }
    const known = refusal.effects.get(effect) ?? new Set<string>()
    for (const name of names) known.add(name)
    refusal.effects.set(effect, known)
    this.refusals.set(key, refusal)
  }

  /** Runs a request that the results do not depend on. If TestRail rejects it, warns and returns undefined. */
  async unlessRefused<T>(effect: string, request: () => Promise<T>): Promise<T | undefined> {
    try {
      return await request()
    } catch (error) {
      if (!(error instanceof RejectedError)) throw error
      this.refused(error, effect)
      return undefined
    }
  }

  get all(): Problem[] {
    return [...Array.from(this.refusals.values(), refusalWarning), ...this.byTopic()]
  }

  private byTopic(): Problem[] {
    return [...this.topics].flatMap(([topic, byMessage]) => {
      const problems = [...byMessage.values()]
      const next = problems[MAX_PER_TOPIC]
      if (!next) return problems
      const rest = { ...next, message: `… and ${groupDigits(problems.length - MAX_PER_TOPIC)} more ${topic}.` }
      return [...problems.slice(0, MAX_PER_TOPIC), rest]
    })
  }
}

function refusalWarning({ error, effects }: Refusal): Problem {
  const sentences = Array.from(effects, ([effect, names]) => `${effect}${names.size ? `: ${list([...names])}` : ''}.`)
  const message = [...sentences, `${error.message}.`, permissionHint(error)].join(' ').trim()
  return { level: 'warning', kind: 'delivery', message }
}
