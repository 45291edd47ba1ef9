// Where TestRail rejects attachments, a record is stored in plain comments, which do not change a test's status.

import { chunk, groupBy } from '../../lib/collections.js'
import { digest } from '../../lib/text/digest.js'
import { RECORD_COMMENT } from '../../model/stored-text.js'
import type { Result, Run } from '../api.js'
import { footerOf } from '../results/comment.js'
import { PostedResults } from '../results/posted-results.js'
import { Poster } from '../results/poster.js'
import { requiredResultFields, type ResultRow } from '../results/rows.js'
import type { Session } from '../session.js'
import { fromWords, toWords } from '../text/words.js'
import { decodeRecord } from './format.js'
import type { StoredRecord } from './list.js'
import { parseName } from './name.js'

const PREFIX = 'rgr'
const PART = new RegExp(`${RECORD_COMMENT}\\s+(railgate-[\\w-]+)\\S*\\s+(\\d+)/(\\d+)((?:\\s+${PREFIX}[A-Za-z0-9]+)+)`)
/** Room for the heading and the footer. */
const OTHER_TEXT = 250

/** Returns whether the whole record is in the run. */
export async function storeInComments(
  session: Session,
  { run, caseId, posted }: { run: Run; caseId: number; posted?: PostedResults },
  file: { name: string; bytes: Buffer },
): Promise<boolean> {
  const words = toWords(file.bytes, PREFIX)
  const perComment = Math.floor((session.job.settings.maxComment - OTHER_TEXT) / ((words[0]?.length ?? 0) + 1))
  const parts = chunk(words, Math.max(1, perComment))
  const required = await requiredResultFields(session, posted?.example)
  const rows = parts.map((part, index): ResultRow => {
    const text = `${RECORD_COMMENT} ${file.name} ${index + 1}/${parts.length} ${part.join(' ')}`
    const fingerprint = `rg${digest(text, 20)}`
    const comment = session.text.write([{ kind: 'text', text }, footerOf([fingerprint])])
    return { caseId, tests: [], fingerprint, body: { ...required, case_id: caseId, comment }, attachments: [] }
  })
  const known = posted ?? new PostedResults(session.client, run.id)
  await new Poster(session, known, batch => Promise.resolve(batch)).post(rows)
  return !known.missing(rows).length
}

/** A record that lacks a part is left out: its job was interrupted. */
export function recordsInComments(results: Result[]): StoredRecord[] {
  const parts = results.flatMap(({ status_id, comment, created_on = 0 }) => {
    const [, name, index, count, words = ''] = (!status_id && PART.exec(comment ?? '')) || []
    return name ? { name, index: Number(index), count: Number(count), words, createdOn: created_on } : []
  })
  // An interrupted job writes its record again, with another time and so with other parts. The newest ones count.
  return Array.from(groupBy(parts.toReversed(), ({ name }) => name)).flatMap(([fileName, own]) => {
    const name = parseName(fileName)
    const last = own.at(-1)
    const byIndex = new Map(own.filter(({ count }) => count === last?.count).map(part => [part.index, part.words]))
    if (!name || !last || byIndex.size !== last.count) return []
    const words = Array.from({ length: last.count }, (_, index) => byIndex.get(index + 1) ?? '').join(' ')
    const load = () => Promise.resolve().then(() => decodeRecord(fromWords(words, PREFIX)))
    return { ...name, createdOn: last.createdOn, load }
  })
}
