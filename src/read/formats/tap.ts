import type { Parser, Result } from 'tap-parser'
import { fields, numberOrZero } from '../../lib/json.js'
import { count } from '../../lib/text/words.js'
import { isFailure, newTest, type Test } from '../../model/test.js'
import type { Format } from '../format.js'
import { SCRIPT_FILE } from './junit-run.js'
import { outsideError, withRunFailure } from './run-failure.js'
import { fromComments, fromYaml } from './tap-diagnostics.js'
import { streamsIn } from './tap-streams.js'

/** A stream or a subtest. */
interface Level {
  parser: Parser
  points: Point[]
  /** A subtest that no test point has closed yet. */
  open?: Level
}

interface Point {
  result: Result
  number: number
  subtest?: Level
  commentsBefore: string[]
  commentsAfter: string[]
  /** tape names a test in a comment, and gives each of its assertions a point. */
  heading?: string
}

const TAPE_SUMMARY = /^# tests \d+\r?\n# pass {2}\d+/m
const OWN_COMMENT = /^(?:Subtest\b|Looks like you |test count\()/

export const tap: Format<'tap'> = {
  name: 'TAP',
  kind: 'tap',
  recognizes: () => true,
  async read(doc) {
    const { Parser } = await import(/* webpackChunkName: 'on-demand' */ 'tap-parser')
    const isTape = TAPE_SUMMARY.test(doc.text)
    const tests = streamsIn(doc.text).flatMap(({ lines, script }) => {
      const level = follow(new Parser(), isTape)
      for (const line of lines) level.parser.write(`${line}\n`)
      level.parser.end()
      const found = streamTests(level, script ? [script] : [])
      for (const test of found) {
        test.file ??= script
        test.groups = test.suite.filter(name => name !== script && !SCRIPT_FILE.test(name))
      }
      return found
    })
    return withRunFailure(numberDuplicates(tests), countsUnlistedFailure(doc.text))
  },
}

/** Node.js and tape end with totals in comments. Some tools count a failing TODO there, which has a test point. */
function countsUnlistedFailure(text: string): boolean {
  const totals = /^# pass +\d+\s*$/m.test(text) ? Array.from(text.matchAll(/^# (?:fail|cancelled) +(\d+)\s*$/gm)) : []
  return totals.reduce((sum, [, failed]) => sum + Number(failed), 0) > (text.match(/^ *not ok\b/gm)?.length ?? 0)
}

function follow(parser: Parser, isTape: boolean): Level {
  const level: Level = { parser, points: [] }
  let comments: string[] = []
  let heading: string | undefined
  parser.on('child', (child: Parser) => (level.open = follow(child, isTape)))
  parser.on('comment', (line: string) => {
    const comment = line.replace(/^\s*# ?/, '').trimEnd()
    if (isTape) heading = comment
    else if (!OWN_COMMENT.test(comment)) comments.push(comment)
  })
  parser.on('assert', (result: Result) => {
    const commentsBefore = comments
    comments = []
    const number = result.id || level.points.length + 1
    level.points.push({ result, number, subtest: level.open, commentsBefore, commentsAfter: comments, heading })
    level.open = undefined
  })
  return level
}

function streamTests(level: Level, suite: string[]): Test[] {
  const { bailedOut, failures, planEnd, planComment } = level.parser
  const tests = levelTests(level, suite)
  if (bailedOut) {
    tests.push(errorTest('Bail out!', bailedOut === true ? 'The run was aborted.' : bailedOut.trim(), suite))
  } else if (failures.length && !tests.some(isFailure)) {
    tests.push(errorTest('Test plan', 'The numbers of the tests repeat, or lie outside the plan.', suite))
  } else if (planEnd === 0 && planComment && !tests.length) {
    const message = planComment.replace(/^skip\S*\s*/i, '')
    tests.push(newTest({ name: 'All tests', ...within(suite), status: 'skipped', message }))
  }
  return tests
}

function levelTests({ parser, points, open }: Level, suite: string[]): Test[] {
  const tests = points
    .flatMap(point => pointTests(point, suite))
    .concat(open ? levelTests(open, open.parser.name ? [...suite, open.parser.name] : suite) : [])
  if (parser.root.bailedOut) return tests
  const planned = parser.planEnd - parser.planStart + 1
  // The parser generates a missing plan. That is harmless for an empty subtest, but would hide an empty stream.
  if (parser.planStart === -1 || (parser.syntheticPlan && !parser.parent)) {
    tests.push(errorTest('Test plan', `The output ends after ${count(points.length, 'test')} without a plan.`, suite))
  } else if (planned !== points.length) {
    tests.push(errorTest('Test plan', `Planned ${count(planned, 'test')}, but ${points.length} ran.`, suite))
  }
  return tests
}

function pointTests(point: Point, suite: string[]): Test[] {
  const own = toTest(point, point.heading ? [...suite, point.heading] : suite)
  const { type, failureType = 'subtestsFailed' } = fields(point.result.diag)
  const inner = point.subtest ? levelTests(point.subtest, [...suite, own.name]) : []
  if (!inner.length) return type === 'suite' && own.status === 'passed' ? [] : [own]
  if (point.result.todo) {
    return inner.map(test => (isFailure(test) ? { ...test, status: 'skipped', message: own.message } : test))
  }
  const isExplained = failureType === 'subtestsFailed' && inner.some(isFailure)
  return isFailure(own) && !isExplained ? inner.concat(outsideError(own)) : inner
}

function toTest({ result, number, commentsBefore, commentsAfter }: Point, suite: string[]): Test {
  const { ok, skip, todo } = result
  const test = newTest({
    name: result.name || `Test ${number}`,
    ...within(suite),
    status: ok ? 'passed' : 'failed',
    durationMs: Math.max(0, numberOrZero(result.time)),
  })
  const yaml = fields(result.diag)
  if (!ok) Object.assign(test, result.diag ? fromYaml(yaml) : fromComments(commentsAfter))
  if (skip) return { ...test, status: 'skipped', message: skip === true ? '' : skip }
  if (todo && !ok) return { ...test, status: 'skipped', message: todo === true ? 'TODO' : `TODO: ${todo}` }
  if (ok) return test
  // Node.js reports a crashed file as a test, after the file's output.
  if ('exitCode' in yaml && commentsBefore.length) {
    const message = commentsBefore.find(line => /^\w*Error\b/.test(line)) ?? test.message
    return outsideError({ ...test, message, details: commentsBefore.join('\n') })
  }
  if ('exitCode' in yaml) return outsideError(test)
  return yaml.failureType === 'hookFailed' ? { ...test, status: 'error' } : test
}

function errorTest(name: string, message: string, suite: string[]): Test {
  return outsideError({ name, ...within(suite), message })
}

function within(suite: string[]): Pick<Test, 'suite' | 'classname'> {
  return { suite, classname: suite.join('.') }
}

/** TAP has no retries, so test points with the same name are different tests. */
function numberDuplicates(tests: Test[]): Test[] {
  const uses = new Map<string, number>()
  for (const test of tests) {
    const key = `${test.classname}\0${test.name}`
    const use = (uses.get(key) ?? 0) + 1
    uses.set(key, use)
    if (use > 1) test.name += ` (${use})`
    test.title = test.name
  }
  return tests
}
