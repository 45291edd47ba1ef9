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

const NOTHING_WRITTEN = 'Nothing was written.'

/**
 * The last step of `cases sync` and `cases import`. If a source is unreadable, cases are missing, so nothing is
 * written.
 */
export async function reconcileTree(
  { tree, problems }: { tree: CaseTree; problems: Problem[] },
  job: Job,
): Promise<CommandOutput> {
  if (problems.some(({ level }) => level === 'error'))
    return { text: NOTHING_WRITTEN, data: null, verdict: 'failed', problems }
  requireTestRail(job.settings)
  redactSecretsIn(tree, job.secrets)
  let ifStopped = NOTHING_WRITTEN
  const remedy = 'Run the step again'
  const { value, problems: testRailProblems } = await withTestRail(
    job,
    async session => {
      const plan = await planFor(tree, session)
      if (plan) ifStopped = 'Stopped before all changes were written. The next run writes what is missing.'
      return plan && reconcile(plan)
    },
    remedy,
  )
  const isComplete = value && !testRailProblems.some(({ kind }) => kind)
  return {
    text: value ? renderCaseChanges(value, job.settings.dryRun) : ifStopped,
    data: value ?? null,
    verdict: isComplete ? 'passed' : 'failed',
    problems: [...problems, ...testRailProblems],
  }
}
