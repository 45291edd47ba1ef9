import type { ReporterOptions } from './live.js'

/** The runner's own `--shard`, unless Railgate was told of one. */
export function withShard(options: ReporterOptions | undefined, index?: number, count?: number): ReporterOptions {
  if (!index || !count) return { ...options }
  return { ...options, shard: options?.shard ?? `${index}/${count}` }
}
