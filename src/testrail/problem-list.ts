import { groupDigits } from '../lib/text/words.js'
import type { Problem } from '../model/problem.js'

const MOST_OF_A_TOPIC = 20

/** The problems met on the way, each said once, and no topic so often that it drowns the others. */
export class ProblemList {
  private readonly topics = new Map<string, Map<string, Problem>>()

  /** `topic` completes "… and 5 more", as in `unknown case ids`. */
  add(problem: Problem, topic = problem.message): void {
    const said = this.topics.get(topic) ?? new Map<string, Problem>()
    this.topics.set(topic, said.set(problem.message, problem))
  }

  /** Something did not reach TestRail. */
  notSent(message: string, topic?: string, about?: Pick<Problem, 'code' | 'subject'>): void {
    this.add({ level: 'warning', kind: 'delivery', message, ...about }, topic)
  }

  get all(): Problem[] {
    return [...this.topics].flatMap(([topic, said]) => {
      const problems = [...said.values()]
      const next = problems[MOST_OF_A_TOPIC]
      if (!next) return problems
      const rest = { ...next, message: `… and ${groupDigits(problems.length - MOST_OF_A_TOPIC)} more ${topic}.` }
      return [...problems.slice(0, MOST_OF_A_TOPIC), rest]
    })
  }
}
