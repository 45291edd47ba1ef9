import { createHash } from 'node:crypto'

/** A short, stable name for some data, in letters and digits alone. */
export function digest(data: unknown, length: number): string {
  return createHash('sha256').update(JSON.stringify(data)).digest('hex').slice(0, length)
}
