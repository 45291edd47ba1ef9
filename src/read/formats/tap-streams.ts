import { MAX_DEPTH, tooDeep } from '../format.js'
import { plainText } from '../plain-text.js'

interface Stream {
  lines: string[]
  /** The script that printed the stream, if `prove -v` reports it. */
  script?: string
}

interface Progress extends Stream {
  points: number
  planned?: number
  hasFirstPoint?: boolean
  /** Set by a plan that follows the tests, or by "Bail out!". */
  ended?: boolean
}

const VERSION = /^TAP version \d+$/
const PLAN = /^1\.\.(\d+)\s*(?:#|$)/
const POINT = /^(?:not )?ok(?: (\d+))?(?: |$)/
const BAIL_OUT = /^Bail out!/i
const NESTED = /^ *(?:# Subtest|(?:not )?ok(?: |$))/
const MARKER = /^ *(?:---|\.\.\.|1\.\.\d+|TAP version \d+)\s*$/
const PROVE_HEADING = /^(?:\[[\d:]+\] )?([^\s#]\S*\.\w+) \.{2,} ?(?:skipped: (.*))?$/

/** Splits the output of several scripts, because a TAP parser ignores everything after the first one ends. */
export function streamsIn(text: string): Stream[] {
  let stream: Progress = { lines: [], points: 0 }
  const streams = [stream]
  for (const line of linesOf(text)) {
    if (NESTED.test(line) && line.search(/\S/) > 4 * MAX_DEPTH) throw tooDeep('subtests')
    // Skip prove's summary line for a script.
    if (stream.script && isFull(stream) && /^ok(?: +\d+ ms.*)?$/.test(line)) continue
    const [, script, skipReason] = PROVE_HEADING.exec(line) ?? []
    if (script || startsAnother(line, stream)) streams.push((stream = { lines: [], points: 0, script }))
    add(skipReason === undefined ? line : `1..0 # SKIP ${skipReason}`, stream)
  }
  return streams.filter(
    ({ lines, script }) => script ?? lines.some(line => [PLAN, NESTED, BAIL_OUT, VERSION].some(is => is.test(line))),
  )
}

/** The parser misses colored lines and markers with trailing spaces, and stops at line endings other than LF. */
function linesOf(text: string): string[] {
  const lines = text.replace(/[\u2028\u2029]/g, ' ').split(/\r*\n|\r/)
  return lines.map(plainText).map(line => (MARKER.test(line) ? line.trimEnd() : line))
}

function startsAnother(line: string, stream: Progress): boolean {
  const hasPlan = stream.planned !== undefined
  if (VERSION.test(line)) return hasPlan || stream.points > 0
  if (PLAN.test(line)) return hasPlan
  if (stream.ended) return NESTED.test(line) || BAIL_OUT.test(line)
  if (line.startsWith('# Subtest')) return isFull(stream)
  return Boolean(stream.hasFirstPoint) && POINT.exec(line)?.[1] === '1'
}

function add(line: string, stream: Progress): void {
  const point = POINT.exec(line)
  const plan = PLAN.exec(line)
  stream.lines.push(line)
  if (point) stream.points++
  if (point?.[1] === '1') stream.hasFirstPoint = true
  if (plan) stream.planned = Number(plan[1])
  if (BAIL_OUT.test(line) || (plan && (stream.points > 0 || stream.planned === 0))) stream.ended = true
}

function isFull({ points, planned = Infinity }: Progress): boolean {
  return points >= planned
}
