import { mkdir, writeFile } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import type { Job } from '../job/job.js'
import { redactSecretsIn } from '../job/secrets.js'
import { messageOf, UserError } from '../lib/errors.js'
import { count } from '../lib/text/words.js'
import type { CommandOutput } from '../model/command-result.js'
import type { Exported } from './case-tree.js'
import { inOrder, nest } from './nest-sections.js'
import { writeCsv } from './sheet/write-csv.js'
import { writeXml } from './xml/write-xml.js'

/** Writes a tree as XML or CSV, depending on the file extension. */
export async function saveCases(exported: Exported, file: string, job: Job): Promise<Omit<CommandOutput, 'problems'>> {
  redactSecretsIn(exported.tree, job.secrets)
  const text = /\.xml$/i.test(file) ? writeXml(exported) : writeCsv(exported)
  const { dryRun } = job.settings
  const path = resolve(job.cwd, file)
  try {
    if (!dryRun) await mkdir(dirname(path), { recursive: true }).then(() => writeFile(path, text))
  } catch (error) {
    throw new UserError(
      `${file} cannot be written (${messageOf(error).split(',')[0]}). Close the file if it is open, or choose another path.`,
    )
  }
  const data = { file, cases: exported.tree.cases.length, sections: inOrder(nest(exported.tree)).length }
  const what = `${count(data.cases, 'case')} in ${count(data.sections, 'section')} to ${file}.`
  return { text: dryRun ? `Dry run. Would write ${what}` : `Wrote ${what}`, data, verdict: 'passed' }
}
