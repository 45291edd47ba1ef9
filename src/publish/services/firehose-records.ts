import { randomUUID } from 'node:crypto'
import { truncateMiddle } from '../../lib/text/cut.js'
import type { Report, ReportedTest } from '../../model/report.js'
import { buildFields } from './build-fields.js'

const MAX_RECORD_BYTES = 1000 * 1024
const MAX_BATCH_BYTES = 4 * 1024 * 1024
const MAX_BATCH_RECORDS = 500

/** Yields one line of JSON per result, in batches within Firehose's limits. */
export function* batchesOf(report: Report): Generator<Buffer[]> {
  const build = buildFields(report)
  const batchId = randomUUID()
  let batch: Buffer[] = []
  let bytes = 0
  for (const [index, test] of report.tests.entries()) {
    const record = encodeRecord({ event: 'test_result', id: `${batchId}-${index}`, ...build, ...testFields(test) })
    if (batch.length === MAX_BATCH_RECORDS || bytes + record.length > MAX_BATCH_BYTES) {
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

/** Truncates the longest strings and arrays until the record fits. */
function encodeRecord(record: object): Buffer {
  let line = Buffer.from(`${JSON.stringify(record)}\n`)
  for (let maxLength = MAX_RECORD_BYTES / 2; line.length > MAX_RECORD_BYTES; maxLength = Math.floor(maxLength / 2)) {
    const shorten = (_: string, value: unknown): unknown => {
      if (typeof value === 'string') return truncateMiddle(value, maxLength)
      return Array.isArray(value) ? value.slice(0, maxLength) : value
    }
    line = Buffer.from(`${JSON.stringify(record, shorten)}\n`)
  }
  return line
}
