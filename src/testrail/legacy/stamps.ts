import type { Job } from '../../job/job.js'
import { fields, type Fields, numberOrZero, text, texts } from '../../lib/json.js'
import { digest } from '../../lib/text/digest.js'
import type { BuildSummary, Tally } from '../../model/history.js'
import { fromWords, toWords } from '../text/packed.js'
import type { RichText } from '../text/rich-text.js'

// A job that has recorded all of its results stamps its run's or plan's description with an outline of the build. The
// list of runs then holds the whole history, and costs no request a run. The format is stored: only add to it.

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
const MOST_KEYS = 600
const MOST_STAMPS = 25
const MOST_CHARACTERS = 30_000

export function seriesOf({ build, settings }: Job, configIds: number[]): string {
  return digest([build.workflow, build.job, build.matrix, settings.checkName ?? '', build.environment, configIds], 10)
}

export function newStamp(
  { build }: Job,
  place: Pick<Stamp, 'series' | 'suites' | 'runs'>,
  outline: BuildSummary,
): Stamp {
  const { totals, counted, failing, flaky, steady } = outline
  return {
    series: place.series,
    branch: build.branch,
    pullRequest: build.pullRequest ?? 0,
    commit: build.commit.slice(0, 12),
    build: build.id,
    suites: place.suites,
    runs: place.runs,
    cut: failing.length > MOST_KEYS,
    totals,
    counted,
    failing: failing.slice(0, MOST_KEYS),
    flaky: flaky.slice(0, MOST_KEYS),
    steady: steady.slice(0, MOST_KEYS),
  }
}

/** Oldest first. */
export function stampsIn(description: string | null | undefined): Stamp[] {
  return Array.from(description?.matchAll(STAMP) ?? []).flatMap(([, words = '']) => {
    const saved = fromWords(words.trim(), PACKING)
    return saved ? toStamp(saved) : []
  })
}

export function isSameBuild(one: Stamp, other: Stamp): boolean {
  const identity = ({ series, suites, branch, commit, build }: Stamp) =>
    JSON.stringify([series, suites, branch, commit, build])
  return identity(one) === identity(other)
}

/** The description with this stamp in place of an earlier attempt's; undefined when that says the same already. */
export function withStamp(description: string, stamp: Stamp, richText: RichText): string | undefined {
  const earlier = stampsIn(description)
  if (earlier.some(each => JSON.stringify(each) === JSON.stringify(stamp))) return undefined

  const kept = earlier.filter(each => !isSameBuild(each, stamp))
  const write = () =>
    richText.write(
      [...kept, stamp].map(each => ({ kind: 'text', text: `Railgate history: ${toWords(each, PACKING)}` })),
    )
  // A run that many builds share keeps its newest stamps, and a branch's before a pull request's.
  while (kept.length >= MOST_STAMPS || (kept.length && write().length > MOST_CHARACTERS)) {
    kept.splice(
      Math.max(
        0,
        kept.findIndex(each => each.pullRequest),
      ),
      1,
    )
  }
  return description.replace(STAMP, '').trimEnd() + (richText.format === 'html' ? '' : '\n\n') + write()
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
    failing: texts(saved.failing),
    flaky: texts(saved.flaky),
    steady: texts(saved.steady),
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
