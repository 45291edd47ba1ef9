import type { RetryableError } from './errors.js'

/** Asked after each failure of one write: is its content the cause, so that sending it again is pointless? */
export type PayloadErrorCheck = (fault: RetryableError) => boolean

const FAIR_TRIES = 5

export function payloadErrorAfter(serverErrors: number): PayloadErrorCheck {
  return ({ circumstances }) => circumstances.status === 500 && --serverErrors <= 0
}

/**
 * A 500 is an outage, or content that the database rejects, and nothing in it tells which. So the content is blamed only
 * after several tries and a good part of the timeout, or much sooner where it holds the usual cause.
 */
export function payloadErrorAfterTime(content: unknown, timeoutMs: number): PayloadErrorCheck {
  const triedEnough = payloadErrorAfter(FAIR_TRIES)
  let since: number | undefined
  return fault => {
    since ??= Date.now()
    return triedEnough(fault) && Date.now() - since >= timeoutMs / (hasFourByteCharacter(content) ? 60 : 5)
  }
}

/** Such as an emoji, which an old MySQL database cannot store. */
export function hasFourByteCharacter(content: unknown): boolean {
  return /[\u{10000}-\u{10FFFF}]/u.test(JSON.stringify(content))
}
