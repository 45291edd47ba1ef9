import { chunk } from '../../lib/collections.js'
import type { Report, ReportedTest } from '../../model/report.js'

const TESTS_PER_PIECE = 500
const NEW_LINE = '\n    '
const [LINE_FEED, SPACE] = [0x0a, 0x20]

/**
 * Caches the serialised tests. A report is saved again after it gets its links, and may also be printed, but its tests,
 * which are most of its size, do not change.
 */
const cache = new WeakMap<ReportedTest[], Buffer[]>()

/** Writes one test per line, which suits grep and diff. Never builds the entire report as one string. */
export function* jsonPieces({ tests, ...rest }: Report): Generator<Buffer> {
  yield Buffer.from(`${JSON.stringify(rest, null, 2).slice(0, -'\n}'.length)},\n  "tests": [`)
  yield* testPieces(tests)
  yield Buffer.from('\n  ]\n}\n')
}

/** Writes the report on a single line. Printing is the last use, so this modifies and drops the cached buffers. */
export function* jsonLinePieces({ tests, ...rest }: Report): Generator<Buffer> {
  yield Buffer.from(`${JSON.stringify(rest).slice(0, -1)},"tests":[`)
  const pieces = [...testPieces(tests)]
  cache.delete(tests)
  for (const piece of pieces) yield blankLineFeeds(piece)
  yield Buffer.from(']}')
}

function* testPieces(tests: ReportedTest[]): Generator<Buffer> {
  const pieces = cache.get(tests) ?? []
  cache.set(tests, pieces)
  for (const [index, batch] of chunk(tests, TESTS_PER_PIECE).entries()) {
    yield (pieces[index] ??= Buffer.from(
      batch.map((test, at) => (index || at ? ',' : '') + NEW_LINE + JSON.stringify(test)).join(''),
    ))
  }
}

function blankLineFeeds(piece: Buffer): Buffer {
  for (let at = piece.indexOf(LINE_FEED); at >= 0; at = piece.indexOf(LINE_FEED, at)) piece[at] = SPACE
  return piece
}
