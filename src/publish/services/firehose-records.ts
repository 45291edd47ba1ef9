import { randomUUID } from 'node:crypto'
import { truncateMiddle } from '../../lib/text/cut.js'
import type { Report, ReportedTest } from '../../model/report.js'
import { buildFields } from './build-fields.js'

const RECORD_BYTES = 1000 * 1024
const BATCH_BYTES = 4 * 1024 * 1024
const BATCH_RECORDS = 500

/** One line of JSON for each result, in batches that Firehose takes. */
export function* batchesOf(report: Report): Generator<Buffer[]> {
  const build = buildFields(report)
  const batchId = randomUUID()
  let batch: Buffer[] = []
  let bytes = 0
  for (const [index, test] of report.tests.entries()) {
    const record = fitted({ event: 'test_result', id: `${batchId}-${index}`, ...build, ...testFields(test) })
    if (batch.length === BATCH_RECORDS || bytes + record.length > BATCH_BYTES) {
      yield batch
      batch = []
      bytes = 0
    }
    batch.push(record)
    bytes += record.length
  }
  if (batch.length > 0) yield batch
}

function testFields(test: ReportedTest) {
  return {
    name: test.name,
    classname: test.classname,
    suite: test.suite,
    status: test.status,
    duration_ms: test.durationMs,
    flaky: test.flaky,
    retries: test.attempts.length,
    priority: test.priority,
    case_ids: test.cases,
    tags: test.tags,
    file: test.file ?? null,
    message: test.message,
    details: test.details,
  }
}

/** Shortens the longest texts and lists until the record fits. */
function fitted(record: object): Buffer {
  let line = Buffer.from(`${JSON.stringify(record)}\n`)
  for (let most = RECORD_BYTES / 2; line.length > RECORD_BYTES; most = Math.floor(most / 2)) {
    const shorten = (_: string, value: unknown): unknown => {
      if (typeof value === 'string') return truncateMiddle(value, most)
      return Array.isArray(value) ? value.slice(0, most) : value
    }
    line = Buffer.from(`${JSON.stringify(record, shorten)}\n`)
  }
  return line
}
