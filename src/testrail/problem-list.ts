import { groupDigits } from '../lib/text/words.js'
import type { Problem } from '../model/problem.js'

const MAX_PER_TOPIC = 20

/** Collects problems without duplicates, and limits how many are listed for each topic. */
export class ProblemList {
  private readonly topics = new Map<string, Map<string, Problem>>()

  /** `topic` completes "… and 5 more", as in `unknown case ids`. */
  add(problem: Problem, topic = problem.message): void {
    const byMessage = this.topics.get(topic) ?? new Map<string, Problem>()
    this.topics.set(topic, byMessage.set(problem.message, problem))
  }

  /** Something did not reach TestRail. */
  notSent(message: string, topic?: string, about?: Pick<Problem, 'code' | 'subject'>): void {
    this.add({ level: 'warning', kind: 'delivery', message, ...about }, topic)
  }

  get all(): Problem[] {
    return [...this.topics].flatMap(([topic, byMessage]) => {
      const problems = [...byMessage.values()]
      const next = problems[MAX_PER_TOPIC]
      if (!next) return problems
      const rest = { ...next, message: `… and ${groupDigits(problems.length - MAX_PER_TOPIC)} more ${topic}.` }
      return [...problems.slice(0, MAX_PER_TOPIC), rest]
    })
  }
}
