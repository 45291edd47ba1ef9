/** TestRail rejected the request and changed nothing. */
export class RejectedError extends Error {
  constructor(
    readonly status: number,
    readonly call: string,
    readonly reason: string,
  ) {
    super(`TestRail rejected ${call} with HTTP ${status}: ${reason}`)
  }
}

export function isRejected(error: unknown, ...statuses: number[]): error is RejectedError {
  return error instanceof RejectedError && statuses.includes(error.status)
}

/** With these statuses, a response that is not JSON comes from a gateway. It may block everything, or one request. */
export const GATEWAY_STATUSES = [403, 404]

interface FailureDetails {
  status?: number
  /** The request never reached TestRail's application, so a write cannot have happened. */
  notProcessed?: boolean
  /** Nothing suggests that TestRail is at this address, so a long wait is pointless. */
  unreachable?: boolean
  tookMs?: number
}

/** An attempt got no usable response, but a retry may succeed. */
export class RetryableError extends Error {
  constructor(
    message: string,
    readonly details: FailureDetails,
  ) {
    super(message)
  }
}

/** Railgate gave up on TestRail for this job. */
export class UnavailableError extends Error {}
