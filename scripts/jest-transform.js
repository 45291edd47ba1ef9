// Strips types for Jest with esbuild, so that no test worker has to load TypeScript. `npm run typecheck` checks them.
import { transform, version } from 'esbuild'
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'

const tsconfigRaw = readFileSync(new URL('../tsconfig.json', import.meta.url), 'utf8')
const setup = [version, tsconfigRaw, readFileSync(new URL(import.meta.url), 'utf8')]

export default {
  // Only code instrumented for coverage contains its full path. All other code can be shared between checkouts.
  getCacheKey: (source, path, { instrument }) =>
    createHash('sha256')
      .update(JSON.stringify([setup, instrument ? path : basename(path), source]))
      .digest('hex')
      .slice(0, 32),

  processAsync: (source, path) =>
    transform(source, {
      loader: path.endsWith('x') ? 'tsx' : 'ts',
      target: 'node20',
      sourcefile: basename(path),
      sourcemap: true,
      tsconfigRaw,
    }),
}
