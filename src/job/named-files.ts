import type { Job } from './job.js'

/** The files given to the command itself. Those of the rules file are result files, for the main job. */
export function namedFiles({ settings: { files = [] }, fromRules }: Job): string[] {
  return fromRules?.includes('files') ? [] : files
}
