import { addTo, groupBy } from '../../lib/collections.js'
import { fields, type Fields, numberOrZero, objects, text } from '../../lib/json.js'
import { count, firstLine } from '../../lib/text/words.js'
import type { Build } from '../../model/build.js'
import type { KnownFailure } from '../../model/mapping.js'
import type { Problem } from '../../model/problem.js'
import type { CaseLink } from '../../model/recording.js'
import { isFailure, newTest, type Test } from '../../model/test.js'
import { savedTest } from '../../read/saved-report.js'
import type { Result, Run, RunTest } from '../api.js'
import { readFooter } from '../results/comment.js'
import { fingerprintIn, markFingerprint } from '../results/fingerprint.js'
import { listTests } from './run-tests.js'
import type { Session } from '../session.js'
import { firstCodeBlock, unwrap } from '../text/rich-text.js'
import { unpack } from '../legacy/parcels.js'
import { currentReceipts, missingResults, type Receipt, staleResults, toReceipt } from '../shared/receipts.js'

export interface RunContents {
  run: Run
  tests: RunTest[]
  results: Result[]
}

/** A test that a run holds, with the run's tests that stand for it. */
interface RecordedTest {
  test: Test
  places: RunTest[]
  unmapped: boolean
}

interface Entry {
  result: Result
  place: RunTest
  parcel: Fields | undefined
  /** What `analyze` said of it later. */
  known?: KnownFailure
}

/** Rebuilds the tests of this build from the results in its runs. */
export function recordedTests(
  runs: RunContents[],
  build: Build,
  runWasGiven: boolean,
): { tests: RecordedTest[]; problems: Problem[] } {
  const places = new Map(runs.flatMap(({ tests }) => tests.map(place => [place.id, place] as const)))
  const entries = runs
    .flatMap(({ results }) => results)
    .sort((a, b) => a.id - b.id)
    .flatMap((result): Entry[] => {
      const place = places.get(result.test_id)
      return place ? [{ result, place, parcel: unpack(result.comment) }] : []
    })
  noteMarks(entries)
  const parts = groupBy(
    entries.filter(({ parcel }) => parcel),
    ({ parcel }) => text(parcel?.part),
  )
  const receipts = [...parts].flatMap(([part, own]) => {
    const last = own.findLast(({ parcel }) => parcel?.receipt)
    return last ? toReceipt(part, fields(last.parcel?.receipt)) : []
  })
  const current = currentReceipts(receipts, build, runWasGiven)

  const claimed = new Set(entries.filter(({ parcel, result }) => parcel && result.status_id).map(({ place }) => place))
  const others = new Map(
    entries.filter(({ place, result }) => result.status_id && !claimed.has(place)).map(entry => [entry.place, entry]),
  )
  const tests = [
    ...latestOf(current, receipt => testsOfPart(parts.get(receipt.part) ?? [], build)),
    ...Array.from(others.values(), entry => fromStatus(entry, build)),
  ]

  const problems = [...missingResults(current), ...staleResults(current, build)]
  const unfinished = unfinishedResults(parts, receipts)
  if (unfinished && !problems.length) {
    const message = `${count(unfinished, 'result comes', 'results come')} from a shard or stage that did not finish its upload. Run it again, and then finish.`
    problems.push({ level: 'error', kind: 'missing', message })
  }
  return { tests, problems }
}

function noteMarks(entries: Entry[]): void {
  const plain = new Map(
    entries.flatMap(({ parcel, result }) => (parcel ? [] : [[fingerprintIn(result.comment), result]])),
  )
  if (!plain.size) return
  for (const entry of entries) {
    const mark = plain.get(markFingerprint(entry.result))
    if (mark) entry.known = readFooter(mark).known
  }
}

/** A job that reported a test twice, in two steps or after a retry, is taken at its later word. */
function latestOf(receipts: Receipt[], testsOf: (receipt: Receipt) => RecordedTest[]): RecordedTest[] {
  const latest = new Map<string, RecordedTest[]>()
  for (const receipt of receipts) {
    const keyOf = ({ test, places }: RecordedTest) =>
      JSON.stringify([
        receipt.slot,
        test.classname,
        test.name,
        test.suite,
        test.properties,
        places[0]?.case_id ?? test.earlier?.cases?.[0],
      ])
    for (const [key, namesakes] of groupBy(testsOf(receipt), keyOf)) latest.set(key, namesakes)
  }
  return [...latest.values()].flat()
}

function testsOfPart(entries: Entry[], build: Build): RecordedTest[] {
  const byTest = new Map<number, { saved: Fields; entry?: Entry }[]>()
  for (const entry of entries) {
    for (const saved of objects(entry.parcel?.tests)) addTo(byTest, numberOrZero(saved.index), { saved, entry })
  }
  const receipt = fields(entries.findLast(({ parcel }) => parcel?.receipt)?.parcel?.receipt)
  const loose = [...objects(receipt.tests), ...entries.flatMap(({ parcel }) => objects(parcel?.loose))]
  for (const saved of loose) addTo(byTest, numberOrZero(saved.index), { saved })

  return Array.from(byTest.values(), copies => {
    const { saved = {}, entry } = copies[0] ?? {}
    const isMarked = isFailure({ status: text(saved.status) }) && entry?.known
    const test = savedTest(isMarked ? { ...saved, known: entry.known } : saved, build)
    test.inRepository = saved.inRepository === true
    test.attachments = entry ? objects(saved.attachments).map(({ name }) => ({ name: text(name) })) : []
    // The trace is in the comment already, and would double the parcel.
    if (isFailure(test) && objects(entry?.parcel?.tests).length === 1)
      test.details = firstCodeBlock(entry?.result.comment ?? '')
    return {
      test,
      places: [...new Set(copies.flatMap(copy => copy.entry?.place ?? []))],
      unmapped: saved.unmapped === true,
    }
  })
}

/** A result that a person, another tool or a plain `report` added. */
function fromStatus({ result, place }: Entry, build: Build): RecordedTest {
  const comment = result.comment ?? ''
  const { status, flaky, durationMs, quarantined, known } = readFooter(result)
  const details = firstCodeBlock(comment) || unwrap(comment)
  const test = newTest({
    name: place.title,
    status,
    flaky,
    durationMs,
    earlier: { build, ruled: { quarantined, known } },
    ...(isFailure({ status }) && { message: firstLine(details), details }),
  })
  return { test, places: [place], unmapped: false }
}

/** Results without a receipt, on cases that no finished part has reported since. */
function unfinishedResults(parts: Map<string, Entry[]>, receipts: Receipt[]): number {
  const finished = new Set(receipts.map(({ part }) => part))
  const lastFinished = new Map<RunTest, number>()
  for (const part of finished) {
    for (const { place, result } of parts.get(part) ?? [])
      lastFinished.set(place, Math.max(result.id, lastFinished.get(place) ?? 0))
  }
  const open = [...parts].flatMap(([part, entries]) => (finished.has(part) ? [] : entries))
  return open.filter(({ place, result }) => result.id > (lastFinished.get(place) ?? 0)).length
}

export async function readRun(session: Session, run: Run): Promise<RunContents> {
  const [tests, results] = await Promise.all([
    listTests(session, run),
    session.client.list<Result>(`get_results_for_run/${run.id}`, {}, { inOrder: true }),
  ])
  return { run, tests, results }
}

export function toLink({ test, places, unmapped }: RecordedTest, { priorities }: Session): CaseLink {
  const cases = places.length ? places.map(place => place.case_id) : (test.earlier?.cases ?? [])
  // The catch-all case lends its tests no priority.
  const priority = unmapped ? undefined : priorities.find(({ id }) => places.some(place => place.priority_id === id))
  return { cases, priority: priority?.name, testId: places[0]?.id, unmapped }
}
