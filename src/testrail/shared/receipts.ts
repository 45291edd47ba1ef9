import { groupBy } from '../../lib/collections.js'
import { type Fields, numberOrZero, text, texts } from '../../lib/json.js'
import { list } from '../../lib/text/words.js'
import { type Build, MAX_SHARDS } from '../../model/build.js'
import type { Problem } from '../../model/problem.js'

/** Says that one `report` has recorded all that it had. */
export interface Receipt {
  part: string
  workflow: string
  job: string
  configuration: string
  /** Equal for the attempts of one job, leg, configuration and shard. */
  slot: string
  shard?: { index: number; count: number }
  commit: string
  build: string
  attempt: number
  problems: string[]
}

export function toReceipt(part: string, saved: Fields): Receipt {
  const [index, count] = text(saved.shard).split('/').map(Number)
  return {
    part,
    workflow: text(saved.workflow),
    job: text(saved.job),
    configuration: text(saved.configuration),
    slot: JSON.stringify([saved.job, saved.matrix, saved.environment, saved.configuration, saved.shard]),
    shard: index && count ? { index, count } : undefined,
    commit: text(saved.commit),
    build: text(saved.build),
    attempt: numberOrZero(saved.attempt),
    problems: texts(saved.problems),
  }
}

/** The receipts that speak of this build. A run may also hold other commits, earlier builds and earlier attempts. */
export function currentReceipts(receipts: Receipt[], build: Build, runWasGiven: boolean): Receipt[] {
  const ofCommit = receipts.filter(({ commit }) => !commit || !build.commit || commit === build.commit)
  const byJob = groupBy(ofCommit.length || !runWasGiven ? ofCommit : receipts, ({ job }) => job)
  const ofBuild = [...byJob.values()].flatMap(all => {
    const own = all.filter(receipt => build.id && receipt.build === build.id)
    return own.length ? own : all
  })
  const isRepeated = (receipt: Receipt) =>
    ofBuild.some(
      other => other.slot === receipt.slot && other.build === receipt.build && other.attempt > receipt.attempt,
    )
  const current = new Set(ofBuild.filter(receipt => !isRepeated(receipt)))
  return receipts.filter(receipt => current.has(receipt))
}

/** Where all of a build's jobs died, an earlier build of the workflow must not pass for it. */
export function staleResults(receipts: Receipt[], { id, workflow }: Build): Problem[] {
  const isEarlier = (receipt: Receipt) => receipt.workflow === workflow && receipt.build && receipt.build !== id
  if (!id || !receipts.length || !receipts.every(isEarlier)) return []
  const message = `The run holds only results of other builds, and none of the build ${id}. Run its shards or stages again, or set build-id to ${receipts.at(-1)?.build} to judge that one.`
  return [{ level: 'error', kind: 'missing', message }]
}

/** Shards that left no receipt, and result files that those with one could not read. */
export function missingResults(receipts: Receipt[]): Problem[] {
  const sharded = receipts.filter(({ shard }) => shard)
  const series = [
    ...groupBy(sharded, ({ job, configuration, shard }) => `${job}\n${configuration}\n${shard?.count}`).values(),
  ]
  const missing = series.flatMap(members => {
    const { job, configuration, shard: { count = 0 } = {} } = members[0] ?? {}
    // In a matrix of browsers and shards, each number must come as often as the others.
    const legs = Array.from({ length: Math.min(count, MAX_SHARDS) }, () => new Set<string>())
    for (const { shard, slot } of members) legs[(shard?.index ?? 0) - 1]?.add(slot)
    const most = Math.max(...legs.map(({ size }) => size))
    const labels = legs.flatMap(({ size }, index) => (size < most ? `${index + 1}/${count}` : []))
    if (!labels.length) return []
    const subject = labels.length > 1 ? `Shards ${list(labels)}` : `Shard ${list(labels)}`
    return `${subject}${configuration ? ` (${configuration})` : ''}${job ? ` of the job "${job}"` : ''} ${labels.length > 1 ? 'are' : 'is'} missing from the run. Run ${labels.length > 1 ? 'them' : 'it'} again, and then finish.`
  })
  const unread = receipts.flatMap(({ problems, shard }) =>
    problems.map(message => (shard ? `Shard ${shard.index}/${shard.count}: ${message}` : message)),
  )
  return [...missing, ...unread].map(message => ({ level: 'error', kind: 'missing', message }))
}
