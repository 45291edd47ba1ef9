import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { messageOf } from '../lib/errors.js'
import { plainPath } from '../lib/files/written-path.js'
import { isObject } from '../lib/json.js'
import { list } from '../lib/text/words.js'
import { HOOKS, type Plugin, type PluginEntry, type PluginFactory, type PluginParams } from '../model/plugin.js'

const hasHooks = (value: unknown) => isObject(value) && HOOKS.some(hook => value[hook] !== undefined)

export async function loadPlugin({ module, params }: Required<PluginEntry>, cwd: string): Promise<Plugin> {
  let found: unknown = typeof module === 'string' ? await importFrom(await locate(module, cwd)) : module
  // Node sees only some of a CommonJS module's exports by name, and one that was compiled has its default twice over.
  while (isObject(found) && (hasHooks(found.default) || (!hasHooks(found) && found.default))) found = found.default
  const plugin = typeof found === 'function' ? await make(found as PluginFactory, params) : found

  if (!isObject(plugin) || !hasHooks(plugin)) throw new Error(`it has no hook. Export ${list(HOOKS, 'or')}`)
  const odd = HOOKS.find(hook => plugin[hook] !== undefined && typeof plugin[hook] !== 'function')
  if (odd) throw new Error(`its ${odd} is no function`)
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
      : '"node --check" shows the line; in a CommonJS project, name an ES module .mjs'
    throw new Error(`${messageOf(error)}. ${remedy}`, { cause: error })
  }
}

function make(maker: PluginFactory, params: PluginParams): unknown {
  return /^class\b/.test(String(maker)) ? Reflect.construct(maker, [params]) : maker(params)
}

/** As a module in the working directory would find it, except that a path needs no `./`. */
async function locate(name: string, cwd: string): Promise<string> {
  const from = pathToFileURL(join(cwd, 'package.json')).href
  for (const specifier of [resolve(cwd, plainPath(name)), name]) {
    try {
      return pathToFileURL(createRequire(from).resolve(specifier)).href
    } catch (error) {
      // A package for `import` alone.
      if ((error as NodeJS.ErrnoException).code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') continue
      return (await import('import-meta-resolve')).resolve(name, from)
    }
  }
  throw new Error('the working directory has no such file or package. Correct the path, or install the package')
}
