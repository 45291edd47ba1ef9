import { setTimeout as sleep } from 'node:timers/promises'
import { defaultBranchOf, gitHubBuild, isDefaultBranch } from '../../job/build/github.js'
import { isBranchBuild } from '../../job/identity.js'
import type { Job } from '../../job/job.js'
import { addTo, groupBy } from '../../lib/collections.js'
import { count } from '../../lib/text/words.js'
import { compileFileGlob } from '../../map/patterns.js'
import { isKnown, type MappedTest } from '../../model/mapping.js'
import type { Problem } from '../../model/problem.js'
import type { Defects, Recording } from '../../model/recording.js'
import { fullName, isFailure } from '../../model/test.js'
import { type Issue, Jira, JiraRejectedError } from './client.js'
import { closeIssue } from './close-issue.js'
import {
  buildLabel,
  caseLabel,
  closingComment,
  effectiveLabels,
  issueText,
  LABEL,
  legacyTestLabel,
  testLabel,
} from './issue-text.js'

/** The longest time that the TestRail upload waits for the issue keys. */
const MAX_SECONDS = 30
/** A new issue can take minutes to appear in search results. These waits cover only the usual few seconds. */
const INDEX_WAITS_MS = [500, 1500, 3000]

/** Keeps one open issue for each failing test. Errors are reported as problems instead of being thrown. */
export class Issues {
  private readonly problems: Problem[] = []
  /** The keys of open issues by label, oldest first. */
  private open?: Map<string, string[]>
  private readonly overLimit = new Set<string>()
  private mayCreate = true
  private mayEdit = true
  private gaveUp = false
  private applies?: Promise<boolean>

  constructor(private readonly job: Job) {}

  /** Finds or creates the issues of the failed tests, and returns their keys. */
  async file(tests: MappedTest[]): Promise<Defects> {
    const defects = new Map<MappedTest, string>()
    const failing = tests.filter(({ test, mapping }) => isFailure(test) && !mapping.quarantined && !isKnown(mapping))
    if (!failing.length) return defects
    const groups = groupBy(failing, mapped => testLabel(mapped, this.job.build))
    await this.withJira(async (jira, open) => {
      for (const [label, [first]] of groups) {
        if (!first || open.has(label)) continue
        const legacyKey = open.get(legacyTestLabel(first, this.job.build))?.shift()
        if (legacyKey) await this.adopt(jira, open, { label, key: legacyKey })
        else await this.create(jira, open, { label, mapped: first })
      }
    })
    for (const [label, group] of groups) {
      const [key] = this.open?.get(label) ?? []
      if (key) for (const mapped of group) defects.set(mapped, key)
    }
    return defects
  }

  /** Labels the issues with the cases that only TestRail could tell, such as those found by title. */
  async labelCases(defects: Defects, links: Recording['links']): Promise<void> {
    if (!defects.size || this.job.settings.dryRun) return
    await this.withJira(async (jira, open) => {
      for (const [mapped, key] of defects) {
        const link = links.get(mapped)
        const labels = caseLabels(mapped, link && !link.unmapped ? link.cases : [])
        const added = labels.filter(label => !open.get(label)?.includes(key))
        if (!added.length || !this.mayEdit) continue
        for (const label of added) addTo(open, label, key)
        await this.addLabels(jira, { key, labels: added }, error => ({
          level: 'notice',
          message: `Jira rejected a new label on ${key}, so "select" and shouldRun may not find it: ${error}.`,
        }))
      }
    })
  }

  /** Closes the issues of tests that passed on the first attempt, and returns all of the job's Jira problems. */
  async close(tests: MappedTest[]): Promise<Problem[]> {
    const { build, settings, log } = this.job
    await this.withJira(async (jira, open) => {
      if (!open.size) return
      const ran = tests.filter(({ test }) => test.status !== 'skipped')
      const groups = [testLabel, legacyTestLabel].flatMap(labelOf => [...groupBy(ran, test => labelOf(test, build))])
      for (const [label, group] of groups) {
        if (group.some(({ test }) => isFailure(test) || test.flaky)) continue
        for (const key of open.get(label) ?? []) {
          try {
            if (!settings.dryRun) await closeIssue(jira, key, closingComment(build))
            log.info(`${settings.dryRun ? 'Would close' : 'Closed'} ${key}: ${jira.urlOf(key)}`)
          } catch (error) {
            if (!(error instanceof JiraRejectedError)) throw error
            this.warn(`${key} was not closed in Jira: ${jira.describeError(error)}.`)
          }
        }
      }
    })
    if (!this.overLimit.size) return this.problems
    const message = `No Jira issue was created for ${count(this.overLimit.size, 'failing test')}: jira-max-issues allows ${settings.jiraMaxIssues} per build.`
    return [...this.problems, { level: 'notice', message }]
  }

  private async withJira(work: (jira: Jira, open: Map<string, string[]>) => Promise<void>): Promise<void> {
    if (this.gaveUp || !(await (this.applies ??= this.isEnabled()))) return
    const jira = new Jira(this.job, MAX_SECONDS)
    try {
      this.open ??= byLabel(await this.search(jira, LABEL))
      await work(jira, this.open)
    } catch (error) {
      this.gaveUp = true
      this.warn(`Could not update Jira: ${jira.describeError(error)}. The next build will try again.`)
    }
  }

  private async isEnabled(): Promise<boolean> {
    if (!(await mayManageIssues(this.job))) return false
    const { jiraUrl, jiraToken } = this.job.settings
    if (jiraUrl && jiraToken) return true
    const missing = jiraUrl ? 'jira-token' : 'jira-url'
    this.warn(`jira-project is set, but ${missing} is not, so Jira was not updated. Set ${missing}.`)
    return false
  }

  private search(jira: Jira, label: string): Promise<Issue[]> {
    return jira.openIssues({ project: this.job.settings.jiraProject, labels: label }, ['labels'])
  }

  /** Adds this job's label to an issue of release 1.0, so that no other job closes it. */
  private async adopt(jira: Jira, open: Map<string, string[]>, { label, key }: { label: string; key: string }) {
    addTo(open, label, key)
    if (this.job.settings.dryRun || !this.mayEdit) return
    await this.addLabels(jira, { key, labels: [label] }, error => ({
      level: 'warning',
      kind: 'delivery',
      message: `Jira rejected a new label on ${key}, so a pass in another job can close it: ${error}.`,
    }))
  }

  private async addLabels(
    jira: Jira,
    { key, labels }: { key: string; labels: string[] },
    ifRejected: (error: string) => Problem,
  ) {
    try {
      await jira.call(`issue/${encodeURIComponent(key)}`, { update: { labels: labels.map(add => ({ add })) } }, 'PUT')
    } catch (error) {
      if (!(error instanceof JiraRejectedError)) throw error
      this.mayEdit = false
      const problem = ifRejected(jira.describeError(error))
      this.problems.push({ ...problem, message: `${problem.message} Give the user the "Edit issues" permission.` })
    }
  }

  private async create(
    jira: Jira,
    open: Map<string, string[]>,
    { label, mapped }: { label: string; mapped: MappedTest },
  ) {
    const { test, mapping } = mapped
    const { build, settings, log } = this.job
    const currentBuildLabel = buildLabel(build)
    if (!this.mayCreate) return
    if ((open.get(currentBuildLabel)?.length ?? 0) >= settings.jiraMaxIssues) return void this.overLimit.add(label)
    if (settings.dryRun) {
      addTo(open, currentBuildLabel, '')
      return log.info(`Would open a Jira issue for ${fullName(test)}`)
    }

    const labels = [label, currentBuildLabel, ...caseLabels(mapped, mapping.prefersAutomationId ? [] : mapping.caseIds)]
    const fields = {
      project: { key: settings.jiraProject },
      issuetype: { name: settings.jiraIssueType },
      labels: [LABEL, ...labels],
      ...issueText(test, test.earlier?.build ?? build),
    }
    try {
      const { key } = await jira
        .call<Issue>('issue', { fields })
        .catch((error: unknown) => this.findAfterLostResponse(jira, label, error))
      for (const each of labels) addTo(open, each, key)
      log.info(`Opened ${key} for ${fullName(test)}: ${jira.urlOf(key)}`)
    } catch (error) {
      if (!(error instanceof JiraRejectedError)) throw error
      // The cause is in the project's configuration, so it would be the same for every test.
      this.mayCreate = false
      this.warn(`Jira rejected a new issue in ${settings.jiraProject}: ${jira.describeError(error)}.`)
    }
  }

  /**
   * A request whose response was lost may have succeeded. It is never sent again, because the search index may only be
   * out of date.
   */
  private async findAfterLostResponse(jira: Jira, label: string, error: unknown): Promise<Issue> {
    for (const waitMs of error instanceof JiraRejectedError ? [] : INDEX_WAITS_MS) {
      await sleep(waitMs, undefined, { signal: jira.signal })
      const [created] = await this.search(jira, label)
      if (created) return created
    }
    throw error
  }

  private warn(message: string): void {
    this.problems.push({ level: 'warning', kind: 'delivery', message })
  }
}

/** A case with its own verdict may have passed, although its test failed. */
function caseLabels(mapped: MappedTest, caseIds: number[]): string[] {
  return caseIds.filter(id => isFailure((mapped.byCase?.get(id) ?? mapped).test)).map(caseLabel)
}

function byLabel(issues: Issue[]): Map<string, string[]> {
  const keys = new Map<string, string[]>()
  for (const { key, fields } of issues) {
    for (const label of effectiveLabels(fields?.labels ?? [])) addTo(keys, label, key)
  }
  return keys
}

/** Whether this build's results may open and close issues. */
async function mayManageIssues({ build, env, settings }: Job): Promise<boolean> {
  // Also check the event, because a saved report or the branch setting can name any branch.
  const { branch = '', pullRequest = null, event, triggeredBy } = await gitHubBuild(env)
  const ofEvent = { ...build, branch, pullRequest, event, triggeredBy, isPush: false }
  if (!build.branch || !isBranchBuild(build) || !isBranchBuild(ofEvent)) return false
  if (settings.jiraBranches) {
    const globs = settings.jiraBranches.map(glob => compileFileGlob(glob))
    return globs.some(matches => matches(build.branch))
  }
  return !build.isTag && isDefaultBranch(build.branch, await defaultBranchOf(env))
}
