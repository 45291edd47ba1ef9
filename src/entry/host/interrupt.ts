const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/** A repeated signal does not end the process either, because `npx` passes on the one that the terminal also sends. */
export function onInterrupt(listener: () => void): () => void {
  for (const signal of SIGNALS) process.on(signal, listener)
  return () => {
    for (const signal of SIGNALS) process.off(signal, listener)
  }
}
