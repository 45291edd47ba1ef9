import { chunk } from '../../lib/collections.js'
import type { Report, ReportedTest } from '../../model/report.js'

const TESTS_A_PIECE = 500
const NEW_LINE = '\n    '
const [LINE_FEED, SPACE] = [0x0a, 0x20]

/** A report is saved again once it has its links, and may be printed too. Its tests, the bulk of it, stay the same. */
const written = new WeakMap<ReportedTest[], Buffer[]>()

/** One test a line, which suits grep and diff, and never the whole report in one string. */
export function* jsonPieces({ tests, ...rest }: Report): Generator<Buffer> {
  yield Buffer.from(`${JSON.stringify(rest, null, 2).slice(0, -'\n}'.length)},\n  "tests": [`)
  yield* testPieces(tests)
  yield Buffer.from('\n  ]\n}\n')
}

/** The same on one line. Printing comes last, so it uses up what was kept. */
export function* jsonLinePieces({ tests, ...rest }: Report): Generator<Buffer> {
  yield Buffer.from(`${JSON.stringify(rest).slice(0, -1)},"tests":[`)
  const pieces = [...testPieces(tests)]
  written.delete(tests)
  for (const piece of pieces) yield blankLineFeeds(piece)
  yield Buffer.from(']}')
}

function* testPieces(tests: ReportedTest[]): Generator<Buffer> {
  const pieces = written.get(tests) ?? []
  written.set(tests, pieces)
  for (const [index, batch] of chunk(tests, TESTS_A_PIECE).entries()) {
    yield (pieces[index] ??= Buffer.from(
      batch.map((test, at) => (index || at ? ',' : '') + NEW_LINE + JSON.stringify(test)).join(''),
    ))
  }
}

function blankLineFeeds(piece: Buffer): Buffer {
  for (let at = piece.indexOf(LINE_FEED); at >= 0; at = piece.indexOf(LINE_FEED, at)) piece[at] = SPACE
  return piece
}
