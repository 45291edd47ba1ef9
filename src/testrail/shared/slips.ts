import { chunk } from '../../lib/collections.js'
import { digest } from '../../lib/text/digest.js'
import { footer } from '../results/comment.js'
import type { ResultRow } from '../results/rows.js'
import type { Session } from '../session.js'

/** A plain comment on a case, for a parcel that no result has room for. It leaves the case's status as it is. */
export function slip({ text, job }: Session, caseId: number, parcel: string): ResultRow {
  const fingerprint = `rg${digest([parcel], 20)}`
  const comment = text.write([footer([], job.build, [parcel, fingerprint])])
  return {
    caseId,
    tests: [],
    fingerprint,
    body: { case_id: caseId, comment },
    attachments: [],
    commentWith: () => comment,
  }
}

/** Splits the tests into lots whose parcels take at most half of a comment. One test is never split. */
export function inLots<T>({ job }: Pick<Session, 'job'>, tests: T[], pack: (lot: T[]) => string): T[][] {
  const needed = tests.length > 1 ? Math.ceil(pack(tests).length / (job.settings.maxComment / 2)) : 1
  if (needed <= 1) return tests.length ? [tests] : []
  return chunk(tests, Math.ceil(tests.length / needed)).flatMap(lot => inLots({ job }, lot, pack))
}
