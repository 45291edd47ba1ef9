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
import { type Checked, runChecks } from './finding.js'
import { GITHUB_CHECKS } from './github-checks.js'
import { WORKSPACE_CHECKS } from './workspace-checks.js'

/** A user is waiting, so it is better to report a timeout early than to keep retrying. */
const MAX_SECONDS = 20

const MARKS = { ok: '✓', warning: '!', failed: '✗', skipped: '-' }

/** Checks for common setup problems. Read-only. */
export async function doctor(given: Job): Promise<CommandOutput> {
  const job = { ...given, settings: { ...given.settings, timeout: Math.min(given.settings.timeout, MAX_SECONDS) } }
  const read = await readResults(job)
  const { tests } = mapTests(read.tests, job)
  const groups = await Promise.all([
    runChecks(WORKSPACE_CHECKS, {
      job,
      tests,
      problems: read.problems.map(each => withSafeguardLevel(each, job.rules)),
    }),
    checkTestRail(job, tests),
    runChecks(GITHUB_CHECKS, job),
  ])
  const checks = groups.flat()
  redactSecretsIn(checks, job.secrets)
  return toOutput(checks, job)
}

function toOutput(checks: Checked[], job: Job): CommandOutput {
  const rows = checks.map(({ status, name, message }) => [`${MARKS[status]} ${name}`, message.replace(/\s+/g, ' ')])
  const lines = alignColumns(
    rows.map(row => row.map(text => ({ text }))),
    20,
  )
  const failures = checks.filter(({ status }) => status === 'failed').map(({ name }) => name)
  const verdict = failures.length ? 'failed' : 'passed'
  const message = `${count(failures.length, 'check')} failed: ${list(failures)}.`
  return {
    text: [...lines, ...(failures.length ? [] : ['', `Ready for "${commandLine('report', job)}".`])].join('\n'),
    data: { verdict, checks },
    outputs: { verdict },
    verdict,
    problems: failures.length ? [{ level: 'error', kind: 'setup', message }] : [],
  }
}
