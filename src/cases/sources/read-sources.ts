import { existsSync } from 'node:fs'
import { readFile, stat } from 'node:fs/promises'
import { resolve } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import type { Job } from '../../job/job.js'
import { namedFiles } from '../../job/named-files.js'
import { redactSecretsIn } from '../../job/secrets.js'
import { UserError } from '../../lib/errors.js'
import { relativePath } from '../../lib/files/workspace-path.js'
import { decodeText } from '../../lib/text/decode.js'
import { defaultSection } from '../../map/default-names.js'
import type { Problem } from '../../model/problem.js'
import type { Test } from '../../model/test.js'
import { normalizeTest } from '../../read/normalize.js'
import { findResultFiles } from '../../read/result-files.js'
import { locateSources } from '../../read/source/locate.js'
import { isFeatureFile } from '../../testrail/cases/section-sources.js'
import { CASE_SOURCES } from './registry.js'
import type { Listed, Listing } from './source.js'

const DEFAULT_GLOB = '**/*.feature'
/** Only a result file is larger, and those are streamed. */
const MOST_BYTES = 50 * 2 ** 20

export interface Sources extends Required<Listing> {
  covers: (source: string) => boolean
  problems: Problem[]
}

/** All that the job's files list. Each is told by its content. */
export async function readSources(job: Job): Promise<Sources> {
  const found = await findSources(job)
  const { listings, others, problems } = await readListings(found.paths, job)
  problems.unshift(...found.problems)

  const results = await readResultFiles(others, job)
  const read = new Set([...listings.keys(), ...results.tests.map(({ test }) => test.resultFile)])
  if (!read.size && !problems.length && !results.problems.some(({ level }) => level === 'error')) {
    problems.push(
      fault('No file lists a test. Give feature files, result files, or what pytest --collect-only -q prints.'),
    )
  }
  // Lists are made by a job, so that one is missing says nothing. Feature files are in the repository.
  const hasFeatures = [...read].some(isFeatureFile)
  const isGone = (source: string) => hasFeatures && isFeatureFile(source) && !existsSync(resolve(job.workspace, source))
  const tests = [...listings.values(), results].flatMap(listing => listing.tests)
  // As `report` will treat their results: a parameter may hold a secret, and a comment the case's id.
  const coded = tests.flatMap(({ test, written }) => (written ? [] : test))
  redactSecretsIn(coded, job.secrets)
  const inSources = await locateSources(coded, job.workspace)
  return {
    tests,
    sections: [...listings.values()].flatMap(({ sections = [] }) => sections),
    covers: source => read.has(source) || isGone(source),
    problems: [...problems, ...results.problems, ...inSources],
  }
}

/** The feature files and test lists among these, by name. The `others` may be result files. */
export async function readListings(paths: string[], job: Job) {
  const problems: Problem[] = []
  const listings = new Map<string, Listing>()
  const others: string[] = []
  for (const path of paths) {
    const name = relativePath(job.workspace, path)
    try {
      const listing = await readListing(path, name, job)
      if (listing) listings.set(name, listing)
      else others.push(path)
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      problems.push(fault(error.message))
    }
  }
  return { listings, others, problems }
}

async function findSources(job: Job): Promise<{ paths: string[]; problems: Problem[] }> {
  const { cwd, settings } = job
  const given = namedFiles(job)
  const files = given.some(glob => !glob.startsWith('!')) ? given : [DEFAULT_GLOB, ...given]
  const { paths, problems } = await findResultFiles({ cwd, settings: { ...settings, files } })
  if (paths.length) return { paths, problems: problems.map(asSetup) }
  const message = `No file matches "${files.join('", "')}" in ${cwd}. Name the feature files or test lists after the command.`
  return { paths, problems: [fault(message)] }
}

async function readListing(path: string, name: string, { rules }: Job): Promise<Listing | undefined> {
  if (rules.formats.some(format => format.claims(path)) || (await stat(path)).size > MOST_BYTES) return undefined
  // The reader of result files says why a file cannot be opened.
  const bytes = await readFile(path).catch(() => undefined)
  if (!bytes) return undefined
  const file = { path: name, text: stripVTControlCharacters(decodeText(bytes)) }
  const listing = await CASE_SOURCES.find(source => source.recognises(file))?.read(file)
  for (const { test } of listing?.tests ?? []) normalizeTest(test)
  return listing
}

async function readResultFiles(files: string[], job: Job): Promise<{ tests: Listed[]; problems: Problem[] }> {
  if (!files.length) return { tests: [], problems: [] }
  const { readResults } = await import('../../read/read-results.js')
  const { tests, problems } = await readResults({ ...job, settings: { ...job.settings, files, mergeRepeats: true } })
  const gaps = tests
    .filter(isStandIn)
    .map(({ resultFile, name }) =>
      fault(`${resultFile} may lack tests: "${name}" failed outside them. Mend that, and write the file again.`),
    )
  return {
    tests: tests.map(test => ({ test, section: namedSuites(test) })),
    problems: [...problems.map(asSetup), ...gaps.slice(0, 5)],
  }
}

/** The suite tree, without the names that a tool gives a suite that has none. */
function namedSuites(test: Test): string[] | undefined {
  const nameOf = (suite: string) => defaultSection({ ...test, suite: [suite], classname: '' })[0]
  const named = test.suite.filter(suite => nameOf(suite) === suite)
  return named.length ? named : undefined
}

/** The error of a suite, class or module whose tests did not load. */
function isStandIn({ standsFor, status, classname }: Test): boolean {
  return Boolean(standsFor) || (status === 'error' && !classname)
}

function asSetup(problem: Problem): Problem {
  return problem.level === 'error' ? fault(problem.message) : problem
}

function fault(message: string): Problem {
  return { level: 'error', kind: 'setup', message }
}
