import crypto from 'node:crypto'

/** A short, stable hash of the data that contains only letters and digits. */
export function digest(data: unknown, length: number): string {
  return sha256(JSON.stringify(data)).slice(0, length)
}

function sha256(text: string): string {
  // `hash` is twice as fast for short texts, but needs Node 20.12.
  return (
    (crypto as Partial<typeof crypto>).hash?.('sha256', text) ?? crypto.createHash('sha256').update(text).digest('hex')
  )
}
