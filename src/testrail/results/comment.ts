import { jobLabel } from '../../job/identity.js'
import { truncateMiddle } from '../../lib/text/cut.js'
import { duration, firstLine, groupDigits } from '../../lib/text/words.js'
import { type Build, shardLabel } from '../../model/build.js'
import { isKnown, type MappedTest } from '../../model/mapping.js'
import { FOOTER, SHARED_CASE_HEADING } from '../../model/stored-text.js'
import {
  fullName,
  isFailure,
  isWorse,
  type Outcome,
  type Status,
  STATUSES,
  type Step,
  type Test,
} from '../../model/test.js'
import { type Result, STATUS_ID } from '../api.js'
import type { Block } from '../text/rich-text.js'
import { elapsedMs } from './elapsed.js'
import { fingerprintIn } from './fingerprint.js'

const MAX_DETAILED_TESTS = 10
const MAX_OUTPUT_LENGTH = 2000

/**
 * Builds a result's comment. Test output goes in code blocks to keep its whitespace. Pass `steps` only if there is no
 * field for them.
 */
export function commentBlocks(tests: MappedTest[], build: Build, steps: Step[]): Block[] {
  const all = tests.map(({ test }) => test)
  const [only] = all
  const stepLines = steps.map(step => `${step.status.padEnd(9)}${step.name}`)
  return ownComments(tests).concat(
    only && all.length === 1 ? testBlocks(only) : severalTests(all),
    labelled('Steps', stepLines.join('\n')),
    // Several jobs can post to one case, and the reader must be able to tell which one failed.
    { kind: 'link', label: 'Job', text: build.checkName || build.matrix ? jobLabel(build) : '', url: undefined },
    { kind: 'link', label: 'Build', text: build.url && (build.id || build.url), url: build.url },
  )
}

function ownComments(tests: MappedTest[]): Block[] {
  if (tests.every(({ mapping }) => mapping.comment === undefined)) return []
  return Array.from(new Set(tests.flatMap(({ mapping }) => mapping.comment ?? [])), text => ({ kind: 'text', text }))
}

/** The test that decides a shared case's status. A known or quarantined failure never hides another failure. */
export function worstOf(tests: MappedTest[]): MappedTest {
  return tests.reduce((one, other) => {
    const more = severity(other) - severity(one)
    return more > 0 || (more === 0 && isWorse(other.test.status, one.test.status)) ? other : one
  })
}

function severity({ test, mapping }: MappedTest): number {
  if (!isFailure(test)) return 0
  return isKnown(mapping) ? 1 : mapping.quarantined ? 2 : 3
}

/**
 * The comment's last line, which is never truncated. It ends with the fingerprint. Later jobs parse it.
 */
export function footer(tests: MappedTest[], build: Build, fingerprint: string): Block {
  const worst = tests.length ? worstOf(tests) : undefined
  return footerOf([
    worst && `${totalMs(tests)} ${FOOTER.duration}`,
    build.environment && `${FOOTER.environment} ${build.environment}`,
    build.shard && `${FOOTER.shard} ${shardLabel(build)}`,
    build.attempt > 1 && `${FOOTER.attempt} ${build.attempt}`,
    // If the rules override the status, keep the test's original status here.
    worst?.mapping.postAs && worst.test.status,
    tests.some(({ test }) => test.flaky) && FOOTER.flaky,
    worst?.mapping.quarantined && FOOTER.quarantined,
    worst && isKnown(worst.mapping) && FOOTER.known,
    fingerprint,
  ])
}

export function totalMs(tests: MappedTest[]): number {
  return Math.round(tests.reduce((sum, { test }) => sum + test.durationMs, 0))
}

export function footerOf(words: (string | false | undefined)[]): Block {
  return { kind: 'text', text: [FOOTER.start, ...words].filter(Boolean).join(` ${FOOTER.separator} `) }
}

const BY_STATUS_ID = new Map<number | null, Status>([
  [STATUS_ID.passed, 'passed'],
  [STATUS_ID.failed, 'failed'],
])

/** Reads a test's outcome from a result. Any other status, set by a person or another tool, counts as skipped. */
export function readFooter({ comment, status_id, elapsed, defects }: Result) {
  const text = comment?.slice(comment.lastIndexOf(FOOTER.start)) ?? ''
  const words = fingerprintIn(text) ? text.split(/\s*(?:·|&middot;|&#183;)\s*/) : []
  const status = STATUSES.find(known => words.includes(known)) ?? BY_STATUS_ID.get(status_id) ?? 'skipped'
  const exactMs = words.find(word => /^\d+ ms$/.test(word))
  const durationMs = exactMs ? parseInt(exactMs) : elapsedMs(elapsed ?? '')
  return {
    status,
    durationMs,
    flaky: status === 'passed' && words.includes(FOOTER.flaky),
    quarantined: words.includes(FOOTER.quarantined),
    known: words.includes(FOOTER.known) ? { defects: defects || undefined } : undefined,
  }
}

function severalTests(tests: Test[]): Block[] {
  const notable = tests.filter(test => isFailure(test) || test.flaky)
  const lines = [...notable, ...tests.filter(test => !isFailure(test) && !test.flaky)].map(
    test => `${test.status.padEnd(8)}${fullName(test)}`,
  )
  return [
    { kind: 'text', text: `${groupDigits(tests.length)} ${SHARED_CASE_HEADING}` },
    { kind: 'code', text: lines.join('\n') },
    ...notable.slice(0, MAX_DETAILED_TESTS).flatMap(testBlocks),
  ]
}

function testBlocks(test: Test): Block[] {
  const attempts = test.attempts.flatMap((attempt, index) =>
    labelled(
      `Attempt ${index + 1}: ${attempt.status}${attempt.durationMs ? ` after ${duration(attempt.durationMs)}` : ''}`,
      outcomeText(attempt) || attempt.status,
    ),
  )
  return [
    {
      kind: 'text',
      text: `${firstLine(fullName(test))}: ${test.status}${test.flaky ? ` on attempt ${test.attempts.length + 1}` : ''}`,
    },
    { kind: 'code', text: outcomeText(test) },
    ...attempts,
    ...labelled('Output', isFailure(test) ? truncateMiddle(test.output?.trimEnd() ?? '', MAX_OUTPUT_LENGTH) : ''),
  ]
}

function labelled(label: string, text: string): Block[] {
  return text
    ? [
        { kind: 'strong', text: label },
        { kind: 'code', text },
      ]
    : []
}

function outcomeText({ message, details }: Outcome): string {
  return (details.includes(message) ? details : `${message}\n\n${details}`).trimEnd()
}
