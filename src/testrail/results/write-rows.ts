import { setTimeout } from 'node:timers/promises'
import { forEachYielding } from '../../lib/yielding.js'
import type { Catalogue } from '../cases/catalogue.js'
import type { ResultRow } from './rows.js'

/** Results matter more than their format, so they do not wait long for the cases. */
const MAX_WAIT_MS = 3000

/** Writes the rows' comments and fields, which depend on the case's template and the instance's formats. */
export async function writeRows(rows: ResultRow[], catalogue: Catalogue): Promise<void> {
  await forEachYielding(rows, async row => {
    if (row.write) row.body = await row.write(catalogue.caseOf(row.caseId)?.templateId)
    row.write = undefined
  })
}

/** Waits for a read that would improve the rows. If it fails or is slow, the rows are written without it. */
export async function waitBriefly(reading: Promise<unknown>): Promise<void> {
  const timer = new AbortController()
  await Promise.race([reading, setTimeout(MAX_WAIT_MS, undefined, timer)]).catch(() => undefined)
  timer.abort()
}
