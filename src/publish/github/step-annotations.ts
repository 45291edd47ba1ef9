import { groupDigits } from '../../lib/text/words.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { annotationsOf } from './annotations.js'

/** GitHub shows so many errors and as many warnings for a step. */
const MOST_A_LEVEL = 10

/** Stands in for the check: workflow commands need no permission. */
export function publish(report: Report, { job }: PublishContext): Promise<PublishResult> {
  const all = annotationsOf(report)
  const shown = ['error', 'warning'].flatMap(level => all.filter(each => each.level === level).slice(0, MOST_A_LEVEL))
  for (const annotation of shown) job.runner?.annotate(annotation)
  if (shown.length < all.length) {
    job.log.info(
      `Annotated ${shown.length} of ${groupDigits(all.length)} failures, as many as GitHub shows for a step.`,
    )
  }
  return Promise.resolve({})
}
