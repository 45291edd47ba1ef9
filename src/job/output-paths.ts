import { join, resolve } from 'node:path'
import type { Job } from './job.js'

/** A folder of their own in the output folder, so that they neither replace result files nor pass for them. */
export const EXPORTS_FOLDER = 'exports'

export function outputFolder({ cwd, settings }: Job): string {
  return resolve(cwd, settings.output)
}

/** Absolute. */
export function reportPath(job: Job): string {
  return join(outputFolder(job), 'report.json')
}
