import { groupDigits } from '../../lib/text/words.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { annotationsOf } from './annotations.js'

/** GitHub shows the first 10 errors and 10 warnings of a step. */
const MAX_PER_LEVEL = 10

/** The fallback when there is no check. Workflow commands need no permissions. */
export function publish(report: Report, { job }: PublishContext): Promise<PublishResult> {
  const all = annotationsOf(report)
  const shown = ['error', 'warning'].flatMap(level => {
    // The report's problems are annotated later, and must not be the ones that GitHub drops.
    const own = report.problems.filter(each => each.level === level).length
    // A plugin's `render` hook can still add one.
    const free = MAX_PER_LEVEL - own - (job.plugins?.hasHook('render') ? (job.settings.plugins?.length ?? 1) : 0)
    return all.filter(each => each.level === level).slice(0, Math.max(0, free))
  })
  for (const annotation of shown) job.runner?.annotate(annotation)
  if (shown.length < all.length) {
    job.log.info(
      `Annotated ${shown.length} of ${groupDigits(all.length)} failures. GitHub limits the number of annotations for a step.`,
    )
  }
  return Promise.resolve({})
}
