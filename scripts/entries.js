// The thin files onto dist/engine.js: the program, and what package.json exports.
import { buildSync } from 'esbuild'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'

const { exports: exported } = JSON.parse(readFileSync('package.json', 'utf8'))

/** Each export's name in dist/, and its source. */
export const ENTRIES = Object.values(exported)
  .flatMap(target => /^\.\/dist\/(\w+)\.mjs$/.exec(target.import?.default)?.[1] ?? [])
  .map(name => [name, ['library', 'reporters'].map(folder => `src/entry/${folder}/${name}.ts`).find(existsSync)])

// Runners that `require` a reporter expect the class itself.
const DEFAULT_AS_MODULE =
  'if (module.exports.default) module.exports = Object.assign(module.exports.default, module.exports)'

const COMMONJS = {
  format: 'cjs',
  define: { 'import.meta.url': 'ownUrl' },
  banner: { js: '"use strict";\nconst ownUrl = require("node:url").pathToFileURL(__filename).href;' },
  footer: { js: DEFAULT_AS_MODULE },
}

const ES_MODULE = {
  format: 'esm',
  // Under another name, since an entry may import `createRequire` too.
  banner: {
    js: 'import { createRequire as ownRequire } from "node:module";\nconst require = ownRequire(import.meta.url);',
  },
}

export function buildEntries(out = 'dist') {
  writeFileSync(`${out}/package.json`, '{ "type": "commonjs" }\n')
  build('src/entry/index.ts', `${out}/index.js`, { format: 'cjs' })
  for (const [name, source] of ENTRIES) {
    build(source, `${out}/${name}.mjs`, ES_MODULE)
    build(source, `${out}/${name}.cjs`, COMMONJS)
  }
}

function build(source, path, options) {
  const shared = { bundle: true, platform: 'node', target: 'node20', external: ['*/engine.js'], write: false }
  // `import()` would not see the engine's exports by name, so it becomes `require`.
  const supported = { 'dynamic-import': false }
  const [{ text }] = buildSync({ ...shared, ...options, supported, entryPoints: [source] }).outputFiles
  const beside = text.replace(/"(?:\.\.?\/)+engine\.js"/g, '"./engine.js"')
  writeFileSync(path, beside, { mode: text.startsWith('#!') ? 0o755 : 0o644 })
}
