// A job that stops before it has a verdict must not leave the "passed" of an earlier commit on the pull request.
import { mkdtemp, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { detectBuild } from '../job/build/detect.js'
import { resolvePullRequest } from '../job/build/pull-request.js'
import { foldersOf } from '../job/folders.js'
import type { Job } from '../job/job.js'
import { resolveSettings, validSettings } from '../job/resolve-settings.js'
import type { Runtime } from '../job/runtime.js'
import { collectSecrets, redactSecrets } from '../job/secrets.js'
import type { RawSettings } from '../job/settings.js'
import { messageOf } from '../lib/errors.js'
import type { Report } from '../model/report.js'
import { NO_RULES } from '../model/rules.js'
import { ERROR_DESTINATIONS } from '../publish/destinations.js'
import { jobSummary } from '../publish/github/job-summary.js'
import { publish } from '../publish/publish.js'
import { settingsOfBrokenRules } from './earlier-report.js'

/**
 * In a workflow, publishes the error in place of a verdict and sets the outputs. `prepared` is the job, if the error
 * came after it was prepared. Never rejects.
 */
export async function publishError(message: string, given: RawSettings, runtime: Runtime, prepared?: Job) {
  const { runner, env } = runtime
  if (!runner) return
  runner.setOutput('verdict', 'failed')
  try {
    const job = prepared ?? (await jobFromValidSettings(given, runtime))
    const report = await publish(errorReport(redactSecrets(message, job.secrets), job), job, ERROR_DESTINATIONS)
    for (const problem of report.problems.slice(1)) runner.annotate({ ...problem, title: 'Railgate' })
    runner.setOutput('check-url', report.checkUrl ?? '')
    // The output folder may be the cause of the error.
    if (!env.RUNNER_TEMP || job.settings.dryRun) return
    const path = join(await mkdtemp(join(env.RUNNER_TEMP, 'railgate-error-')), 'summary.md')
    await writeFile(path, jobSummary(report, job))
    runner.setOutput('summary', path)
  } catch (error) {
    runner.annotate({
      level: 'warning',
      title: 'Railgate',
      message: `Could not publish the error: ${messageOf(error)}`,
    })
  }
}

/** Uses every setting that can still be read, so that the check and the comment are those of the job. */
async function jobFromValidSettings(given: RawSettings, runtime: Runtime): Promise<Job> {
  const { env } = runtime
  const folders = validFolders(given, runtime)
  const cwd = folders.checkout ?? folders.cwd
  const invocation = { given, env, ...folders }
  const valid = validSettings({ ...invocation, fromRules: await settingsOfBrokenRules(invocation) })
  const defaults = resolveSettings({ given: {}, env: {}, fromRules: {} })
  // An invalid `dry-run` may have meant "write nothing".
  const settings = { ...defaults, ...valid, dryRun: valid.dryRun ?? true }
  const detected = await detectBuild(settings, { ...runtime, cwd })
  const { changes, problems } = await resolvePullRequest(detected, { settings, env, cwd })
  const build = { ...detected, ...changes }
  return {
    ...runtime,
    ...folders,
    settings,
    rules: NO_RULES,
    secrets: collectSecrets(given, env),
    build: { ...build, commit: settings.commit ?? build.commit, branch: settings.branch ?? build.branch },
    problems,
  }
}

function validFolders({ workingDirectory }: RawSettings, { cwd, env }: Runtime) {
  try {
    return foldersOf(cwd, workingDirectory, env)
  } catch {
    return foldersOf(cwd, undefined, env)
  }
}

function errorReport(message: string, { build, problems = [] }: Job): Report {
  return {
    version: 1,
    build,
    verdict: 'failed',
    stoppedBy: message,
    totals: { total: 0, passed: 0, failed: 0, error: 0, skipped: 0, flaky: 0, unmapped: 0, passRate: 0, durationMs: 0 },
    gates: [],
    priorities: [],
    testrail: { status: 'off', url: '', runs: [], plan: null },
    tests: [],
    problems: [{ level: 'error', kind: 'setup', message }, ...problems],
  }
}
