import type { ReporterOptions } from './live.js'

/** Uses the test runner's own `--shard`, unless the `shard` option is set. */
export function withShard(options: ReporterOptions | undefined, index?: number, count?: number): ReporterOptions {
  if (!index || !count) return { ...options }
  return { ...options, shard: options?.shard ?? `${index}/${count}` }
}
