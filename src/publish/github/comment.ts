// GitHub cannot update a comment only if it is unchanged, so jobs that end together can overwrite each other. Each job
// therefore reads again after it writes, and restores what is missing from the checks, which are never overwritten.

import { setTimeout as sleep } from 'node:timers/promises'
import { jobKey } from '../../job/identity.js'
import type { Job } from '../../job/job.js'
import { GitHub, ignoreForbidden } from '../../lib/github/client.js'
import { type CurrentVerdict, type JobVerdict, worstVerdict } from '../../model/job-verdict.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { renderJobs } from '../render/markdown/jobs.js'
import { renderSummary } from '../render/markdown/summary.js'
import { OUTCOME_ICONS } from '../render/report-words.js'
import { listCheckRuns, verdictsIn } from './check-runs.js'
import {
  type Comment,
  commentToAdopt,
  findComments,
  readHeader,
  verdictsOfComment,
  writeHeader,
} from './find-comments.js'
import { commentKey, jobVerdictOf, SHARED_COMMENT } from './job-verdict.js'
import { mergeVerdicts } from './latest-verdicts.js'
import { checkName, summaryTitle } from './names.js'
import { checkedVerdict, readVerdicts, writeVerdicts } from './stored-verdicts.js'

const MAX_BYTES = { all: 65_536, stored: 30_000 }
const MAX_ROUNDS = 20
/** Longer than another job usually takes from reading the comment to writing it. */
const SETTLE_MS = 2000

interface Publication {
  github: GitHub
  job: Job
  report: Report
  own: JobVerdict
  key: string
  pullRequest: number
}

export async function publish(report: Report, context: PublishContext): Promise<PublishResult> {
  const { job, signal, progressed } = context
  const { pullRequest } = report.build
  if (!pullRequest || (!job.settings.githubToken && !mayCreate([report], job))) return {}

  const github = await GitHub.connect(context, 'pull-requests: write')
  const key = commentKey(report.build, job)
  const publication = { github, job, report, own: jobVerdictOf(report, job), key, pullRequest }
  // No other job can restore a verdict that has no check, so its own job waits and looks again.
  const needsSecondLook = key === SHARED_COMMENT && !report.checkUrl
  let isConfirming = false
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const outcome = await github.send(() => updateOnce(publication))
    if (outcome === 'not wanted' || (outcome === 'current' && (isConfirming || !needsSecondLook))) return {}
    isConfirming = outcome === 'current'
    if (!isConfirming) continue
    progressed(2 * SETTLE_MS)
    await sleep(SETTLE_MS * (1 + Math.random()), undefined, { signal })
  }
  throw new Error('other jobs kept changing it. Run the job again')
}

/** Reads before it writes, so it is safe to repeat after a lost response. */
async function updateOnce(publication: Publication): Promise<'written' | 'current' | 'not wanted'> {
  const { github, job, report, own, key, pullRequest } = publication
  const { api, repo } = github
  const { build } = report
  const fromChecks = await verdictsFromChecks(publication)
  const comments = await findComments(github, pullRequest)
  // If several jobs post at the same time, they all keep the oldest comment.
  const [kept, ...duplicates] = comments.filter(comment => readHeader(comment).key === key)
  const adoptable = commentToAdopt(comments, build, job)
  const target = kept ?? (key === SHARED_COMMENT ? undefined : adoptable)

  const stored = [kept, ...duplicates].map(comment => (comment ? storedIn(comment, publication) : []))
  const { current, history } = mergeVerdicts([...fromChecks, own], stored.flat())
  const verdicts = writeVerdicts(history, MAX_BYTES.stored)
  if (kept && versionOf(stored[0]) === versionOf(readVerdicts(verdicts, job))) {
    // The job's own comment, from before it shared one, would never be updated again.
    const outdated = key === SHARED_COMMENT ? comments.filter(each => readHeader(each).key === jobKey(build)) : []
    for (const { id } of [...duplicates, ...outdated]) {
      await api.rest.issues.deleteComment({ ...repo, comment_id: id }).catch(ignoreForbidden)
    }
    return 'current'
  }

  if (!target && !mayCreate(current, job)) return 'not wanted'
  if (await isOutdated(target, publication)) {
    job.log.info('The pull request has a newer commit, so its comment was not updated.')
    return 'not wanted'
  }
  const hidden = writeHeader(key, build) + verdicts
  const body = hidden + render(current, MAX_BYTES.all - hidden.length, publication)
  if (!target) await api.rest.issues.createComment({ ...repo, issue_number: pullRequest, body })
  else await api.rest.issues.updateComment({ ...repo, comment_id: target.id, body }).catch(ignoreDeleted)
  return 'written'
}

function mayCreate(verdicts: Pick<Report, 'verdict'>[], { settings }: Job): boolean {
  return settings.comment !== 'failure' || worstVerdict(verdicts) === 'failed'
}

function render(current: CurrentVerdict[], limit: number, { report, job, own, key }: Publication): string {
  const others = current.filter(({ id }) => id !== own.id)
  const saysAll =
    others.length < current.length && (key === SHARED_COMMENT ? others.length === 0 : worstVerdict(others) === 'passed')
  if (saysAll) return renderSummary(report, { limit, title: summaryTitle(job) })
  return renderJobs(current, report, { limit, title: key === SHARED_COMMENT ? 'Railgate' : summaryTitle(job) })
}

async function verdictsFromChecks({ github, job, report, own, key }: Publication): Promise<JobVerdict[]> {
  const name = key === SHARED_COMMENT ? undefined : checkName(job)
  if (name && !report.checkUrl) return []
  // The comment stores the verdicts too, so it can do without checks that are unavailable.
  const runs = await listCheckRuns(github, report.build.commit, name).catch((error: unknown) =>
    report.checkUrl ? ignoreForbidden(error) : undefined,
  )
  return verdictsIn(runs ?? [], job).filter(({ comment }) => comment === own.comment)
}

/** The verdicts on this build's commit. */
function storedIn(comment: Comment, { report, job }: Publication): JobVerdict[] {
  const { body = '' } = comment
  if (readHeader(comment).commit !== encodeURIComponent(report.build.commit)) return []
  const verdicts = verdictsOfComment(comment, job)
  if (verdicts || report.checkUrl || !body.includes(`### ${OUTCOME_ICONS.failed}`)) return verdicts ?? []
  const causes = ['This comment was edited, and its results were lost. Delete it, and re-run all jobs.']
  return [checkedVerdict({ id: 'lost', key: 'lost', label: 'Earlier jobs', verdict: 'failed', causes }, job)]
}

function versionOf(verdicts: JobVerdict[] = []): string {
  return String(verdicts.map(({ id, verdict }) => id + verdict).sort())
}

/** Whether writing would replace, or stand in for, the comment about a newer commit. */
async function isOutdated(comment: Comment | undefined, publication: Publication): Promise<boolean> {
  const { github, job, report, key, pullRequest } = publication
  const { build } = report
  const { commit = build.commit, order } = comment ? readHeader(comment) : {}
  // With `comment: failure`, a newer commit that passed leaves no comment.
  const mustBeHead =
    (key === SHARED_COMMENT && !job.settings.commit) || (!comment && job.settings.comment === 'failure')
  if (commit === build.commit && !mustBeHead) return false
  const pull = await github.api.rest.pulls.get({ ...github.repo, pull_number: pullRequest }).catch(ignoreForbidden)
  const head = pull?.data.head.sha
  if (head === build.commit) return false
  if (head && mustBeHead) return true
  // If neither commit is the head, the later run has the newer commit, because a re-run keeps its id.
  return commit !== build.commit && (head === commit || Number(order) > Number(build.order ?? build.id))
}

function ignoreDeleted(error: unknown): void {
  if ((error as { status?: number }).status !== 404) throw error
}
