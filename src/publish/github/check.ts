import type { Job } from '../../job/job.js'
import type { Annotation } from '../../job/runtime.js'
import { GitHub } from '../../lib/github/client.js'
import { truncateEnd } from '../../lib/text/cut.js'
import { digest } from '../../lib/text/digest.js'
import { groupDigits } from '../../lib/text/words.js'
import { type CurrentVerdict, type JobVerdict, worstVerdict } from '../../model/job-verdict.js'
import type { Report } from '../../model/report.js'
import { isFailure } from '../../model/test.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { jobsHeadline, renderJobs } from '../render/markdown/jobs.js'
import { renderSummary } from '../render/markdown/summary.js'
import { countsText, headline, verdictLabel } from '../render/report-words.js'
import { annotationsOf } from './annotations.js'
import { type CheckRun, CONCLUSIONS, currentVerdictsIn, externalId, listCheckRuns, verdictsIn } from './check-runs.js'
import { jobVerdictOf } from './job-verdict.js'
import { checkName, summaryTitle } from './names.js'
import { writeVerdicts } from './stored-verdicts.js'

/** A summary has three parts: the job's stored verdict, the list of jobs if the name is shared, and its own summary. */
const MAX_BYTES = { all: 65_535, stored: 8000, jobs: 12_000 }
const JOB_LIST = /^<!-- railgate-list:(\w+) -->\n[^]*?\n<!-- railgate-list-end -->\n/
const ANNOTATIONS_PER_REQUEST = 50
/** This takes 20 requests, well within GitHub's limit of 80 writes per minute. */
const MAX_ANNOTATIONS = 1000
const MAX_REPAIRS = 10
const LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' } as const

interface Output {
  title: string
  summary: string
}

interface Publication {
  github: GitHub
  job: Job
  report: Report
  own: JobVerdict
  list: () => Promise<CheckRun[]>
}

export async function publish(report: Report, context: PublishContext): Promise<PublishResult> {
  const { job } = context
  const github = await GitHub.connect(context, 'checks: write')
  const { api, repo } = github
  const { commit, url } = report.build
  const [name, own] = [checkName(job), jobVerdictOf(report, job)]
  const list = () => listCheckRuns(github, commit, name)
  const publication = { github, job, report, own, list }
  const failures = job.settings.annotations ? annotationsOf(report) : []
  const annotations = failures.slice(0, MAX_ANNOTATIONS).map(toCheckAnnotation)
  const batch = (start: number) => annotations.slice(start, start + ANNOTATIONS_PER_REQUEST)

  // A failure can hide nothing, so it is published even if the other checks cannot be read.
  const earlier = await (own.verdict === 'failed' ? list().catch(() => []) : github.send(list))
  const current = currentVerdictsIn(earlier, own, job)
  const output = withJobList(ownOutput(publication, failures.length), own, current, publication)
  const created = await github.writeOnce<CheckRun>(
    async () => {
      const check = { name, head_sha: commit, external_id: externalId(own), ...(url && { details_url: url }) }
      const outcome = { status: 'completed', conclusion: CONCLUSIONS[worstVerdict(current)] } as const
      const annotated = { ...output, annotations: batch(0) }
      return (await api.rest.checks.create({ ...repo, ...check, ...outcome, output: annotated })).data
    },
    async () => (await list()).find(run => run.external_id === externalId(own)),
  )

  // An update appends its annotations, so the annotation count shows whether the update was applied.
  const check = { ...repo, check_run_id: created.id }
  try {
    for (let sent = ANNOTATIONS_PER_REQUEST; sent < annotations.length; sent += ANNOTATIONS_PER_REQUEST) {
      await github.writeOnce(
        async () => (await api.rest.checks.update({ ...check, output: { ...output, annotations: batch(sent) } })).data,
        async () => {
          const { data } = await api.rest.checks.get(check)
          return data.output.annotations_count > sent ? data : undefined
        },
      )
    }
  } finally {
    await repairShownCheck(publication)
  }
  return { changes: { checkUrl: created.html_url ?? undefined } }
}

/**
 * GitHub shows the last check run of a name, whose job may not have seen one that ended at the same time. Every job
 * reads again after each of its writes, so the last job to write leaves the right result.
 */
async function repairShownCheck(publication: Publication): Promise<void> {
  const { github, job, own, list } = publication
  const repair = async (): Promise<boolean> => {
    const runs = await list()
    const current = currentVerdictsIn(runs, own, job)
    const shown = runs.findLast(run => verdictsIn([run], job).length > 0)
    const [creator] = shown ? verdictsIn([shown], job) : []
    if (!shown || !creator) return false
    const before = { title: shown.output.title ?? '', summary: shown.output.summary ?? '' }
    const output = withJobList(before, creator, current, publication)
    const conclusion = CONCLUSIONS[worstVerdict(current)]
    if (conclusion === shown.conclusion && output === before) return false
    await github.api.rest.checks.update({ ...github.repo, check_run_id: shown.id, conclusion, output })
    return true
  }
  for (let round = 0; round < MAX_REPAIRS; round++) if (!(await github.send(repair))) return
  throw new Error('other jobs with the same check name kept changing it. Run the job again')
}

/** Returns `output` itself if it needs no list, or already has this one. */
function withJobList(output: Output, creator: JobVerdict, current: CurrentVerdict[], { report, job }: Publication) {
  const split = output.summary.indexOf('\n') + 1
  const [stored, rest] = [output.summary.slice(0, split), output.summary.slice(split)]
  const listed = JOB_LIST.exec(rest)?.[1]
  const version = digest(current.map(({ id }) => id).sort(), 12)
  if (listed ? listed === version : current.every(({ id }) => id === creator.id)) return output
  const jobs = renderJobs(current, report, { limit: MAX_BYTES.jobs - 100, title: checkName(job), isOpen: true })
  const list = `<!-- railgate-list:${version} -->\n${jobs}\n---\n\n<!-- railgate-list-end -->\n`
  return { title: jobsHeadline(current), summary: stored + list + rest.replace(JOB_LIST, '') }
}

function ownOutput({ report, job, own }: Publication, failures: number): Output {
  // After a crash, "Failed: 120 passed" would explain nothing.
  const isExplainedByCounts = report.verdict === 'passed' || report.tests.some(isFailure)
  const title = isExplainedByCounts
    ? `${verdictLabel(report.verdict)}: ${countsText(report.totals)}`
    : truncateEnd(headline(report), 200)
  const note =
    failures > MAX_ANNOTATIONS
      ? `\n\nThe first ${groupDigits(MAX_ANNOTATIONS)} of ${groupDigits(failures)} failures are annotated.\n`
      : ''
  const stored = writeVerdicts([own], MAX_BYTES.stored)
  const limit = MAX_BYTES.all - MAX_BYTES.jobs - stored.length - note.length
  return { title, summary: stored + renderSummary(report, { limit, title: summaryTitle(job) }) + note }
}

function toCheckAnnotation({ level, title, message, file, line }: Required<Annotation>) {
  return { path: file, start_line: line, end_line: line, annotation_level: LEVELS[level], title, message }
}
