import { posix } from 'node:path'
import type { Job } from '../job/job.js'
import { groupBy } from '../lib/collections.js'
import { UserError } from '../lib/errors.js'
import { relativePath } from '../lib/files/workspace-path.js'
import { truncateEnd } from '../lib/text/cut.js'
import { count, list } from '../lib/text/words.js'
import type { Problem } from '../model/problem.js'
import { fullName, type Test } from '../model/test.js'
import { readAllureFolders } from './allure-folders.js'
import { propagateClassFailures } from './class-failures.js'
import { duplicateFileWarnings, type FileOfTests } from './duplicate-files.js'
import { plainText } from './plain-text.js'
import { readResultFile } from './read-file.js'
import { mergeRepeats, repeatsIn } from './repeats.js'
import { findResultFiles, type FoundFiles } from './result-files.js'
import { mergeRetryFolders, unreadRetries } from './retry-folders.js'
import type { SavedJob } from './saved-report.js'
import { exceedsTestLimit, MAX_TESTS, tooManyTests } from './test-limit.js'

const USE_KNOWN_FORMAT =
  'Make the test tool write JUnit XML, or define the format under "formats" in the rules file. If you do not need the file, leave it out of `files`.'

type Reading = Pick<Job, 'cwd' | 'workspace' | 'settings' | 'rules' | 'log'>

interface ReadResults {
  tests: Test[]
  problems: Problem[]
  saved?: SavedJob
}

/** Finds and reads all of the job's result files. */
export async function readResults(job: Reading): Promise<ReadResults> {
  const found = await findResultFiles(job)
  const read = await readFoundFiles(found, job)
  return { ...read, problems: [...found.problems, ...read.problems] }
}

/** An unreadable file is reported as a problem, and the others are still read. */
export async function readFoundFiles({ paths: found, isNamed }: FoundFiles, job: Reading): Promise<ReadResults> {
  const refusal = () => {
    const names = found.map(path => relativePath(job.workspace, path))
    return { tests: [], problems: [tooManyTests(plainText(list(names, 'and', 3)))] }
  }
  if (await exceedsTestLimit(found, job.rules.formats)) return refusal()
  const { runs, rest: paths } = await readAllureFolders(found, job.workspace)
  let total = runs.flat().length
  if (total > MAX_TESTS) return refusal()

  const problems: Problem[] = []
  const read: FileOfTests[] = runs.map(tests => ({
    name: posix.dirname(tests[0]?.resultFile ?? ''),
    format: 'Allure',
    tests,
  }))
  const withoutRetries = new Set(runs)
  const others: string[] = []
  const unsupported: { name: string; format: string }[] = []
  const savedJobs: SavedJob[] = []

  for (const [index, path] of paths.entries()) {
    const name = relativePath(job.workspace, path)
    job.log.progress(`Reading ${name} (${index + 1} of ${paths.length})`)
    try {
      const file = await readResultFile(path, job.rules.formats)
      total += file?.tests.length ?? 0
      if (total > MAX_TESTS) return refusal()
      if (file?.unsupported) unsupported.push({ name, format: file.unsupported })
      else if (file) read.push({ name, format: file.format, tests: file.tests })
      else if (isNamed(path))
        problems.push(emptyResults(`${name} is not in a known result format. ${USE_KNOWN_FORMAT}`))
      else others.push(name)
      if (file && !file.unsupported && !file.tests.length && isNamed(path))
        problems.push(
          emptyResults(`${name} contains no tests. Check that the test command found its tests and ran them.`),
        )
      for (const test of file?.tests ?? []) test.resultFile ||= name
      for (const warning of file?.warnings ?? [])
        problems.push({ level: 'warning', message: plainText(`${name} ${warning}`) })
      if (file?.neverRepeats) withoutRetries.add(file.tests)
      if (file?.saved) savedJobs.push(file.saved)
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      problems.push({ level: 'error', kind: 'results', message: plainText(`${name} ${error.message}`) })
    }
  }
  for (const [format, group] of groupBy(unsupported, each => each.format)) {
    const names = list(
      group.map(each => each.name),
      'and',
      3,
    )
    problems.push(
      emptyResults(
        `The tests in ${names} were not counted, because Railgate cannot read the ${format} format. ${USE_KNOWN_FORMAT}`,
      ),
    )
  }
  if (others.length) problems.push(noResultsNotice(others))

  const files = read.map(({ tests }) => tests)
  mergeRetryFolders(read.filter(({ format }) => format).map(({ tests }) => tests))
  problems.push(
    ...unreadRetries(
      read.map(({ name }) => name),
      job.workspace,
    ),
    ...duplicateFileWarnings(read),
  )

  problems.push(...savedJobs.flatMap(saved => saved.problems))
  // If there are other result files, the tests of a saved report count as tests of the current build.
  const saved = savedJobs.length === files.length ? savedJobs[0] : undefined

  const merged = (tests: Test[]) => (withoutRetries.has(tests) ? tests : mergeRepeats(tests))
  if (job.settings.mergeRepeats) return { tests: propagateClassFailures(files.flatMap(merged)), problems, saved }
  // Errors outside the tests share a name without being re-runs.
  const repeated = files.flatMap(repeatsIn).flatMap(([test]) => (test.outsideTest ? [] : [test]))
  if (repeated.length) problems.push(repeatsNotice(repeated))
  return { tests: propagateClassFailures(files.flat()), problems, saved }
}

function emptyResults(message: string): Problem {
  return { level: 'warning', code: 'empty-results', message: plainText(message) }
}

function noResultsNotice(names: string[]): Problem {
  const skipped = `Skipped ${count(names.length, 'file')} with no recognized result format: ${list(names, 'and', 5)}.`
  return { level: 'notice', code: 'unknown-format', message: `${skipped} Use a "!" glob to exclude such files.` }
}

function repeatsNotice(repeated: Test[]): Problem {
  const names = repeated.map(test => `"${truncateEnd(fullName(test), 100)}"`)
  const found = `${list(names, 'and', 3)} ${names.length > 1 ? 'appear' : 'appears'} more than once, and each occurrence counts as a separate test.`
  return { level: 'notice', message: `${found} If these are re-runs, set \`merge-repeats\` to read them as attempts.` }
}
