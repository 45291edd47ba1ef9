import { join, resolve } from 'node:path'
import { digest } from '../lib/text/digest.js'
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

/** Leaves room for the rest of a file name, which has at most 255 bytes. */
const MAX_NAME_BYTES = 200

/**
 * The name of the artifact that holds only the HTML page. It starts differently from the archive's name, so that a
 * pattern for the archives does not match it.
 */
export function pageArtifactName(archiveName: string): string {
  const ending = `-${archiveName}`.replace(/^-railgate-report(?=$|[ -])/, '')
  return `railgate-page${Buffer.byteLength(ending) > MAX_NAME_BYTES ? `-${digest(ending, 16)}` : ending}.html`
}

export function isPageArtifact(name: string): boolean {
  return /^railgate-page([ -].*)?\.html$/.test(name)
}
