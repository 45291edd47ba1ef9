// A job also leaves its record on disk, so that a `finish` in the same CI job knows of a stage that did not reach TestRail.

import { readdir, readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { buildKey, shardKey } from '../../job/identity.js'
import type { Job } from '../../job/job.js'
import { outputFolder, RECORDS_FOLDER } from '../../job/output-paths.js'
import { messageOf, UserError } from '../../lib/errors.js'
import { relativePath } from '../../lib/files/workspace-path.js'
import { makeFolder, replaceFile } from '../../lib/files/write.js'
import type { BuildRecord } from '../../model/build-record.js'
import type { Problem } from '../../model/problem.js'
import { decodeRecord, encodeRecord } from './format.js'

const FILE = /^([0-9a-f]{12})-\d+-[0-9a-f]+\.json\.gz$/
/** Outside CI, every run of one commit belongs to the same build. */
const MAX_FILES = 200

/** The runner's folder is the same for steps that have different output folders. */
function foldersOf(job: Job): string[] {
  const temp = job.env.RUNNER_TEMP
  return [join(outputFolder(job), RECORDS_FOLDER), ...(temp ? [join(temp, 'railgate-records')] : [])]
}

/** Replaces the copy that has the same `createdAt`, and removes the records of other builds. Never throws. */
export async function saveLocalRecord(record: BuildRecord, job: Job): Promise<void> {
  const build = buildKey(record.build)
  const bytes = encodeRecord(record)
  const save = async (folder: string) => {
    await makeFolder(folder, [job.workspace, job.cwd])
    await replaceFile(join(folder, `${build}-${record.createdAt}-${shardKey(record.build)}.json.gz`), bytes)
    const files = (await readdir(folder)).filter(file => FILE.test(file)).sort()
    const kept = new Set(files.filter(file => file.startsWith(build)).slice(-MAX_FILES))
    await Promise.all(files.filter(file => !kept.has(file)).map(file => rm(join(folder, file), { force: true })))
  }
  // Publishing reports an output folder that cannot be written.
  await Promise.allSettled(foldersOf(job).map(save))
}

/** The records that earlier steps of this build left. A file that cannot be read may hide a failed stage. */
export async function readLocalRecords(job: Job): Promise<{ records: BuildRecord[]; problems: Problem[] }> {
  const paths = new Map<string, string>()
  for (const folder of foldersOf(job)) {
    for (const file of await readdir(folder).catch(() => [])) {
      if (FILE.exec(file)?.[1] === buildKey(job.build)) paths.set(file, join(folder, file))
    }
  }
  const records: BuildRecord[] = []
  const problems: Problem[] = []
  for (const path of paths.values()) {
    try {
      records.push(decodeRecord(await readFile(path)))
    } catch (error) {
      const cause = error instanceof UserError ? error.message : `cannot be read (${messageOf(error)})`
      const message = `The build record ${relativePath(job.cwd, path)} ${cause}. Delete it, and run its step again.`
      problems.push({ level: 'error', kind: 'missing', message })
    }
  }
  return { records, problems }
}
