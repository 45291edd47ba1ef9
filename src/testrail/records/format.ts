// The stored form of a build record: compressed JSON. Only add to it, and treat what is read as untrusted.

import { gunzipSync, gzipSync } from 'node:zlib'
import { UserError } from '../../lib/errors.js'
import { fields, type Fields, isObject, numberOrZero, objects, text, texts } from '../../lib/json.js'
import { truncateEnd, truncateMiddle } from '../../lib/text/cut.js'
import type { BuildRecord, CaseIndex, RecordedResult, RecordedTest } from '../../model/build-record.js'
import { RECENT_BUILDS } from '../../model/build-summary.js'
import type { Build } from '../../model/build.js'
import type { UnsteadyTests } from '../../model/history.js'
import type { Priority } from '../../model/mapping.js'
import { toReadingProblem } from '../../model/safeguard.js'
import { isFailure } from '../../model/test.js'
import { savedTest, toBuild } from '../../read/saved-report.js'
import { toPostedRun } from './posted-runs.js'

const FORMAT = 'railgate-build-record'
const VERSION = 1
export const MAX_RECORD_BYTES = 64 * 2 ** 20
const MAX_JSON_BYTES = 400 * 2 ** 20
/** Half the time of the default level, for a slightly larger file. */
const COMPRESSION_LEVEL = 3
const MAX_MESSAGE = 1000
const MAX_DETAILS = 4000
/** The traces of further failures are only in their results. */
const MAX_FAILURES_WITH_DETAILS = 500

/** A record is stored in TestRail and on disk, and never changes. */
const encoded = new WeakMap<BuildRecord, Buffer>()

export function encodeRecord(record: BuildRecord): Buffer {
  const bytes = encoded.get(record) ?? gzipSync(toJson(record), { level: COMPRESSION_LEVEL })
  encoded.set(record, bytes)
  return bytes
}

function toJson({ tests, ...record }: BuildRecord): string {
  let failures = 0
  const saved = tests.map(each => testJson(each, isFailure(each.test) && ++failures <= MAX_FAILURES_WITH_DETAILS))
  return JSON.stringify({ format: FORMAT, version: VERSION, ...record, tests: saved })
}

function unlessEmpty<T>(items: T[] | undefined): T[] | undefined {
  return items?.length ? items : undefined
}

/** Has the keys of a test in report.json, without the empty ones. */
function testJson({ test, link, job }: RecordedTest, withDetails: boolean): object {
  const { quarantined, known, priority, isDefaultPriority, configurations, caseFields } = test.earlier?.ruled ?? {}
  return {
    name: test.name,
    classname: test.classname || undefined,
    suite: unlessEmpty(test.suite),
    status: test.status,
    durationMs: Math.round(test.durationMs) || undefined,
    flaky: test.flaky || undefined,
    message: truncateEnd(test.message, MAX_MESSAGE) || undefined,
    details: (withDetails && truncateMiddle(test.details, MAX_DETAILS)) || undefined,
    file: test.file,
    line: test.line,
    inRepository: test.inRepository,
    repositoryFile: test.repositoryFile,
    standsFor: test.standsFor,
    needsNoCase: test.needsNoCase,
    outsideTest: test.outsideTest,
    tags: unlessEmpty(test.tags),
    properties: unlessEmpty(test.properties.filter(({ name }) => !name.startsWith('testrail_'))),
    attachments: unlessEmpty(test.attachments.map(({ name }) => ({ name }))),
    quarantined: quarantined || undefined,
    known,
    ruled: (priority ?? configurations ?? caseFields) && { priority, isDefaultPriority, configurations, caseFields },
    cases: link?.cases ?? unlessEmpty(test.earlier?.cases),
    linked: link && true,
    unmapped: link?.unmapped || undefined,
    casePriority: link?.priority,
    caseTypes: link?.caseTypes,
    testId: link?.testId,
    postedAs: link?.postedAs,
    alreadyPassed: link?.alreadyPassed,
    job,
  }
}

/** Throws a UserError that completes the sentence "The record …". */
export function decodeRecord(bytes: Uint8Array): BuildRecord {
  const saved = parse(bytes)
  if (saved.format === FORMAT && numberOrZero(saved.version) > VERSION)
    throw new UserError('was written by a newer Railgate. Use the same version in all jobs')
  if (saved.format !== FORMAT || saved.version !== VERSION || !Array.isArray(saved.tests))
    throw new UserError('is damaged')
  const build = toBuild(fields(saved.build))
  return {
    command: saved.command === 'start' || saved.command === 'finish' ? saved.command : 'report',
    createdAt: numberOrZero(saved.createdAt),
    build,
    files: text(saved.files),
    target: text(saved.target),
    runIds: texts(saved.runIds).map(numberOrZero),
    suiteIds: texts(saved.suiteIds).map(numberOrZero),
    lastResultId: numberOrZero(saved.lastResultId),
    results: objects(saved.results).map(toRecordedResult),
    postedRuns: objects(saved.postedRuns).map(toPostedRun),
    isUploaded: saved.isUploaded === true,
    problems: objects(saved.problems).flatMap(toReadingProblem),
    tests: objects(saved.tests).map(each => toRecordedTest(each, build)),
    priorities: objects(saved.priorities).map(toPriority),
    earlierBuilds: objects(saved.earlierBuilds).slice(0, RECENT_BUILDS).map(toUnsteadyTests),
    caseIndex: isObject(saved.caseIndex) ? toCaseIndex(saved.caseIndex) : undefined,
  }
}

function toPriority({ id, name, shortName }: Fields): Priority {
  return { id: numberOrZero(id), name: text(name), shortName: text(shortName) || undefined }
}

function toRecordedResult({ runId, caseId, statusId, isSkip }: Fields): RecordedResult {
  return {
    runId: numberOrZero(runId),
    caseId: numberOrZero(caseId),
    statusId: numberOrZero(statusId),
    isSkip: isSkip === true,
  }
}

function parse(bytes: Uint8Array): Fields {
  try {
    return fields(JSON.parse(gunzipSync(bytes, { maxOutputLength: MAX_JSON_BYTES }).toString()))
  } catch {
    return {}
  }
}

export function toRecordedTest(saved: Fields, build: Build): RecordedTest {
  const test = savedTest(saved, build)
  test.inRepository = saved.inRepository === true
  test.attachments = objects(saved.attachments).map(({ name }) => ({ name: text(name) }))
  const link = {
    cases: texts(saved.cases).map(numberOrZero),
    unmapped: saved.unmapped === true,
    priority: text(saved.casePriority) || undefined,
    ...(saved.caseTypes !== undefined && { caseTypes: texts(saved.caseTypes) }),
    testId: numberOrZero(saved.testId) || undefined,
    postedAs: text(saved.postedAs) || undefined,
    ...(saved.alreadyPassed === true && { alreadyPassed: true }),
  }
  return { test, link: saved.linked ? link : undefined, job: text(saved.job) || undefined }
}

function toCaseIndex({ suiteId, readAt, since, tests, caseIds }: Fields): CaseIndex {
  return {
    suiteId: numberOrZero(suiteId),
    readAt: numberOrZero(readAt),
    since: numberOrZero(since),
    tests: texts(tests),
    caseIds: texts(caseIds).map(numberOrZero),
  }
}

export function toUnsteadyTests({ failing, flaky, steady }: Fields): UnsteadyTests {
  return { failing: texts(failing), flaky: texts(flaky), steady: texts(steady) }
}
