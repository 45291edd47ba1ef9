import { existsSync } from 'node:fs'
import { readFile, stat } from 'node:fs/promises'
import { resolve } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import type { Job } from '../../job/job.js'
import { namedFiles } from '../../job/named-files.js'
import { redactSecretsIn } from '../../job/secrets.js'
import { withSafeguardLevel } from '../../judge/safeguards.js'
import { UserError } from '../../lib/errors.js'
import { relativePath } from '../../lib/files/workspace-path.js'
import { decodeText } from '../../lib/text/decode.js'
import { defaultSection } from '../../map/default-names.js'
import type { Problem } from '../../model/problem.js'
import type { Test } from '../../model/test.js'
import { normalizeTest } from '../../read/normalize.js'
import { readFoundFiles } from '../../read/read-results.js'
import { findResultFiles, type FoundFiles } from '../../read/result-files.js'
import { locateSources } from '../../read/source/locate.js'
import { isFeatureFile } from '../../testrail/cases/section-sources.js'
import type { CaseSource, Listed, Listing } from './source.js'
import { dottedIds, pytestList } from './test-lists.js'

const DEFAULT_GLOB = '**/*.feature'
/** Larger files can only be result files, which are streamed. */
const MAX_BYTES = 50 * 2 ** 20

const gherkin: CaseSource = {
  recognizes: ({ path, text }) => isFeatureFile(path) || beginsLikeFeature(text),
  read: async file => (await import(/* webpackChunkName: 'case-readers' */ './gherkin.js')).readFeature(file),
}

/** The first source that recognizes a file reads it. An unrecognized file may be a result file. */
export const CASE_SOURCES: CaseSource[] = [gherkin, pytestList, dottedIds]

export interface Sources extends Required<Listing> {
  covers: (source: string) => boolean
  problems: Problem[]
}

/** Reads all tests and sections in the job's files. Each file's format is detected from its content. */
export async function readSources(job: Job): Promise<Sources> {
  const found = await findSources(job)
  const { listings, others, problems } = await readListings(found.paths, job)
  problems.unshift(...found.problems)

  const results = await readResultFiles({ ...found, paths: others }, job)
  const read = new Set([...listings.keys(), ...results.tests.map(({ test }) => test.resultFile)])
  if (!read.size && !problems.length && !results.problems.some(({ level }) => level === 'error')) {
    problems.push(
      setupError('No tests were found. Pass feature files, result files, or the output of pytest --collect-only -q.'),
    )
  }
  // Test lists are generated in CI, so a missing list proves nothing. A missing feature file was deleted.
  const hasFeatures = [...read].some(isFeatureFile)
  const isDeleted = (source: string) =>
    hasFeatures && isFeatureFile(source) && !existsSync(resolve(job.workspace, source))
  const tests = [...listings.values(), results].flatMap(listing => listing.tests)
  // Same steps as in `report`: a parameter may contain a secret, and a source comment may contain the case id.
  const coded = tests.flatMap(({ test, written }) => (written ? [] : test))
  redactSecretsIn(coded, job.secrets)
  const inSources = await locateSources(coded, job.workspace)
  return {
    tests,
    sections: [...listings.values()].flatMap(({ sections = [] }) => sections),
    covers: source => read.has(source) || isDeleted(source),
    problems: [...problems, ...results.problems, ...inSources],
  }
}

/** Reads the feature files and test lists among `paths`, keyed by name. The `others` may be result files. */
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
      problems.push(setupError(error.message))
    }
  }
  return { listings, others, problems }
}

async function findSources(job: Job): Promise<FoundFiles & { problems: Problem[] }> {
  const { cwd, settings } = job
  const given = namedFiles(job)
  const files = given.some(glob => !glob.startsWith('!')) ? given : [DEFAULT_GLOB, ...given]
  const found = await findResultFiles({ cwd, settings: { ...settings, files } })
  if (found.paths.length)
    return { ...found, problems: found.problems.map(each => asSetup(withSafeguardLevel(each, job.rules))) }
  const message = `No file matches "${files.join('", "')}" in ${cwd}. Pass the feature files or test lists as arguments.`
  return { ...found, problems: [setupError(message)] }
}

async function readListing(path: string, name: string, { rules }: Job): Promise<Listing | undefined> {
  if (rules.formats.some(format => format.matchesPath(path)) || (await stat(path)).size > MAX_BYTES) return undefined
  // The result file reader reports why a file cannot be opened.
  const bytes = await readFile(path).catch(() => undefined)
  if (!bytes) return undefined
  const file = { path: name, text: stripVTControlCharacters(decodeText(bytes)) }
  const listing = await CASE_SOURCES.find(source => source.recognizes(file))?.read(file)
  for (const { test } of listing?.tests ?? []) normalizeTest(test)
  return listing
}

async function readResultFiles(found: FoundFiles, job: Job): Promise<{ tests: Listed[]; problems: Problem[] }> {
  const { tests, problems } = await readFoundFiles(found, { ...job, settings: { ...job.settings, mergeRepeats: true } })
  const loadErrors = tests
    .filter(isLoadError)
    .map(({ resultFile, name }) =>
      setupError(
        `${resultFile} may be missing tests: "${name}" failed outside of any test. Fix the error and generate the file again.`,
      ),
    )
  return {
    tests: tests.map(test => ({ test, section: namedSuites(test) })),
    problems: [...problems.map(asSetup), ...loadErrors.slice(0, 5)],
  }
}

/** The suite path, without the placeholder names that tools give to unnamed suites. */
function namedSuites(test: Test): string[] | undefined {
  const nameOf = (suite: string) => defaultSection({ ...test, suite: [suite], classname: '' })[0]
  const named = test.suite.filter(suite => nameOf(suite) === suite)
  return named.length ? named : undefined
}

/** Whether this entry is the error of a suite, class or module whose tests did not load. */
function isLoadError({ standsFor, status, classname }: Test): boolean {
  return status === 'error' && (Boolean(standsFor) || !classname)
}

function asSetup(problem: Problem): Problem {
  return problem.level === 'error' ? setupError(problem.message) : problem
}

function setupError(message: string): Problem {
  return { level: 'error', kind: 'setup', message }
}

function beginsLikeFeature(text: string): boolean {
  const lines = text.split('\n', 50).map(line => line.trim())
  const first = lines.find(line => /^(?:[^#@]|#\s*language\s*:)/.test(line))
  return /^(?:Feature:|#)/.test(first ?? '')
}
