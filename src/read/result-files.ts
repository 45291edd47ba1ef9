import { resolve } from 'node:path'
import type { Job } from '../job/job.js'
import { EXPORTS_FOLDER, RECORDS_FOLDER } from '../job/output-paths.js'
import { findFiles } from '../lib/files/find-files.js'
import { isInside } from '../lib/files/workspace-path.js'
import { list } from '../lib/text/words.js'
import type { Problem } from '../model/problem.js'

type Search = Pick<Job, 'cwd' | 'settings'>

/** The files that Railgate writes to the output folder, which may also contain the user's results. */
const OWN_OUTPUT = ['report.json', 'report.html', 'attachments', EXPORTS_FOLDER, RECORDS_FOLDER]

/** Finds the files that match the `files` setting, and reports entries that match nothing. */
export async function findResultFiles({ cwd, settings }: Search): Promise<{ paths: string[]; problems: Problem[] }> {
  const globs = (settings.files ?? []).map(glob => glob.trim())
  const including = globs.filter(glob => !glob.startsWith('!'))
  if (!including.length) {
    const message = 'No result files were given. Set `files` to a glob such as reports/**/*.xml.'
    return { paths: [], problems: [{ level: 'error', kind: 'results', message }] }
  }

  const named = new Set(including.map(glob => resolve(cwd, glob)))
  const own = OWN_OUTPUT.map(name => resolve(cwd, settings.output, name))
  const isOwn = (path: string) => own.some(start => isInside(start, path))
  const paths = (await findFiles(globs, cwd)).filter(path => named.has(path) || !isOwn(path))
  if (!paths.length) return { paths, problems: [noMatch(globs, cwd, true)] }

  // Check each entry, so that one job's results cannot hide that another's are missing. A wildcard may be optional.
  const problems: Problem[] = []
  for (const glob of including.length > 1 ? including : []) {
    if (!(await findFiles([glob], cwd)).length) problems.push(noMatch([glob], cwd, !/[*?[{]/.test(glob)))
  }
  return { paths, problems }
}

function noMatch(globs: string[], cwd: string, isError: boolean): Problem {
  const quoted = list(globs.map(glob => `"${glob}"`))
  const hint = globs.some(glob => /,(?![^{]*\})/.test(glob)) ? ' Put each glob on its own line, without commas.' : ''
  const message = `No file matches ${quoted} in ${cwd}. Check that the tests ran and wrote their results there.${hint}`
  return isError ? { level: 'error', kind: 'results', message } : { level: 'warning', message }
}
