import type { Job } from '../../job/job.js'
import { redactSecretsIn } from '../../job/secrets.js'
import { withSafeguardLevel } from '../../judge/safeguards.js'
import { count, list } from '../../lib/text/words.js'
import { mapTests } from '../../map/map-tests.js'
import type { CommandOutput } from '../../model/command-result.js'
import { alignColumns } from '../../publish/render/terminal/columns.js'
import { readResults } from '../../read/read-results.js'
import { commandLine } from '../command-line.js'
import { checkTestRail } from './connection.js'
import { type Checked, failed, runChecks, skipped } from './finding.js'
import { GITHUB_CHECKS } from './github-checks.js'
import { WORKSPACE_CHECKS } from './workspace-checks.js'
import { rejectDryRun, type WriteChecked } from './write-checks.js'

/** A user is waiting, so it is better to report a timeout early than to keep retrying. */
const MAX_SECONDS = 20

const MARKS = { ok: '✓', warning: '!', failed: '✗', skipped: '-' }

/** Checks for common setup problems. Read-only, unless `write` is set. */
export async function doctor(given: Job): Promise<CommandOutput> {
  rejectDryRun(given)
  if (given.rulesError) {
    // The rules file can set the files and the project, so other checks would examine the wrong ones.
    const rest = { name: 'other checks', ...skipped('need the rules') }
    return toOutput(given, [{ name: 'rules', ...failed(given.rulesError) }, rest])
  }
  const job = { ...given, settings: { ...given.settings, timeout: Math.min(given.settings.timeout, MAX_SECONDS) } }
  const read = await readResults(job)
  const { tests } = mapTests(read.tests, job)
  const [workspace, testRail, gitHub] = await Promise.all([
    runChecks(WORKSPACE_CHECKS, {
      job,
      tests,
      problems: read.problems.map(each => withSafeguardLevel(each, job.rules)),
    }),
    checkTestRail(job, tests),
    runChecks(GITHUB_CHECKS, job),
  ])
  return toOutput(job, [...workspace, ...testRail.checks, ...gitHub], testRail.writeChecks)
}

function table(checks: Checked[]): string[] {
  const rows = checks.map(({ status, name, message }) => [`${MARKS[status]} ${name}`, message.replace(/\s+/g, ' ')])
  return alignColumns(
    rows.map(row => row.map(text => ({ text }))),
    20,
  )
}

/** What may be private comes first, so that the table can be copied as one block. */
function writeSection(checks: WriteChecked[], { versions = 'Railgate' }: Job): string[] {
  const details = checks.flatMap(({ name, details = [] }) =>
    details.map(each => `  ${name}: ${each.replace(/\s+/g, ' ')}`),
  )
  return [
    ...(details.length ? ['Details of the write checks, which may contain private data:', ...details, ''] : []),
    'The following table has no private data. You can paste it into a bug report.',
    '',
    '```text',
    `${versions}, doctor --write`,
    ...table(checks),
    '```',
  ]
}

function toOutput(job: Job, checks: Checked[], writeChecks?: WriteChecked[]): CommandOutput {
  redactSecretsIn([checks, writeChecks ?? []], job.secrets)
  const lines = table(checks)
  if (writeChecks) lines.push('', ...writeSection(writeChecks, job))
  else if (!job.settings.write) lines.push('', 'doctor does not check write permissions unless you pass --write.')
  const failures = [...checks, ...(writeChecks ?? [])]
    .filter(({ status }) => status === 'failed')
    .map(({ name }) => name)
  const verdict = failures.length ? 'failed' : 'passed'
  const message = `${count(failures.length, 'check')} failed: ${list(failures)}.`
  return {
    text: [...lines, ...(failures.length ? [] : ['', `Ready for "${commandLine('report', job)}".`])].join('\n'),
    data: { verdict, checks, writeChecks },
    outputs: { verdict },
    verdict,
    problems: failures.length ? [{ level: 'error', kind: 'setup', message }] : [],
  }
}
