import type { Job } from './job.js'

/**
 * The files that were passed to the command itself. `files` in the rules file is ignored, because it lists result files
 * for `report`.
 */
export function namedFiles({ settings: { files = [] }, fromRules }: Job): string[] {
  return fromRules?.includes('files') ? [] : files
}
