// Most test runners do not report why a test was skipped. So `shouldRun` and `select` leave a note on this machine for
// each case that they skip because it has passed. A note counts only while TestRail still shows that pass.
import { lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Job } from '../../job/job.js'
import { digest } from '../../lib/text/digest.js'
import type { Test } from '../../model/test.js'
import type { Run } from '../api.js'

/** The reason that `shouldRun` gives. Playwright, for one, passes it on as the test's message. */
export function passedReason(cases: string, scopeName: string): string {
  return `${cases} already passed in ${scopeName}.`
}

export function hasPassedReason({ message }: Test, run: Run): boolean {
  const id = Number(/\bC\d+.* already passed in the (?:run|plan) R(\d+)\./.exec(message.slice(0, 1000))?.[1])
  return id === run.id || id === run.plan_id
}

/** `scopeId` is the run or plan. Never throws: without a note, the skip is reported like any other. */
export function noteSkippedCases(job: Job, scopeId: number, caseIds: number[]): void {
  try {
    const folder = folderOf(job)
    mkdirSync(folder, { recursive: true, mode: 0o700 })
    if (!isOwn(folder)) return
    const { commit, id } = job.build
    for (const caseId of caseIds) writeFileSync(join(folder, `${scopeId}-${caseId}`), `${commit}\n${id}`)
  } catch {
    // The temporary folder is read-only or full.
  }
}

/** The cases that were skipped in this build because they had passed in the run or its plan. */
export function notedCases(job: Job, run: Run): Set<number> {
  try {
    const folder = folderOf(job)
    const noted = (isOwn(folder) ? readdirSync(folder) : []).flatMap(name => {
      const [scopeId, caseId = 0] = name.split('-').map(Number)
      if (scopeId !== run.id && scopeId !== run.plan_id) return []
      // The test step may know less about the build than the report does.
      const [commit, id] = readFileSync(join(folder, name), 'utf8').split('\n')
      return (!commit || commit === job.build.commit) && (!id || id === job.build.id) ? caseId : []
    })
    return new Set(noted)
  } catch {
    return new Set()
  }
}

function folderOf({ env, workspace, settings }: Job): string {
  const host = URL.canParse(settings.testrailUrl ?? '')
    ? new URL(settings.testrailUrl ?? '').host
    : settings.testrailUrl
  return join(env.RUNNER_TEMP || tmpdir(), `railgate-skips-${digest([workspace, host], 16)}`)
}

/** Other users can create folders and links in the temporary folder. */
function isOwn(folder: string): boolean {
  const stats = lstatSync(folder)
  return stats.isDirectory() && (!process.getuid || stats.uid === process.getuid())
}
