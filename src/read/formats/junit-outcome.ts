import type { Outcome, Status } from '../../model/test.js'
import { child, childrenNamed, type Element } from '../element.js'
import { secondsToMs } from '../seconds.js'

type Texts = Pick<Outcome, 'message' | 'details'>

const RETRIES = ['flakyFailure', 'flakyError', 'rerunFailure', 'rerunError']

/** Values of a testcase's `status` or `result`, for tools that write no child element. */
const DECLARED: [RegExp, Status][] = [
  [/^error(ed)?$/i, 'error'],
  [/^fail(ed|ure)?$/i, 'failed'],
  [/^(skip(ped)?|disabled|not ?run|ignored|pending|suppressed|untested)$/i, 'skipped'],
]

/** CTest fails the build for these tests, but reports them as skipped. */
const COULD_NOT_START = /^(Unable to find executable|Required Files Missing|Fixture dependency failed|Failed to start)/

/** Go's `Failed` and Playwright's `cart.spec.ts:10:5 title` do not state the cause, so the details are used. */
const EMPTY_MESSAGE = /^Failed$|^\S+\.[cm]?[jt]sx?:\d+:\d+ (?!-)[^\n]*$/

/** Up to version 9, PHPUnit writes a risky test as an error, but the run passes. */
const RISKY =
  /^PHPUnit[\\_]Framework[\\_](?:RiskyTestError|OutputError|UnintentionallyCoveredCodeError|CoveredCodeNotExecutedException|MissingCoversAnnotationException)$/

export function failuresOf(parent: Element): Element[] {
  return childrenNamed(parent, 'failure', 'error')
}

function isRisky({ attributes }: Element): boolean {
  return RISKY.test(attributes.type ?? '')
}

export function outcomeOf(testcase: Element, output = ''): Outcome {
  const durationMs = secondsToMs(testcase.attributes.time)
  // Most testcases are empty.
  if (!testcase.children.length) return { status: statusOf(testcase, ''), durationMs, message: '', details: '' }
  const failures = failuresOf(testcase)
  const reasons = failures.length ? failures : childrenNamed(testcase, 'skipped', 'warning')
  const { message, details } = textsOf(reasons)
  const status = statusOf(testcase, message)
  // CTest writes an empty failure element, and puts the details in the output.
  const isBare = failures.length > 0 && !details && !message
  return { status, durationMs, message, details: isBare ? output : details }
}

function statusOf(testcase: Element, message: string): Status {
  // Node.js writes the failure of a TODO test, but does not count it.
  if (child(testcase, 'skipped')?.attributes.type === 'todo') return 'skipped'
  if (testcase.children.some(each => each.name === 'error' && !isRisky(each))) return 'error'
  if (child(testcase, 'failure')) return 'failed'
  const { status = '', result = '' } = testcase.attributes
  if (status === 'notrun' && COULD_NOT_START.test(message)) return 'error'
  const declared = status || result ? DECLARED.find(([words]) => words.test(status) || words.test(result)) : undefined
  if (declared) return declared[1]
  if (child(testcase, 'skipped')) return 'skipped'
  // Only a test that never passed has reruns.
  return childrenNamed(testcase, 'rerunFailure', 'rerunError').length ? 'failed' : 'passed'
}

/** The failed attempts other than the testcase's own result. */
export function attemptsOf(testcase: Element): Outcome[] {
  return childrenNamed(testcase, ...RETRIES).map(retry => ({
    status: retry.name.endsWith('Error') ? 'error' : 'failed',
    durationMs: secondsToMs(retry.attributes.time),
    ...textOf(retry),
  }))
}

/** With several failures, the message comes from the first, and the details include all of them. */
export function textsOf(reasons: Element[]): Texts {
  const texts = reasons.map(textOf).filter(({ message, details }) => message || details)
  const [first = { message: '', details: '' }] = texts
  if (texts.length < 2) return first
  const fullText = ({ message, details }: Texts) => (details.includes(message) ? details : `${message}\n${details}`)
  return { message: first.message, details: texts.map(text => fullText(text).trimEnd()).join('\n\n') }
}

function textOf(reason: Element): Texts {
  const written = child(reason, 'stackTrace')?.text ?? reason.text
  const details = written.trim() ? written : ''
  const { message = '', type = '' } = reason.attributes
  if (details) return { message: EMPTY_MESSAGE.test(message) ? '' : message, details }
  return { message: message || (reason.name === 'skipped' ? '' : type), details }
}

/** The output of all attempts. */
export function outputOf(parent: Element): string | undefined {
  if (!parent.children.length) return undefined
  const streams = parent.children.flatMap(element => {
    if (RETRIES.includes(element.name)) return outputOf(element) ?? []
    return (element.name === 'system-out' || element.name === 'system-err') && element.text.trim() ? element.text : []
  })
  return streams.length ? streams.join('\n') : undefined
}
