// A job of release 1.0 added a "stamp" to the description of its run or plan: a summary of its build.

import { fields, type Fields, numberOrZero, text, texts } from '../../lib/json.js'
import type { BuildSummary, Tally } from '../../model/history.js'
import { toUnsteadyTests } from '../records/format.js'
import { unpackWords } from './packed.js'

export interface Stamp extends BuildSummary {
  /** Equal for the builds of one job, environment and configuration. */
  series: string
  branch: string
  pullRequest: number
  commit: string
  build: string
  suites: number[]
  runs: number[]
  /** `failing` holds only the first of them. */
  cut: boolean
}

const PACKING = {
  prefix: 'rgs',
  dictionary: Buffer.from(
    '{"series":"","branch":"main","pullRequest":0,"commit":"","build":"","suites":[1],"runs":[1],"cut":false,' +
      '"totals":{"total":,"passed":,"skipped":0,"durationMs":},"counted":{"total":,"failing":["C"],"flaky":[],"steady":[]}',
  ),
}

const STAMP = /(?:<p>)?\s*Railgate history:((?:\s+rgs[A-Za-z0-9]+)+)(?:\s*<\/p>)?/g

/** Oldest first. */
export function stampsIn(description: string | null | undefined): Stamp[] {
  return Array.from(description?.matchAll(STAMP) ?? []).flatMap(([, words = '']) => {
    const saved = unpackWords(words, PACKING)
    return saved ? toStamp(saved) : []
  })
}

function toStamp(saved: Fields): Stamp {
  return {
    series: text(saved.series),
    branch: text(saved.branch),
    pullRequest: numberOrZero(saved.pullRequest),
    commit: text(saved.commit),
    build: text(saved.build),
    suites: texts(saved.suites).map(numberOrZero),
    runs: texts(saved.runs).map(numberOrZero),
    cut: saved.cut === true,
    totals: toTally(fields(saved.totals)),
    counted: toTally(fields(saved.counted)),
    ...toUnsteadyTests(saved),
  }
}

function toTally({ total, passed, skipped, durationMs }: Fields): Tally {
  return {
    total: numberOrZero(total),
    passed: numberOrZero(passed),
    skipped: numberOrZero(skipped),
    durationMs: numberOrZero(durationMs),
  }
}
