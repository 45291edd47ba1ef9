import { setImmediate } from 'node:timers/promises'

const MAX_BUSY_MS = 4

/** A long loop that regularly yields to the event loop, so that requests make progress meanwhile. */
export async function forEachYielding<T>(items: Iterable<T>, action: (item: T) => void | Promise<void>): Promise<void> {
  let since = Date.now()
  for (const item of items) {
    await action(item)
    if (Math.abs(Date.now() - since) < MAX_BUSY_MS) continue
    await setImmediate()
    since = Date.now()
  }
}
