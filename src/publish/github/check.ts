import { randomUUID } from 'node:crypto'
import type { Annotation } from '../../job/runtime.js'
import { GitHub } from '../../lib/github/client.js'
import { truncateEnd } from '../../lib/text/cut.js'
import { groupDigits } from '../../lib/text/words.js'
import type { Report } from '../../model/report.js'
import { isFailure } from '../../model/test.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { renderSummary } from '../render/markdown/summary.js'
import { countsText, headline, verdictLabel } from '../render/report-words.js'
import { annotationsOf } from './annotations.js'
import { checkName, summaryTitle } from './names.js'

const MAX_SUMMARY_BYTES = 65_535
const ANNOTATIONS_PER_REQUEST = 50
/** This takes 20 requests, well within GitHub's limit of 80 writes per minute. */
const MAX_ANNOTATIONS = 1000
const CONCLUSIONS = { passed: 'success', warned: 'neutral', failed: 'failure' } as const
const LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' } as const

export async function publish(report: Report, context: PublishContext): Promise<PublishResult> {
  const github = await GitHub.connect(context, 'checks: write')
  const { api, repo } = github
  const { commit, url } = report.build
  const name = checkName(context.job)
  // After a crash, "Failed: 120 passed" would explain nothing.
  const isExplainedByCounts = report.verdict === 'passed' || report.tests.some(isFailure)
  const title = isExplainedByCounts
    ? `${verdictLabel(report.verdict)}: ${countsText(report.totals)}`
    : truncateEnd(headline(report), 200)
  const failures = annotationsOf(report)
  const annotations = failures.slice(0, MAX_ANNOTATIONS).map(toCheckAnnotation)
  const truncationNote =
    annotations.length < failures.length
      ? `\n\nThe first ${groupDigits(annotations.length)} of ${groupDigits(failures.length)} failures are annotated.\n`
      : ''
  const limit = MAX_SUMMARY_BYTES - truncationNote.length
  const summary = renderSummary(report, { limit, title: summaryTitle(context.job) }) + truncationNote
  const output = (start: number) => ({
    title,
    summary,
    annotations: annotations.slice(start, start + ANNOTATIONS_PER_REQUEST),
  })

  const externalId = randomUUID()
  const id = await github.writeOnce(
    async () => {
      const check = { name, head_sha: commit, external_id: externalId, ...(url && { details_url: url }) }
      const outcome = { status: 'completed', conclusion: CONCLUSIONS[report.verdict], output: output(0) } as const
      return (await api.rest.checks.create({ ...repo, ...check, ...outcome })).data.id
    },
    async () => {
      const query = { ...repo, ref: commit, check_name: name, filter: 'all', per_page: 100 } as const
      return (await api.paginate(api.rest.checks.listForRef, query)).find(run => run.external_id === externalId)?.id
    },
  )

  // An update appends its annotations, so the annotation count shows whether the update was applied.
  const check = { ...repo, check_run_id: id }
  for (let sent = ANNOTATIONS_PER_REQUEST; sent < annotations.length; sent += ANNOTATIONS_PER_REQUEST) {
    await github.writeOnce(
      async () => (await api.rest.checks.update({ ...check, output: output(sent) })).data,
      async () => {
        const { data } = await api.rest.checks.get(check)
        return data.output.annotations_count > sent ? data : undefined
      },
    )
  }
  return {}
}

function toCheckAnnotation({ level, title, message, file, line }: Required<Annotation>) {
  return { path: file, start_line: line, end_line: line, annotation_level: LEVELS[level], title, message }
}
