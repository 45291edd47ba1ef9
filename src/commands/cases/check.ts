import { type CheckedLinks, checkLinks } from '../../cases/check-links.js'
import { readListings } from '../../cases/sources/read-sources.js'
import { type UnusedMapping, unusedMappings } from '../../cases/unused-mappings.js'
import type { Job } from '../../job/job.js'
import { redactSecretsIn } from '../../job/secrets.js'
import { requireTestRail } from '../../job/testrail-off.js'
import { withSafeguardLevel } from '../../judge/safeguards.js'
import { count, groupDigits } from '../../lib/text/words.js'
import { mapTests } from '../../map/map-tests.js'
import type { CommandOutput } from '../../model/command-result.js'
import type { Problem } from '../../model/problem.js'
import type { Test } from '../../model/test.js'
import { readFoundFiles } from '../../read/read-results.js'
import { findResultFiles } from '../../read/result-files.js'
import { locateSources } from '../../read/source/locate.js'
import { asErrors, withTestRail } from '../../testrail/connect.js'

type Findings = CheckedLinks & { tests: number; unusedMappings: UnusedMapping[] }

const MAX_LINES = 100

/** Lists broken links between tests and cases. Read-only. */
export async function casesCheck(job: Job): Promise<CommandOutput> {
  requireTestRail(job.settings, 'cases check looks the cases up in TestRail')

  const read = job.settings.files?.length ? await readTests(job) : { tests: [], problems: [] }
  redactSecretsIn(read, job.secrets)
  const inSources = await locateSources(read.tests, job.workspace)
  const mapped = mapTests(read.tests, job)
  const checked = await withTestRail(job, session => checkLinks(session, mapped.tests))
  const problems = [...read.problems, ...inSources, ...mapped.problems, ...asErrors(checked.problems)]
  if (!checked.value) return { text: 'No links were checked.', data: null, verdict: 'failed', problems }

  const isComplete = !problems.some(({ level }) => level === 'error')
  const findings = {
    tests: mapped.tests.length,
    ...checked.value,
    unusedMappings: await unusedMappings(read.tests, job),
  }
  const failsOnUnmapped = job.settings.unmapped === 'fail' && findings.unmapped.length > 0
  if (failsOnUnmapped) {
    const message = `${count(findings.unmapped.length, 'test has', 'tests have')} no case, and "unmapped" is set to "fail". Link each test to a case, or tag it @no-map.`
    problems.push({ level: 'error', message })
  }
  return {
    text: describe(findings, { isComplete }),
    data: findings,
    outputs: { total: findings.tests, unmapped: findings.unmapped.length },
    verdict:
      findings.broken.length || failsOnUnmapped || read.problems.some(({ code, level }) => code && level === 'error')
        ? 'failed'
        : 'passed',
    problems,
  }
}

/** Also reads feature files and test lists, so that links can be checked before any test has run. */
async function readTests(job: Job): Promise<{ tests: Test[]; problems: Problem[] }> {
  const found = await findResultFiles(job)
  const { listings, others, problems } = await readListings(found.paths, job)
  const listed = [...listings.values()]
    .flatMap(({ tests }) => tests)
    .map(({ test, written }) => ({ ...test, tags: [...test.tags, ...(written?.exampleTags ?? [])] }))
  const results = await readFoundFiles({ ...found, paths: others }, job)
  return {
    tests: [...listed, ...results.tests],
    problems: [...found.problems, ...problems, ...results.problems].map(each => withSafeguardLevel(each, job.rules)),
  }
}

function describe(
  { tests, ids, broken, unusedMappings, unmapped }: Findings,
  { isComplete }: { isComplete: boolean },
): string {
  const scope = tests ? `${count(tests, 'test')}, the rules and the mappings` : 'the rules and the mappings'
  const checked = `Checked ${count(ids, 'case id')} in ${scope}`
  const verdict = broken.length ? `${count(broken.length, 'broken link')}. Fix or remove each id` : 'no broken links'
  return [
    ...group(
      'Broken links',
      broken.map(link => `C${link.case}  ${link.at}: ${link.namedBy}: ${link.reason}`),
    ),
    ...group(
      'Mappings that match no test',
      unusedMappings.map(
        ({ title, at, missingFile }) =>
          `${at}: "${title}"${missingFile ? `: the file ${missingFile} does not exist` : ''}`,
      ),
    ),
    ...group(
      'Unmapped tests',
      unmapped.map(({ test, at }) => `${at}: "${test}"`),
    ),
    ...(isComplete ? [] : ['Not all links could be checked, because of errors.']),
    isComplete || broken.length ? `${checked}: ${verdict}.` : `${checked}.`,
  ].join('\n')
}

function group(heading: string, lines: string[]): string[] {
  if (!lines.length) return []
  const rest =
    lines.length > MAX_LINES
      ? [`… and ${groupDigits(lines.length - MAX_LINES)} more. Use --json to list all of them.`]
      : []
  const shown = [...lines.slice(0, MAX_LINES), ...rest].map(line => `  ${line.replace(/[\r\n]+/g, ' ')}`)
  return [`${heading} (${groupDigits(lines.length)})`, ...shown, '']
}
