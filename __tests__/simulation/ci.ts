import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { EXIT, exitCodeOf } from '../../src/commands/exit-code.js'
import { finish } from '../../src/commands/finish.js'
import { prepareJob } from '../../src/commands/prepare-job.js'
import { report } from '../../src/commands/report.js'
import { start } from '../../src/commands/start.js'
import { UserError } from '../../src/lib/errors.js'
import { junit } from '../support/junit.js'

const COMMANDS = { start, report, finish }
const log = { info() {}, progress() {} }

/** How each CI service describes a job. Neither gets a token, and every address is the sandbox's. */
export const SERVICES = {
  GitHub({ build, job, attempt, jobId, cwd, url }) {
    const repo = { full_name: build.isFork ? 'guest/shop' : 'team/shop' }
    const head = { sha: build.commit, ref: build.branch, repo }
    const event = build.pullRequest ? { pull_request: { number: build.pullRequest, head, base: { ref: 'main' } } } : {}
    writeFileSync(join(cwd, 'event.json'), JSON.stringify(event))
    const matrix = job.leg ? { browser: job.leg } : job.shard && { shard: job.shard.index }
    return {
      settings: { checkRunId: `${jobId}`, ...(matrix && { matrix: JSON.stringify(matrix) }) },
      env: {
        GITHUB_ACTIONS: 'true',
        GITHUB_SERVER_URL: url,
        GITHUB_API_URL: url,
        GITHUB_REPOSITORY: 'team/shop',
        GITHUB_WORKFLOW: 'CI',
        GITHUB_EVENT_NAME: build.pullRequest ? 'pull_request' : 'push',
        GITHUB_EVENT_PATH: join(cwd, 'event.json'),
        GITHUB_SHA: build.commit,
        GITHUB_REF_NAME: build.pullRequest ? `${build.pullRequest}/merge` : build.branch,
        GITHUB_RUN_ID: `${build.id}`,
        GITHUB_RUN_ATTEMPT: `${attempt}`,
        GITHUB_JOB: job.name,
        GITHUB_ACTION: job.checkName ?? 'railgate',
      },
    }
  },
  GitLab: ({ build, job, jobId, url }) => ({
    env: {
      GITLAB_CI: 'true',
      CI_PROJECT_URL: `${url}/team/shop`,
      CI_COMMIT_SHA: build.commit,
      CI_COMMIT_REF_NAME: build.branch,
      CI_PIPELINE_ID: `${build.id}`,
      CI_PIPELINE_SOURCE: build.pullRequest ? 'merge_request_event' : 'push',
      CI_JOB_ID: `${jobId}`,
      CI_JOB_NAME: job.leg ? `${job.name}: [${job.leg}]` : job.name,
      ...(build.pullRequest && {
        CI_MERGE_REQUEST_IID: `${build.pullRequest}`,
        CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'main',
        CI_MERGE_REQUEST_PROJECT_PATH: 'team/shop',
        CI_MERGE_REQUEST_SOURCE_PROJECT_PATH: build.isFork ? 'guest/shop' : 'team/shop',
      }),
    },
  }),
}

export function newWorkspace(root, rules) {
  const cwd = mkdtempSync(join(root, 'job-'))
  writeFileSync(join(cwd, 'railgate.json'), JSON.stringify(rules))
  return cwd
}

/** Writes what a test runner leaves of `tests`. Returns the tests that are in the files, and the settings to read them. */
export function runTests({ tests, trouble, cwd, folder, random }) {
  const stops = trouble === 'runner killed' || trouble === 'runner failed'
  const ran = stops ? tests.slice(0, Math.max(2, random.below(tests.length))) : tests
  const files = { a: ran.filter((_, at) => at % 2 === 0), b: ran.filter((_, at) => at % 2 === 1) }
  if (trouble === 'no file') delete files.a
  if (trouble === 'no file' || trouble === 'one file absent') delete files.b
  if (trouble === 'one file empty') files.b = []

  mkdirSync(join(cwd, folder))
  const testcase = ({ name, outcome }) => ({
    name,
    failure: outcome === 'failed' && 'expected 1, got 2',
    skipped: outcome === 'skipped' && 'later',
  })
  for (const [name, own] of Object.entries(files))
    writeFileSync(join(cwd, folder, `${name}.xml`), junit(own.map(testcase)))

  const written = Object.values(files).flat()
  const hasFailed = stops || trouble === 'no file' || written.some(({ outcome }) => outcome === 'failed')
  const outcomes = trouble === 'runner killed' ? ['cancelled', '137'] : hasFailed ? ['failure', '1'] : ['success', '0']
  return { tests: written, settings: { files: `${folder}/{a,b}.xml`, testOutcome: random.pick(outcomes) } }
}

/** Runs a real command in this process, and ends it as the command line does. */
export async function runCommand(command, settings, { cwd, env }) {
  const job = await prepareJob(settings, { cwd, env, log })
  try {
    const result = await COMMANDS[command](job)
    const errors = result.problems.filter(({ level }) => level === 'error').map(({ message }) => message)
    const rows = result.gates?.filter(row => row.verdict === 'failed').map(row => `${row.name}. ${row.reason ?? ''}`)
    return {
      verdict: result.verdict,
      exitCode: exitCodeOf(result, job.settings),
      runId: (result.testrail?.runs[0] ?? result.data?.run)?.id,
      baseline: result.baseline?.name,
      reasons: rows?.length ? rows : errors,
    }
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    return { verdict: 'an error', exitCode: EXIT.badInput, reasons: [error.message] }
  }
}
