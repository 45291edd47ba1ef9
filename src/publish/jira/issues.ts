import { setTimeout as sleep } from 'node:timers/promises'
import type { Job } from '../../job/job.js'
import { addTo, groupBy } from '../../lib/collections.js'
import { count } from '../../lib/text/words.js'
import { isKnown, type MappedTest } from '../../model/mapping.js'
import type { Problem } from '../../model/problem.js'
import type { Defects } from '../../model/recording.js'
import { fullName, isFailure, type Test } from '../../model/test.js'
import { mayManageIssues } from './branches.js'
import { type Issue, Jira, Refused } from './client.js'
import { closeIssue } from './close-issue.js'
import { buildLabel, closingComment, issueText, LABEL, testLabel } from './issue-text.js'

/** TestRail waits for the issues' keys, but no longer than this. */
const MOST_SECONDS = 30
/** The search learns of a new issue only after a moment. */
const INDEX_WAITS_MS = [500, 1500, 3000]

/** One open issue for each failing test. Whatever goes wrong becomes a problem. */
export class Issues {
  private readonly problems: Problem[] = []
  /** Open issues' keys by label, oldest first. */
  private open?: Map<string, string[]>
  private readonly overCap = new Set<string>()
  private mayCreate = true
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
        if (first && !open.has(label)) await this.create(jira, open, { label, test: first.test })
      }
    })
    for (const [label, group] of groups) {
      const [key] = this.open?.get(label) ?? []
      if (key) for (const mapped of group) defects.set(mapped, key)
    }
    return defects
  }

  /** Closes the issues of tests that passed at once, and answers with all the job's problems. */
  async close(tests: MappedTest[]): Promise<Problem[]> {
    const { build, settings, log } = this.job
    await this.withJira(async (jira, open) => {
      if (!open.size) return
      const ran = tests.filter(({ test }) => test.status !== 'skipped')
      for (const [label, group] of groupBy(ran, mapped => testLabel(mapped, build))) {
        if (group.some(({ test }) => isFailure(test) || test.flaky)) continue
        for (const key of open.get(label) ?? []) {
          try {
            if (!settings.dryRun) await closeIssue(jira, key, closingComment(build))
            log.info(`${settings.dryRun ? 'Would close' : 'Closed'} ${key}: ${jira.urlOf(key)}`)
          } catch (error) {
            if (!(error instanceof Refused)) throw error
            this.warn(`${key} was not closed in Jira: ${jira.causeOf(error)}.`)
          }
        }
      }
    })
    if (!this.overCap.size) return this.problems
    const message = `${count(this.overCap.size, 'failing test')} got no Jira issue: jira-max-issues allows a build ${settings.jiraMaxIssues}.`
    return [...this.problems, { level: 'notice', message }]
  }

  private async withJira(work: (jira: Jira, open: Map<string, string[]>) => Promise<void>): Promise<void> {
    if (this.gaveUp || !(await (this.applies ??= this.isSwitchedOn()))) return
    const jira = new Jira(this.job, MOST_SECONDS)
    try {
      this.open ??= byLabel(await this.search(jira, LABEL))
      await work(jira, this.open)
    } catch (error) {
      this.gaveUp = true
      this.warn(`Could not update Jira: ${jira.causeOf(error)}. The next build makes up for it.`)
    }
  }

  private async isSwitchedOn(): Promise<boolean> {
    if (!(await mayManageIssues(this.job))) return false
    const { jiraUrl, jiraToken } = this.job.settings
    if (jiraUrl && jiraToken) return true
    this.warn(`jira-project is set, but ${jiraUrl ? 'jira-token' : 'jira-url'} is not, so Jira was left alone. Set it.`)
    return false
  }

  private search(jira: Jira, label: string): Promise<Issue[]> {
    return jira.openIssues({ project: this.job.settings.jiraProject, labels: label }, ['labels'])
  }

  private async create(jira: Jira, open: Map<string, string[]>, { label, test }: { label: string; test: Test }) {
    const { build, settings, log } = this.job
    const ofBuild = buildLabel(build)
    if (!this.mayCreate) return
    if ((open.get(ofBuild)?.length ?? 0) >= settings.jiraMaxIssues) return void this.overCap.add(label)
    if (settings.dryRun) {
      addTo(open, ofBuild, '')
      return log.info(`Would open a Jira issue for ${fullName(test)}`)
    }

    const fields = {
      project: { key: settings.jiraProject },
      issuetype: { name: settings.jiraIssueType },
      labels: [LABEL, label, ofBuild],
      ...issueText(test, test.earlier?.build ?? build),
    }
    try {
      const { key } = await jira
        .call<Issue>('issue', { fields })
        .catch((error: unknown) => this.findLost(jira, label, error))
      addTo(open, label, key)
      addTo(open, ofBuild, key)
      log.info(`Opened ${key} for ${fullName(test)}: ${jira.urlOf(key)}`)
    } catch (error) {
      if (!(error instanceof Refused)) throw error
      // The cause is the project's, and would be the same for every test.
      this.mayCreate = false
      this.warn(`Jira refused a new issue in ${settings.jiraProject}: ${jira.causeOf(error)}.`)
    }
  }

  /** A write whose reply was lost may have happened. It is never sent again, as the search may only be behind. */
  private async findLost(jira: Jira, label: string, error: unknown): Promise<Issue> {
    for (const waitMs of error instanceof Refused ? [] : INDEX_WAITS_MS) {
      await sleep(waitMs, undefined, { signal: jira.signal })
      const [made] = await this.search(jira, label)
      if (made) return made
    }
    throw error
  }

  private warn(message: string): void {
    this.problems.push({ level: 'warning', kind: 'delivery', message })
  }
}

function byLabel(issues: Issue[]): Map<string, string[]> {
  const keys = new Map<string, string[]>()
  for (const { key, fields } of issues) for (const label of fields?.labels ?? []) addTo(keys, label, key)
  return keys
}
