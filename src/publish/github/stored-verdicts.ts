// Verdicts are stored in a hidden line of a check or a comment, as JSON, compressed and in Base64.

import { deflateSync, inflateSync } from 'node:zlib'
import type { Job } from '../../job/job.js'
import { fields } from '../../lib/json.js'
import { type BlockingFailure, type JobVerdict, severity, VERDICTS } from '../../model/job-verdict.js'
import { MAX_CAUSES, MAX_FAILURES } from './job-verdict.js'

const LINE = /^<!-- railgate-jobs:([\w+/=]+) -->\r?\n/
const MAX_JSON_BYTES = 8_000_000

/** To stay within `maxBytes`, it leaves out failures, then causes, and at last the jobs with the best verdicts. */
export function writeVerdicts(verdicts: JobVerdict[], maxBytes: number): string {
  const lineOf = (some: JobVerdict[]) =>
    `<!-- railgate-jobs:${deflateSync(JSON.stringify(some)).toString('base64')} -->\n`
  for (const kept of [MAX_FAILURES, 10, 5, 2, 1]) {
    const line = lineOf(verdicts.map(each => ({ ...each, failures: each.failures.slice(0, kept) })))
    if (line.length <= maxBytes) return line
  }
  const worstFirst = verdicts
    .map(each => ({ ...each, failures: [], causes: [], reportUrl: '', testRailUrl: '' }))
    .sort((one, other) => severity(other) - severity(one))
  while (lineOf(worstFirst).length > maxBytes) worstFirst.length = Math.floor(worstFirst.length * 0.9)
  return lineOf(worstFirst)
}

/** Reads the first line of `markdown`, and trusts nothing in it. Returns undefined if it is missing or damaged. */
export function readVerdicts(markdown: string, job: Job): JobVerdict[] | undefined {
  try {
    const bytes = Buffer.from(LINE.exec(markdown)?.[1] ?? '', 'base64')
    const stored: unknown = JSON.parse(inflateSync(bytes, { maxOutputLength: MAX_JSON_BYTES }).toString())
    return Array.isArray(stored) ? stored.slice(0, 2000).map(each => checkedVerdict(each, job)) : undefined
  } catch {
    return undefined
  }
}

const text = (value: unknown) => (typeof value === 'string' ? value.slice(0, 1000) : '')
const number = (value: unknown) => (Number.isSafeInteger(value) ? Math.max(0, value as number) : 0)
const items = (value: unknown, max: number): unknown[] => (Array.isArray(value) ? value.slice(0, max) : [])

/** Fills in what is missing. An unknown verdict counts as failed, and links must lead to the repository or TestRail. */
export function checkedVerdict(value: unknown, { build, settings }: Job): JobVerdict {
  const stored = fields(value)
  const totals = fields(stored.totals)
  const inRepository = (url: unknown) => urlBelow(text(url), `${build.repositoryUrl}/`)
  return {
    id: text(stored.id),
    key: text(stored.key),
    comment: text(stored.comment),
    order: number(stored.order),
    buildId: text(stored.buildId),
    attempt: number(stored.attempt),
    instance: text(stored.instance),
    tests: text(stored.tests),
    time: number(stored.time),
    label: text(stored.label),
    workflow: text(stored.workflow),
    event: text(stored.event),
    step: text(stored.step),
    verdict: VERDICTS.find(verdict => verdict === stored.verdict) ?? 'failed',
    reason: text(stored.reason),
    totals: {
      total: number(totals.total),
      passed: number(totals.passed),
      failed: number(totals.failed),
      error: number(totals.error),
      skipped: number(totals.skipped),
      flaky: number(totals.flaky),
    },
    isCombined: stored.isCombined === true,
    causes: items(stored.causes, MAX_CAUSES).map(text),
    blocking: number(stored.blocking),
    failures: items(stored.failures, MAX_FAILURES).map(checkedFailure),
    buildUrl: inRepository(stored.buildUrl),
    reportUrl: inRepository(stored.reportUrl),
    testRailUrl: settings.testrailUrl
      ? urlBelow(text(stored.testRailUrl), new URL('/', settings.testrailUrl).href)
      : '',
  }
}

function checkedFailure(value: unknown): BlockingFailure {
  const { name, message, priority, cases, file, line } = fields(value)
  return {
    name: text(name),
    message: text(message),
    priority: text(priority),
    cases: items(cases, 5).map(number),
    // Half of a surrogate pair cannot be written in a URL.
    file: /\p{Cs}/u.test(text(file)) ? '' : text(file),
    line: number(line),
  }
}

function urlBelow(url: string, base: string): string {
  return URL.canParse(url) && new URL(url).href.startsWith(base) ? url : ''
}
