import type { Job } from '../../job/job.js'
import { whyTestRailIsOff } from '../../job/testrail-off.js'
import { list } from '../../lib/text/words.js'
import type { Candidate, Decision } from '../../model/plugin.js'
import type { Problem } from '../../model/problem.js'
import { Jira } from '../../publish/jira/client.js'
import { withTestRail } from '../../testrail/connect.js'
import { noteSkippedCases, passedReason } from '../../testrail/results/skip-notes.js'
import { OpenDefects } from './defects.js'
import { readScope, type Scope } from './scope.js'

/** Short, because tests wait for these lookups. If a lookup fails, the only cost is that more tests run. */
const TIMEOUT_SECONDS = 5

/** Data from TestRail and Jira. A service that is off or unreachable never causes a test to be skipped. */
export interface LookupResult {
  scope?: Scope
  openDefects?: OpenDefects
  problems: Problem[]
}

export async function lookUp(job: Job, { inTestRail }: { inTestRail: boolean }): Promise<LookupResult> {
  const scope = inTestRail ? await lookUpScope(job) : undefined
  const defects = await lookUpDefects(job)
  return { ...scope, ...defects, problems: [...(scope?.problems ?? []), ...defects.problems] }
}

async function lookUpScope(job: Job): Promise<LookupResult> {
  const off = whyTestRailIsOff(job.settings)
  if (off) return { problems: [{ level: 'notice', message: `TestRail is off: ${off}.` }] }
  const settings = { ...job.settings, timeout: Math.min(job.settings.timeout, TIMEOUT_SECONDS) }
  const { value, problems } = await withTestRail({ ...job, settings }, readScope)
  return { scope: value, problems }
}

async function lookUpDefects(job: Job): Promise<LookupResult> {
  const { jiraUrl, jiraToken, jiraProject, jiraIssueType } = job.settings
  if (!jiraUrl || !jiraToken) return { problems: [] }
  const jira = new Jira(job, 2 * TIMEOUT_SECONDS)
  try {
    const open = await jira.openIssues({ project: jiraProject, issuetype: jiraIssueType }, OpenDefects.FIELDS)
    return { openDefects: new OpenDefects(open, job), problems: [] }
  } catch (error) {
    const message = `Could not read Jira's open defects: ${jira.describeError(error)}.`
    return { problems: [{ level: 'warning', kind: 'delivery', message }] }
  }
}

export async function decide(test: Candidate, facts: LookupResult, job: Job): Promise<Decision> {
  const reason = caseSkipReason(test, facts, job) ?? defectSkipReason(test, facts)
  if (reason) return { run: false, reason }
  const lookupProblems = facts.problems.map(({ message }) => message).join(' ')
  return (
    (await job.plugins?.reasonToSkip(test)) ?? {
      run: true,
      reason: lookupProblems || 'There is no reason to skip this test.',
    }
  )
}

/** A test without an id may still have a case, found by its title. */
function caseSkipReason({ cases }: Candidate, { scope }: LookupResult, job: Job): string | undefined {
  if (!scope || !cases.length) return undefined
  const named = (ids: number[]) => list(ids.map(id => `C${id}`))
  const inScope = cases.filter(id => scope.cases.has(id))
  if (!inScope.length) return `${named(cases)} ${cases.length > 1 ? 'are' : 'is'} not in ${scope.name}.`
  if (!inScope.every(id => scope.cases.get(id)?.passed)) return undefined
  noteSkippedCases(job, scope.id, inScope)
  return passedReason(named(inScope), scope.name)
}

function defectSkipReason(test: Candidate, { openDefects, scope }: LookupResult): string | undefined {
  const open = openDefects?.find(test, scope)
  return open && `The defect ${open} is still open.`
}
