/** A busy server can process about 1,000 rows before a gateway times out. */
const MAX_ROWS = 1000
const ENVELOPE_BYTES = 16

/** Splits rows into batches of at most `maxBytes` of JSON. A row that exceeds the limit gets its own batch. */
export function inBatches<T extends { body: object }>(rows: T[], maxBytes: number, maxRows = MAX_ROWS): T[][] {
  const batches: T[][] = []
  let batch: T[] = []
  let bytes = Infinity
  for (const row of rows) {
    const size = Buffer.byteLength(JSON.stringify(row.body)) + 1
    if (bytes + size > maxBytes || batch.length === maxRows) {
      batches.push((batch = []))
      bytes = ENVELOPE_BYTES
    }
    batch.push(row)
    bytes += size
  }
  return batches
}

/** Splits alternately, so that consecutive bad rows do not make an entire half look bad. */
export function halves<T>(rows: T[]): T[][] {
  return [0, 1].map(half => rows.filter((_, index) => index % 2 === half))
}
