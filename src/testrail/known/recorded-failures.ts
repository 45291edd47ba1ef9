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

/** A failure as far as a result tells it. */
interface ToldFailure {
  test: Test
  /** All that it may have been called in its result file. */
  names: Name[]
}

/** The attributes that a result and its case give away. */
export const RECORDED_ATTRIBUTES = ['name', 'classname', 'status', 'message']

/** One failure for each test that a comment of Railgate's tells of; any other comment is one failure. */
export function recordedFailures(place: RunTest, result: Result): ToldFailure[] {
  const comment = result.comment ?? ''
  const blocks = readBlocks(comment)
  const ofCase = [{ name: place.title, classname: '' }, ...splitAutomationId(automationIdOf(place), place.title)]
  const own = fingerprintIn(comment) ? ownFailures(blocks) : []
  // On a shared case, the case's names would lend one test's excuse to another.
  const isShared = blocks.some(isListHeading)
  if (own.length) return own.map(test => ({ test, names: isShared ? [test] : [test, ...ofCase] }))

  const details = blocks.map(({ text }) => text).join('\n')
  const message = /^Message: (.*)/m.exec(details)?.[1] ?? firstLine(details)
  // Tools paste traces unescaped, so what looks like markup may be part of the error.
  const asWritten = comment.startsWith('<') || comment === details ? '' : `\n\n${comment}`
  const test = newTest({ name: place.title, status: readFooter(result).status, message, details: details + asWritten })
  return [{ test, names: ofCase }]
}

/** A name that is not known proves nothing, not even a negated condition. */
export function recordedFailureMeets({ test, names }: ToldFailure, condition: Condition): boolean {
  const known = condition.attribute === 'classname' ? names.filter(({ classname }) => classname) : names
  const answers = known.map(({ name, classname }) => meets({ ...test, name, classname }, condition))
  return answers.includes(true) && !(condition.negated && answers.includes(false))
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

/** `classname.name`, where both may hold dots: the name is the title, or starts at the last dot before any parameters. */
function splitAutomationId(id: string, title: string): Name[] {
  if (!id) return []
  const dot = id.endsWith(`.${title}`) ? id.length - title.length - 1 : id.replace(/[[(].*/, '').lastIndexOf('.')
  return [{ classname: id.slice(0, Math.max(dot, 0)), name: id.slice(dot + 1) }]
}
