import { UserError } from '../../lib/errors.js'
import type { KnownFailures } from '../../map/known-failures.js'
import { FOOTER } from '../../model/stored-text.js'
import { isFailure } from '../../model/test.js'
import type { Named, Result, Run, RunTest } from '../api.js'
import { footerOf, readFooter } from '../results/comment.js'
import { markFingerprint } from '../results/fingerprint.js'
import { PostedResults } from '../results/posted-results.js'
import { Poster } from '../results/poster.js'
import { requiredResultFields, type ResultRow } from '../results/rows.js'
import { readRun } from '../runs/run-contents.js'
import type { Session } from '../session.js'
import { fitBlocks } from '../text/fit-blocks.js'
import { fitList } from '../text/limits.js'
import { type Block, readBlocks } from '../text/rich-text.js'
import { recordedFailureMeets, recordedFailures } from './recorded-failures.js'

/** The analysis result for one failed test. */
export interface AnalyzedFailure {
  runId: number
  testId: number
  caseId: number
  title: string
  outcome: 'marked' | 'already-marked' | 'expired' | 'unknown' | 'refused'
  /** The location of the matching entry. */
  entry?: string
  status?: string
  defects?: string
}

interface Analysis {
  session: Session
  known: KnownFailures
  statuses: Map<string, Named>
}

/** Adds a result to each test whose latest result is a known failure that is not marked as known yet. */
export async function analyzeRun(run: Run, analysis: Analysis): Promise<AnalyzedFailure[]> {
  const { session } = analysis
  const { tests, results } = await readRun(session, run)
  const withStatus = results.filter(result => result.status_id).sort((a, b) => a.id - b.id)
  const latest = new Map(withStatus.map(result => [result.test_id, result]))

  const findings: AnalyzedFailure[] = []
  const marks = new Map<ResultRow, AnalyzedFailure>()

  for (const runTest of tests) {
    const result = latest.get(runTest.id)
    if (!result || !isFailure(readFooter(result))) continue
    const verdict = classify(runTest, result, analysis)
    const finding = { runId: run.id, testId: runTest.id, caseId: runTest.case_id, title: runTest.title, ...verdict }
    findings.push(finding)
    if (finding.outcome !== 'marked') continue
    const row = markOf(result, finding, analysis)
    const required = await requiredResultFields(session, result)
    marks.set({ ...row, body: { ...required, ...row.body } }, finding)
  }
  if (marks.size && !session.job.settings.dryRun) await post(marks, run, session)
  return findings
}

function classify(
  runTest: RunTest,
  result: Result,
  { known }: Analysis,
): Pick<AnalyzedFailure, 'outcome' | 'entry' | 'status' | 'defects'> {
  const earlier = readFooter(result).known
  if (earlier) return { outcome: 'already-marked', defects: earlier.defects }

  const matches = recordedFailures(runTest, result).map(recorded =>
    known.match(recorded.test, condition => recordedFailureMeets(recorded, condition)),
  )
  const entries = matches.flatMap(match => match?.entry ?? [])
  if (entries.length < matches.length) return { outcome: 'unknown' }
  const expired = matches.find(match => match?.expired)
  if (expired) return { outcome: 'expired', entry: expired.entry.at, defects: expired.entry.defects }

  const defects = [...new Set(entries.flatMap(entry => entry.defects ?? []))].join(', ') || undefined
  return { outcome: 'marked', entry: entries[0]?.at, status: entries[0]?.status?.name, defects }
}

/** The new result becomes the test's latest, so it repeats the failure data that later jobs read. */
function markOf(failure: Result, finding: AnalyzedFailure, { session, statuses }: Analysis): ResultRow {
  const { caseId, entry, defects } = finding
  const { status, durationMs, quarantined } = readFooter(failure)
  const fingerprint = markFingerprint(failure)
  const recorded = readBlocks(failure.comment ?? '')
  const code = recorded.filter(({ kind }) => kind === 'code')
  const blocks: Block[] = [
    { kind: 'text', text: `Known failure${defects ? ` ${defects}` : ''}, listed at ${entry}.` },
    {
      kind: 'code',
      text: (code.length ? code : recorded)
        .map(({ text }) => text)
        .join('\n')
        .trim(),
    },
  ]
  const footer = footerOf([
    `${Math.round(durationMs)} ${FOOTER.duration}`,
    status,
    quarantined && FOOTER.quarantined,
    FOOTER.known,
    fingerprint,
  ])
  const comment = fitBlocks(session.text, { blocks, footer }, session.job.settings.maxComment)
  const body = {
    case_id: caseId,
    status_id: statuses.get(finding.status ?? '')?.id ?? failure.status_id,
    defects: fitList(defects ?? failure.defects ?? '', { field: 'the defects' }, session) || undefined,
    comment,
  }
  return { caseId, tests: [], fingerprint, body, attachments: [] }
}

async function post(marks: Map<ResultRow, AnalyzedFailure>, run: Run, session: Session): Promise<void> {
  if (run.is_completed) {
    throw new UserError(
      `The run R${run.id} "${run.name}" is closed, so results cannot be added. Analyze a run before it is closed, or set dry-run.`,
    )
  }
  const poster = new Poster(session, new PostedResults(session.client, run.id), rows => Promise.resolve(rows))
  await poster.post([...marks.keys()])
  for (const [row, finding] of marks) {
    const reason = poster.rejected.get(row)
    if (reason === undefined) continue
    finding.outcome = 'refused'
    session.problems.notSent(`C${row.caseId} was not marked as a known failure: ${reason}.`, 'rejected results')
  }
}
