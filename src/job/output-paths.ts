import { join, resolve } from 'node:path'
import type { Job } from './job.js'

/** Exports have their own subfolder, so that they do not overwrite result files and are not mistaken for them. */
export const EXPORTS_FOLDER = 'exports'

/** Holds the build records that a later `finish` in the same CI job reads. */
export const RECORDS_FOLDER = 'records'

export function outputFolder({ cwd, settings }: Job): string {
  return resolve(cwd, settings.output)
}

/** The absolute path of report.json. */
export function reportPath(job: Job): string {
  return join(outputFolder(job), 'report.json')
}
