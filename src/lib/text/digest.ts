import { createHash } from 'node:crypto'

/** A short, stable hash of the data that contains only letters and digits. */
export function digest(data: unknown, length: number): string {
  return createHash('sha256').update(JSON.stringify(data)).digest('hex').slice(0, length)
}
