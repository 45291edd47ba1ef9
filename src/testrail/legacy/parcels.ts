// Each result of a shard or stage of release 1.0 ends in a "parcel": `{ part, tests, loose, receipt }`. `part` names the
// report that wrote it, `loose` are tests without a result, and the `receipt` on the last result describes the job.

import { groupBy } from '../../lib/collections.js'
import { fields, type Fields, objects, text, texts } from '../../lib/json.js'
import type { BuildRecord, RecordedTest } from '../../model/build-record.js'
import type { Build } from '../../model/build.js'
import { FOOTER } from '../../model/stored-text.js'
import { isFailure } from '../../model/test.js'
import { toBuild } from '../../read/saved-report.js'
import type { Result, RunTest } from '../api.js'
import { toRecordedTest } from '../records/format.js'
import type { RunContents } from '../runs/run-contents.js'
import { firstCodeBlock } from '../text/rich-text.js'
import { unpackWords } from './packed.js'

const PACKING = {
  prefix: 'rgp',
  dictionary: Buffer.from(
    '"receipt":{"job":"","matrix":"","shard":"","commit":"","build":"","attempt":1,"problems":[]}"attachments":[{"name":".png"}],' +
      '"ruled":{"priority":""},"quarantined":true,"flaky":true,"unmapped":true,"message":"","tags":[""],"properties":[{"name":"project",' +
      '"value":""}],"failed""skipped""line":"inRepository":true,"file":"tests/.spec.ts"{"part":"","tests":[{"name":"test","classname":"",' +
      '"suite":[""],"status":"passed","durationMs":',
  ),
}

const PARCEL = /((?:\brgp[A-Za-z0-9]+\s+)+)(?:·|&middot;|&#183;)\s+rg[0-9a-f]{20}\s*(?:<\/p>\s*)?$/

interface Entry {
  result: Result
  runTest: RunTest
  runId: number
  parcel: Fields
}

function wordsIn({ comment }: Result): string | undefined {
  return PARCEL.exec(comment?.slice(comment.lastIndexOf(FOOTER.start)) ?? '')?.[1]
}

export function hasParcel(result: Result): boolean {
  return Boolean(wordsIn(result))
}

/** The released shards and stages as build records, and the number of results whose job did not finish its upload. */
export function readLegacyRecords(contents: RunContents[]): { records: BuildRecord[]; unfinished: number } {
  const entries = contents.flatMap(({ run, tests, results }) => {
    const runTests = new Map(tests.map(test => [test.id, test]))
    return results.flatMap(result => {
      const [runTest, words] = [runTests.get(result.test_id), wordsIn(result)]
      const parcel = words && unpackWords(words, PACKING)
      return runTest && parcel ? { result, runTest, runId: run.id, parcel } : []
    })
  })
  const parts = [
    ...groupBy(
      entries.sort((a, b) => a.result.id - b.result.id),
      ({ parcel }) => text(parcel.part),
    ).values(),
  ]
  const isFinished = (part: Entry[]) => part.some(({ parcel }) => parcel.receipt)
  // An unfinished upload does not matter once a later job has reported its cases.
  const open = new Set(
    parts
      .filter(part => !isFinished(part))
      .flat()
      .map(({ result }) => result),
  )
  const latest = new Map(
    contents
      .flatMap(({ results }) => results)
      .sort((a, b) => a.id - b.id)
      .map(result => [result.test_id, result]),
  )
  return {
    records: parts.filter(isFinished).map(toRecord),
    unfinished: [...latest.values()].filter(result => open.has(result)).length,
  }
}

function toRecord(part: Entry[]): BuildRecord {
  const last = part.findLast(({ parcel }) => parcel.receipt)
  const receipt = fields(last?.parcel.receipt)
  const [index, count] = text(receipt.shard).split('/')
  const startedAt = new Date(1000 * (last?.result.created_on ?? 0)).toISOString()
  const build = toBuild({ ...receipt, id: receipt.build, shard: { index, count }, startedAt })
  return {
    command: 'report',
    isLegacy: true,
    // Only the order of one job's reports matters.
    createdAt: last?.result.id ?? 0,
    build,
    files: '',
    target: '',
    runIds: [...new Set(part.map(({ runId }) => runId))],
    suiteIds: [],
    lastResultId: last?.result.id ?? 0,
    isUploaded: true,
    problems: texts(receipt.problems).map(message => ({ level: 'error', kind: 'results', message })),
    tests: testsOfPart(part, receipt, build),
    earlierBuilds: [],
  }
}

function testsOfPart(part: Entry[], receipt: Fields, build: Build): RecordedTest[] {
  const inResults = part.flatMap(entry => objects(entry.parcel.tests).map(saved => ({ saved, entry })))
  const loose = [...objects(receipt.tests), ...part.flatMap(({ parcel }) => objects(parcel.loose))]
  const all: { saved: Fields; entry?: Entry }[] = [...inResults, ...loose.map(saved => ({ saved }))]
  // A test of several cases is in several results.
  return Array.from(groupBy(all, ({ saved }) => saved.index).values(), copies => {
    const { saved = {}, entry } = copies[0] ?? {}
    const cases = entry ? [...new Set(copies.flatMap(copy => copy.entry?.runTest.case_id ?? []))] : saved.cases
    const hasTrace = isFailure({ status: text(saved.status) }) && objects(entry?.parcel.tests).length === 1
    const details = hasTrace ? firstCodeBlock(entry?.result.comment ?? '') : ''
    const attachments = entry && saved.attachments
    return toRecordedTest({ ...saved, cases, details, attachments, linked: true, testId: entry?.runTest.id }, build)
  })
}
