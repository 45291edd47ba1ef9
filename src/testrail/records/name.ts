// A record's file name tells its job, build and attempt, so that a reader downloads only what it needs. It is stored.

import { branchKey, isBranchBuild, orderOf, originKey, seriesKey, shardKey } from '../../job/identity.js'
import { digest } from '../../lib/text/digest.js'
import type { BuildRecord } from '../../model/build-record.js'
import type { Build } from '../../model/build.js'
import { costsTests } from '../../model/safeguard.js'

const KINDS = ['start', 'job', 'shard', 'finish'] as const
/** `b`: a complete build of its branch. `p`: a complete build of a proposed change or a tag. `x`: not usable as a baseline. */
const USES = ['b', 'p', 'x'] as const

export interface RecordName {
  kind: (typeof KINDS)[number]
  series: string
  step: string
  /** Tells apart the shards and instances of a job. */
  copy: string
  branch: string
  commit: string
  buildId: string
  /** How the fingerprints of the job's results start. */
  origin: string
  use: (typeof USES)[number]
  order: number
  content: string
  /** Counts the records of this job and build, over all attempts, from 1. */
  number: number
}

const NAME =
  /^railgate-(start|job|shard|finish)-(\w{12})(\w{4})(\w{4})-(\w{6})(\w{6})(\w{6})(\w{8})-([bpx])(\w{1,11})-(\w{8})-(\d{1,6})\b/

/** The parts of a name that follow from the job and the build. */
export function identityParts(build: Build) {
  return {
    series: seriesKey(build),
    step: digest(build.step ?? '', 4),
    copy: digest([shardKey(build), build.instance ?? ''], 4),
    branch: branchKey(build, build.branch),
    commit: digest(build.commit, 6),
    buildId: digest(build.id, 6),
    origin: originKey(build),
    order: orderOf(build),
  }
}

export function nameOfRecord(record: BuildRecord): Omit<RecordName, 'number'> {
  const { build, command, tests, problems } = record
  const isComplete = !build.shard && !problems.some(costsTests) && tests.length > 0
  // Only what a saved report keeps, so that sending it later gives the same record.
  const outcomes = tests.map(({ test, link }) => [
    test.classname,
    test.name,
    test.status,
    test.durationMs,
    test.message,
    link?.cases,
  ])
  const state = [build.attempt, build.attemptId ?? 0, record.lastResultId, record.isUploaded, problems.length]
  return {
    kind: command !== 'report' ? command : build.shard ? 'shard' : 'job',
    ...identityParts(build),
    use: !isComplete ? 'x' : isBranchBuild(build) && !build.isTag ? 'b' : 'p',
    content: digest([state, outcomes], 8),
  }
}

export function formatName(name: RecordName): string {
  const { kind, series, step, copy, branch, commit, buildId, origin, use, order, content, number } = name
  const parts = [
    kind,
    series + step + copy,
    branch + commit + buildId + origin,
    use + order.toString(36),
    content,
    number,
  ]
  return `railgate-${parts.join('-')}.json.gz`
}

export function parseName(fileName: string): RecordName | undefined {
  const [, written, series = '', step = '', copy = '', branch = '', commit = '', buildId = '', origin = '', ...rest] =
    NAME.exec(fileName) ?? []
  const [letter, order = '', content = '', number] = rest
  const [kind, use] = [KINDS.find(each => each === written), USES.find(each => each === letter)]
  if (!kind || !use) return undefined
  return {
    kind,
    series,
    step,
    copy,
    branch,
    commit,
    buildId,
    origin,
    use,
    order: parseInt(order, 36),
    content,
    number: Number(number),
  }
}

export function buildOfName({ commit, buildId }: Pick<RecordName, 'commit' | 'buildId'>): string {
  return commit + buildId
}

/** Equal for the records of one job or shard in one build. */
export function writerOfName(name: Omit<RecordName, 'number'>): string {
  return [name.kind, name.series, name.step, name.copy, buildOfName(name)].join()
}
