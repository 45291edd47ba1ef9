import type { Job } from '../../job/job.js'
import { whyTestRailIsOff } from '../../job/testrail-off.js'
import { list } from '../../lib/text/words.js'
import type { Candidate, Decision } from '../../model/plugin.js'
import type { Problem } from '../../model/problem.js'
import type { Scope } from './scope.js'

/** Tests wait for these look-ups, and lose nothing but time without them. */
const PATIENCE_SECONDS = 5

/** What the services said. One that is off, or could not be reached, objects to no test. */
export interface Facts {
  scope?: Scope
  openDefects?: Set<string>
  problems: Problem[]
}

export async function lookUp(job: Job, { inTestRail }: { inTestRail: boolean }): Promise<Facts> {
  const scope = inTestRail ? await askTestRail(job) : undefined
  const defects = await askJira(job)
  return { ...scope, ...defects, problems: [...(scope?.problems ?? []), ...defects.problems] }
}

async function askTestRail(job: Job): Promise<Facts> {
  const off = whyTestRailIsOff(job.settings)
  if (off) return { problems: [{ level: 'notice', message: `TestRail is off: ${off}.` }] }
  const { withTestRail } = await import('../../testrail/connect.js')
  const { readScope } = await import('./scope.js')
  const settings = { ...job.settings, timeout: Math.min(job.settings.timeout, PATIENCE_SECONDS) }
  const { value, problems } = await withTestRail({ ...job, settings }, readScope, null)
  return { scope: value, problems }
}

async function askJira(job: Job): Promise<Facts> {
  const { jiraUrl, jiraToken, jiraProject, jiraIssueType } = job.settings
  if (!jiraUrl || !jiraToken) return { problems: [] }
  const jira = new (await import('../../publish/jira/client.js')).Jira(job, 2 * PATIENCE_SECONDS)
  try {
    const open = await jira.openIssues({ project: jiraProject, issuetype: jiraIssueType }, ['key'])
    return { openDefects: new Set(open.map(({ key }) => key)), problems: [] }
  } catch (error) {
    const message = `Could not read Jira's open defects: ${jira.causeOf(error)}.`
    return { problems: [{ level: 'warning', kind: 'delivery', message }] }
  }
}

export async function decide(test: Candidate, facts: Facts, { plugins }: Job): Promise<Decision> {
  const reason = againstCases(test, facts) ?? againstDefects(test, facts)
  if (reason) return { run: false, reason }
  const unasked = facts.problems.map(({ message }) => message).join(' ')
  return (await plugins?.reasonToSkip(test)) ?? { run: true, reason: unasked || 'Nothing speaks against it.' }
}

/** A test without an id may still have a case, found by its title. */
function againstCases({ cases }: Candidate, { scope }: Facts): string | undefined {
  if (!scope || !cases.length) return undefined
  const named = (ids: number[]) => list(ids.map(id => `C${id}`))
  const held = cases.filter(id => scope.cases.has(id))
  if (!held.length) return `${named(cases)} ${cases.length > 1 ? 'are' : 'is'} not in ${scope.name}.`
  return held.every(id => scope.cases.get(id)?.passed) ? `${named(held)} already passed in ${scope.name}.` : undefined
}

/** `SHOP-12`, also in `test_SHOP-12`; a project's key may hold an underscore too. */
const ISSUE_KEY = /(?<![A-Za-z\d])(?=([A-Z][A-Z\d_]{1,30}-\d+)(?![A-Za-z\d]))/g

function againstDefects({ name, tags }: Candidate, { openDefects }: Facts): string | undefined {
  const keys = Array.from([name, ...tags].join(' ').matchAll(ISSUE_KEY), ([, key = '']) => key)
  const open = keys.find(key => openDefects?.has(key))
  return open && `The defect ${open} is still open.`
}
