import type { Settings } from '../job/settings.js'
import { messageOf, UserError } from '../lib/errors.js'
import type { CommandResult } from '../model/command-result.js'

export const EXIT = { passed: 0, gateFailed: 1, badInput: 2, notPublished: 3 } as const

/** Whether the build passed, whatever `fail-on` makes of it. A gate that only warns does not change that. */
export function isGreen({ verdict, problems }: CommandResult): boolean {
  return verdict !== 'failed' && !problems.some(({ kind }) => kind === 'results' || kind === 'setup')
}

export function exitCodeOf({ verdict, problems }: CommandResult, { failOn }: Settings): number {
  const has = (...kinds: string[]) => problems.some(({ kind }) => kind && kinds.includes(kind))
  if (has('results', 'setup')) return EXIT.badInput
  if (verdict === 'failed' && failOn !== 'never') return EXIT.gateFailed
  return failOn === 'error' && has('delivery') ? EXIT.notPublished : EXIT.passed
}

/** The message for an error that stopped a command before it produced a report. */
export function describeError(error: unknown): string {
  if (error instanceof UserError) return error.message
  return `This is a bug in Railgate; please report it with these lines.\n${(error instanceof Error && error.stack) || messageOf(error)}`
}
