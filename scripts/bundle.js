// Builds dist/, or the folder given: the engine with ncc, then the thin files onto it, and their types.
import ncc from '@vercel/ncc'
import { transformSync } from 'esbuild'
import { appendFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { AWS_SDK, AWS_SDK_FILE, buildAwsSdk } from './aws-sdk.js'
import { withoutBufferConstructor } from './buffer-constructor.js'
import { buildDeclarations } from './declarations.js'
import { DIGEST_FILE, digestOfInputs } from './dist-digest.js'
import { buildEntries } from './entries.js'

const MAX_FILES = 60

const out = process.argv[2] ?? 'dist'
// Taken first and saved last, so that dist/ stays stale if the build fails or a source changes meanwhile.
const digest = digestOfInputs('.')

// CommonJS, since test runners load reporters with `require`.
const { code, assets } = await ncc(resolve('src/entry/engine.ts'), {
  esm: false,
  // Affects only the wrappers of modules. V8 compiles a `function` wrapper once, but parses an arrow function twice.
  target: 'es5',
  filename: 'engine.js',
  externals: { [AWS_SDK]: `./${AWS_SDK_FILE}` },
  license: 'licenses.txt',
  transpileOnly: true,
  cache: false,
  quiet: true,
})

// Chunks are named by number, so a stale one would otherwise stay for ever.
rmSync(out, { recursive: true, force: true })
mkdirSync(out, { recursive: true })
for (const [name, { source }] of Object.entries({ ...assets, 'engine.js': { source: code } })) {
  writeFileSync(
    `${out}/${name}`,
    name.endsWith('.js') ? compact(withoutBufferConstructor(withOwnUrl(String(source)))) : source,
  )
}

appendFileSync(`${out}/licenses.txt`, buildAwsSdk(out))
buildEntries(out)
buildDeclarations(out)

if (readdirSync(out).length >= MAX_FILES) {
  throw new Error(
    `${out} has too many files. Use import() only for large libraries, and give related ones the same webpackChunkName.`,
  )
}
writeFileSync(`${out}/${DIGEST_FILE}`, `${digest}\n`)

/**
 * ncc replaces `import.meta.url` with code that uses `require` and `__filename`. Azure's checksum module declares
 * variables with those names, so it would crash on loading, and artifacts could not be uploaded.
 */
function withOwnUrl(chunk) {
  const shadowed = /\w+_require\("url"\)\.pathToFileURL\(\w+_filename\)/g
  return chunk.replace(shadowed, 'require("url").pathToFileURL(__filename)')
}

/** dist/ is committed, and this makes it a third smaller. Names are kept for stack traces. */
function compact(chunk) {
  return transformSync(chunk, { minifyWhitespace: true, lineLimit: 200 }).code
}
