import type { RateLimit } from './options.js'
import { Refusal } from './refusal.js'

/** Counts one request per call, and rejects requests over the limit. A window starts with its first request. */
export function rateLimiter({ requests, windowMs, retryAfter = true }: RateLimit): () => void {
  let windowEnd = 0
  let used = 0
  return () => {
    const time = performance.now()
    if (time >= windowEnd) [windowEnd, used] = [time + windowMs, 0]
    if (++used <= requests) return
    const seconds = Math.ceil((windowEnd - time) / 1000)
    throw new Refusal(429, 'API rate limit exceeded.', retryAfter ? { 'retry-after': `${seconds}` } : {})
  }
}
