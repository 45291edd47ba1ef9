import { resolve as resolveImport } from 'import-meta-resolve'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { messageOf } from '../lib/errors.js'
import { normalizePath } from '../lib/files/written-path.js'
import { isObject } from '../lib/json.js'
import { list } from '../lib/text/words.js'
import { HOOKS, type Plugin, type PluginEntry, type PluginFactory, type PluginParams } from '../model/plugin.js'

const hasHooks = (value: unknown) => isObject(value) && HOOKS.some(hook => value[hook] !== undefined)

export async function loadPlugin({ module, params }: Required<PluginEntry>, cwd: string): Promise<Plugin> {
  let found: unknown = typeof module === 'string' ? await importFrom(locate(module, cwd)) : module
  // Node detects only some named exports of a CommonJS module, and a transpiled module has a nested `default`.
  while (isObject(found) && (hasHooks(found.default) || (!hasHooks(found) && found.default))) found = found.default
  const plugin = typeof found === 'function' ? await instantiate(found as PluginFactory, params) : found

  if (!isObject(plugin) || !hasHooks(plugin))
    throw new Error(`it does not export any hook. Export ${list(HOOKS, 'or')}`)
  const invalid = HOOKS.find(hook => plugin[hook] !== undefined && typeof plugin[hook] !== 'function')
  if (invalid) throw new Error(`its ${invalid} hook is not a function`)
  return plugin
}

async function importFrom(url: string): Promise<unknown> {
  try {
    return await import(/* webpackIgnore: true */ url)
  } catch (error) {
    const { name, code } = Object(error) as NodeJS.ErrnoException
    if (name !== 'SyntaxError' && code !== 'ERR_UNKNOWN_FILE_EXTENSION') throw error
    const remedy = code
      ? 'Compile it to JavaScript'
      : 'Run "node --check" to find the line. In a CommonJS project, an ES module needs the extension .mjs'
    throw new Error(`${messageOf(error)}. ${remedy}`, { cause: error })
  }
}

function instantiate(factory: PluginFactory, params: PluginParams): unknown {
  return /^class\b/.test(String(factory)) ? Reflect.construct(factory, [params]) : factory(params)
}

/** Resolves the name as a module in the working directory would, except that a path does not need `./`. */
function locate(name: string, cwd: string): string {
  const from = pathToFileURL(join(cwd, 'package.json')).href
  for (const specifier of [resolve(cwd, normalizePath(name)), name]) {
    try {
      return pathToFileURL(createRequire(from).resolve(specifier)).href
    } catch (error) {
      // The package supports only `import`.
      if ((error as NodeJS.ErrnoException).code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') continue
      return resolveImport(name, from)
    }
  }
  throw new Error('no such file or package was found from the working directory. Fix the path, or install the package')
}
