import { resolve } from 'node:path'
import { readImport } from '../../cases/read-import.js'
import { saveCases } from '../../cases/save-cases.js'
import type { Job } from '../../job/job.js'
import { namedFiles } from '../../job/named-files.js'
import { UserError } from '../../lib/errors.js'
import { nameKey } from '../../lib/text/words.js'
import type { CommandOutput } from '../../model/command-result.js'
import { reconcileTree } from './reconcile-tree.js'

/** Imports cases from a spreadsheet or TestRail XML file into TestRail. With `to`, converts the file instead. */
export async function casesImport(job: Job): Promise<CommandOutput> {
  const files = namedFiles(job)
  const { to } = job.settings
  if (!files.length) throw new UserError('Specify the file to import. For example: railgate cases import cases.csv')
  if (to && files.some(file => resolve(job.cwd, file) === resolve(job.cwd, to)))
    throw new UserError(`to: ${to} is also the input file. Choose another name.`)
  const { tree, problems } = await readImport(files, job)
  if (!to || problems.some(({ level }) => level === 'error')) return reconcileTree({ tree, problems }, job)

  const ranks = new Map(job.rules.priorities.toReversed().map((name, index) => [nameKey(name), index + 1]))
  return { ...(await saveCases({ tree, ranks }, to, job)), problems }
}
