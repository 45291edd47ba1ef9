// Builds dist/, or the folder given: the engine with ncc, then the thin files onto it, and their types.
import ncc from '@vercel/ncc'
import { transformSync } from 'esbuild'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { buildDeclarations } from './declarations.js'
import { buildEntries } from './entries.js'

const out = process.argv[2] ?? 'dist'

// CommonJS, since starting Node's loader of ES modules and waiting for it takes a tenth of a small job's time.
const { code, assets } = await ncc(resolve('src/entry/engine.ts'), {
  esm: false,
  filename: 'engine.js',
  license: 'licenses.txt',
  transpileOnly: true,
  cache: false,
  quiet: true,
})

// Chunks are named by number, so a stale one would otherwise stay for ever.
rmSync(out, { recursive: true, force: true })
mkdirSync(out, { recursive: true })
for (const [name, { source }] of Object.entries({ ...assets, 'engine.js': { source: code } })) {
  writeFileSync(`${out}/${name}`, name.endsWith('.js') ? quickerToLoad(withOwnUrl(String(source))) : source)
}

buildEntries(out)
buildDeclarations(out)

/** ncc writes `import.meta.url` with `require` and `__filename`, which Azure's checksum module declares for itself. */
function withOwnUrl(chunk) {
  const shadowed = /\w+_require\("url"\)\.pathToFileURL\(\w+_filename\)/g
  return chunk.replace(shadowed, 'require("url").pathToFileURL(__filename)')
}

/** Takes a quarter off a small job. Names stay, for stack traces. */
function quickerToLoad(chunk) {
  // V8 parses an arrow function twice, on loading and when it is called, but a function in brackets only once.
  const eager = chunk.replace(/^\/\*\*\*\/ \((\(.*\)) => \{$/gm, '(function $1 {')
  return transformSync(eager, { minifyWhitespace: true, lineLimit: 200 }).code
}
