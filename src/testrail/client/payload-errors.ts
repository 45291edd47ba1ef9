import { GATEWAY_STATUSES, type RetryableError } from './errors.js'

/**
 * Called after each failed attempt of one write. Returns true if the payload is the cause, so that a retry cannot help.
 */
export type PayloadErrorCheck = (error: RetryableError) => boolean

const MIN_ATTEMPTS = 5

export function payloadErrorAfter(serverErrors: number): PayloadErrorCheck {
  return ({ details: { status = 0 } }) => [500, ...GATEWAY_STATUSES].includes(status) && --serverErrors <= 0
}

/**
 * HTTP 500 can mean an outage or a payload that the database rejects, and the response does not show which. The payload
 * counts as the cause only after several attempts and a fifth of the timeout, or much sooner if it contains a four-byte
 * character.
 */
export function payloadErrorAfterTime(content: unknown, timeoutMs: number): PayloadErrorCheck {
  const triedEnough = payloadErrorAfter(MIN_ATTEMPTS)
  let since: number | undefined
  return error => {
    since ??= Date.now()
    return triedEnough(error) && Date.now() - since >= timeoutMs / (hasFourByteCharacter(content) ? 60 : 5)
  }
}

/** Such as an emoji, which an old MySQL database cannot store. */
export function hasFourByteCharacter(content: unknown): boolean {
  return /[\u{10000}-\u{10FFFF}]/u.test(JSON.stringify(content))
}
