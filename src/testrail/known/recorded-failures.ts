import { firstLine } from '../../lib/text/words.js'
import { meets } from '../../map/conditions.js'
import type { Condition } from '../../model/rules.js'
import { SHARED_CASE_HEADING } from '../../model/stored-text.js'
import { newTest, type Status, type Test } from '../../model/test.js'
import type { Result, RunTest } from '../api.js'
import { automationIdOf } from '../cases/automation-id.js'
import { readFooter } from '../results/comment.js'
import { fingerprintIn } from '../results/fingerprint.js'
import { type Block, readBlocks } from '../text/rich-text.js'

type Name = Pick<Test, 'name' | 'classname'>

/** A failure reconstructed from a TestRail result. */
interface RecordedFailure {
  test: Test
  /** The names that the test may have had in its result file. */
  names: Name[]
}

/** The attributes that are available from a result and its case. */
export const RECORDED_ATTRIBUTES = ['name', 'classname', 'status', 'message']

/** Returns one failure for each failed test in a Railgate comment. Any other comment counts as one failure. */
export function recordedFailures(runTest: RunTest, result: Result): RecordedFailure[] {
  const comment = result.comment ?? ''
  const blocks = readBlocks(comment)
  const ofCase = [{ name: runTest.title, classname: '' }, ...splitAutomationId(automationIdOf(runTest), runTest.title)]
  const own = fingerprintIn(comment) ? ownFailures(blocks) : []
  // On a shared case, matching by the case's names would apply one test's known failure to another test.
  const isShared = blocks.some(isListHeading)
  if (own.length) return own.map(test => ({ test, names: isShared ? [test] : [test, ...ofCase] }))

  const details = blocks.map(({ text }) => text).join('\n')
  const message = /^Message: (.*)/m.exec(details)?.[1] ?? firstLine(details)
  // Tools paste traces unescaped, so what looks like markup may be part of the error.
  const asWritten = comment.startsWith('<') || comment === details ? '' : `\n\n${comment}`
  const test = newTest({
    name: runTest.title,
    status: readFooter(result).status,
    message,
    details: details + asWritten,
  })
  return [{ test, names: ofCase }]
}

/** An unknown name matches no condition, not even a negated one. */
export function recordedFailureMeets({ test, names }: RecordedFailure, condition: Condition): boolean {
  const known = condition.attribute === 'classname' ? names.filter(({ classname }) => classname) : names
  const matches = known.map(({ name, classname }) => meets({ ...test, name, classname }, condition))
  return matches.includes(true) && !(condition.negated && matches.includes(false))
}

function isListHeading({ kind, text }: Block): boolean {
  return kind === 'text' && text.replace(/^[\d,]+ /, '#') === `#${SHARED_CASE_HEADING}`
}

function ownFailures(blocks: Block[]): Test[] {
  const codeAfter = (index: number) => (blocks[index + 1]?.kind === 'code' ? (blocks[index + 1]?.text ?? '') : '')
  const detailed = blocks.flatMap(({ kind, text }, index) => {
    const [, name, status] = (kind === 'text' && /^(?!Attempt \d+:)(.*): (failed|error)$/.exec(text)) || []
    return name ? failure(name, status, codeAfter(index)) : []
  })
  // Only the first few of a shared case's failures come with their errors.
  const heading = blocks.findIndex(isListHeading)
  const listed = heading < 0 ? [] : [...codeAfter(heading).matchAll(/^(failed|error) +(.*)/gm)]
  return [...detailed, ...listed.slice(detailed.length).map(([, status, name = '']) => failure(name, status, ''))]
}

function failure(fullName: string, word: string | undefined, details: string): Test {
  const [, classname = '', name = fullName] = /^(.*?) › (.*)/.exec(fullName) ?? []
  const status: Status = word === 'error' ? 'error' : 'failed'
  return newTest({ name, classname, status, message: firstLine(details), details })
}

/**
 * Splits `classname.name`. Both parts may contain dots, so the name is the title or starts at the last dot before any
 * parameters.
 */
function splitAutomationId(id: string, title: string): Name[] {
  if (!id) return []
  const dot = id.endsWith(`.${title}`) ? id.length - title.length - 1 : id.replace(/[[(].*/, '').lastIndexOf('.')
  return [{ classname: id.slice(0, Math.max(dot, 0)), name: id.slice(dot + 1) }]
}
