import type { MappedTest } from '../../model/mapping.js'
import { type RunTest, STATUS_ID } from '../api.js'
import type { ResultRow } from '../results/rows.js'
import type { RunUploader } from '../results/run-uploader.js'
import type { Session } from '../session.js'
import { unpack } from '../legacy/parcels.js'
import type { Part } from './part.js'
import { inLots, slip } from './slips.js'

/** Delivers a shard's or stage's results with their parcels. One is held back to go last, as the receipt. */
export async function deliverPart(session: Session, part: Part, uploaders: RunUploader[]): Promise<void> {
  const home = uploaders.find(({ rows }) => rows.length) ?? uploaders[0]
  if (!home) return
  const carrier = home.rows.findLast(row => row.body.status_id === STATUS_ID.passed) ?? home.rows.at(-1)
  const lots = addParcels(
    session,
    part,
    uploaders.flatMap(({ rows }) => rows),
  )
  await Promise.all(uploaders.map(uploader => uploader.upload(uploader.rows.filter(row => row !== carrier))))

  /** Sends what has no room beside the receipt, and answers with the tests that have; undefined if any is lost. */
  const makeRoom = async (caseId: number, coming?: ResultRow) => {
    const recorded = new Set<MappedTest>()
    let isWhole = true
    for (const uploader of uploaders) {
      const arrived = uploader.rows.filter(row => row === coming || uploader.posted.resultOf(row))
      for (const mapped of arrived.flatMap(row => row.tests)) recorded.add(mapped)
      const slips = arrived.flatMap(row => {
        // An earlier go of a live job may have left the very same result, under that go's name.
        const there = session.live && uploader.posted.resultOf(row)
        const carried = there && !part.isOwn(unpack(there.comment)) ? 0 : 1
        return (lots.get(row) ?? []).slice(carried).map(lot => slip(session, row.caseId, part.parcel(lot)))
      })
      isWhole &&= await arrives(uploader, slips)
    }
    const unrecorded = part.tests.filter(mapped => !recorded.has(mapped))
    const own = (coming && lots.get(coming)?.[0]) ?? []
    if (part.parcel(own, unrecorded).length <= session.job.settings.maxComment / 2)
      return isWhole ? unrecorded : undefined
    const loose = inLots(session, unrecorded, lot => part.looseParcel(lot)).map(lot =>
      slip(session, caseId, part.looseParcel(lot)),
    )
    return isWhole && (await arrives(home, loose)) ? [] : undefined
  }

  if (carrier) {
    const earlier = home.posted.resultOf(carrier)
    const rest = await makeRoom(carrier.caseId, carrier)
    carrier.body.comment = carrier.commentWith(part.parcel(lots.get(carrier)?.[0] ?? [], rest))
    await home.upload([carrier])
    if (earlier ? part.isOwnReceipt(unpack(earlier.comment)) : rest && home.posted.resultOf(carrier)) return
  }

  // No result can carry the receipt, so a plain comment does.
  const caseId = await anyCase(session, home)
  const rest = caseId && (await makeRoom(caseId))
  if (!caseId || !rest || !(await arrives(home, [slip(session, caseId, part.parcel([], rest))]))) {
    session.problems.notSent(
      `The run R${home.run.item.id} took no result of this job, so finish will miss it. Give one of its tests a case.`,
    )
  }
}

/** Puts as many of each row's tests into its comment as fit. Answers with all lots, that one first. */
export function addParcels(session: Session, part: Part, rows: ResultRow[]): Map<ResultRow, MappedTest[][]> {
  const lots = new Map(rows.map(row => [row, inLots(session, row.tests, lot => part.parcel(lot))]))
  for (const [row, [first = []]] of lots) row.body.comment = row.commentWith(part.parcel(first))
  return lots
}

async function arrives(uploader: RunUploader, slips: ResultRow[]): Promise<boolean> {
  if (slips.length) await uploader.upload(slips)
  return !uploader.posted.missing(slips).length
}

/** A tested one where possible, as a comment keeps an untested one from being pruned. */
async function anyCase({ client }: Session, { run }: RunUploader): Promise<number | undefined> {
  for (const status_id of [STATUS_ID.passed, undefined]) {
    const [test] = await client.list<RunTest>(`get_tests/${run.item.id}`, { status_id }, { stopWhen: () => true })
    if (test) return test.case_id
  }
  return undefined
}
