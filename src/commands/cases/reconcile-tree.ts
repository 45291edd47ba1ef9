import type { CaseTree } from '../../cases/case-tree.js'
import { planFor } from '../../cases/reconcile/plan.js'
import { reconcile } from '../../cases/reconcile/reconcile.js'
import { renderCaseChanges } from '../../cases/render-changes.js'
import type { Job } from '../../job/job.js'
import { redactSecretsIn } from '../../job/secrets.js'
import { requireTestRail } from '../../job/testrail-off.js'
import type { CommandOutput } from '../../model/command-result.js'
import type { Problem } from '../../model/problem.js'
import { withTestRail } from '../../testrail/connect.js'

const UNWRITTEN = 'Nothing was written.'

/** The end of `cases sync` and `cases import` alike. A tree with an unreadable source is not written: it lacks cases. */
export async function reconcileTree(
  { tree, problems }: { tree: CaseTree; problems: Problem[] },
  job: Job,
): Promise<CommandOutput> {
  if (problems.some(({ level }) => level === 'error'))
    return { text: UNWRITTEN, data: null, verdict: 'failed', problems }
  requireTestRail(job.settings)
  redactSecretsIn(tree, job.secrets)
  let ifStopped = UNWRITTEN
  const { value, problems: met } = await withTestRail(job, async session => {
    const plan = await planFor(tree, session)
    if (plan) ifStopped = 'Stopped before all was written. The next run writes what is missing.'
    return plan && reconcile(plan)
  })
  const isWhole = value && !met.some(({ kind }) => kind)
  return {
    text: value ? renderCaseChanges(value, job.settings.dryRun) : ifStopped,
    data: value ?? null,
    verdict: isWhole ? 'passed' : 'failed',
    problems: [...problems, ...met],
  }
}
