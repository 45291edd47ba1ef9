// The tests start dist/ thousands of times, and compiling it is half of each start. Node 22 has such a cache built in.
/* eslint-disable @typescript-eslint/no-require-imports -- --require loads only CommonJS */
const { createHash } = require('node:crypto')
const { mkdirSync, readFileSync, renameSync, writeFileSync } = require('node:fs')
const Module = require('node:module')
const { tmpdir } = require('node:os')
const { dirname, join } = require('node:path')
const { Script } = require('node:vm')

const FOLDER = join(tmpdir(), 'railgate-compile-cache')
const compile = Module.prototype._compile

Module.prototype._compile = function (source, file, ...rest) {
  // Cached code cannot use import().
  if (!file.endsWith('engine.js') || /[^.\w]import\(/.test(source)) return compile.call(this, source, file, ...rest)

  const path = join(FOLDER, createHash('md5').update(process.version).update(source).digest('hex'))
  const cachedData = read(path)
  const script = new Script(Module.wrap(source), { filename: file, cachedData })
  // Some processes save it again, which adds the functions that they have run.
  if (!cachedData || script.cachedDataRejected || process.pid % 20 === 0) process.once('exit', () => save(path, script))
  const run = script.runInThisContext()
  return run.call(this.exports, this.exports, Module.createRequire(file), this, file, dirname(file))
}

function read(path) {
  try {
    return readFileSync(path)
  } catch {
    return undefined
  }
}

function save(path, script) {
  try {
    mkdirSync(FOLDER, { recursive: true })
    writeFileSync(`${path}.${process.pid}`, script.createCachedData())
    renameSync(`${path}.${process.pid}`, path)
  } catch {
    // The next process compiles the file itself.
  }
}
