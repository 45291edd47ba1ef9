import { parse } from 'yaml'
import { messageOf, UserError } from '../lib/errors.js'
import { fields, isObject } from '../lib/json.js'
import { didYouMean } from '../lib/text/suggest.js'
import { firstLine, list } from '../lib/text/words.js'
import type { GivenPlugin, PluginEntry } from '../model/plugin.js'

const KEYS = ['module', 'params', 'onFailure']

/** Messages name an entry by its number, since its parameters may hold a password. */
export function readEntry(given: GivenPlugin, number: number): Required<PluginEntry> {
  const refuse = (fault: string) => new UserError(`plugins: entry ${number} ${fault}`)
  let entry: unknown = isObject(given) && 'module' in given ? given : { module: given }
  if (typeof given === 'string' && /^\{|^(module|params|onFailure):/.test(given)) {
    try {
      entry = parse(given, { prettyErrors: false, logLevel: 'error' })
    } catch (error) {
      throw refuse(`is no YAML or JSON (${firstLine(messageOf(error))}). Write { module: ./plugin.js } on one line.`)
    }
  }

  const written = fields(entry)
  const stray = Object.keys(written).find(key => !KEYS.includes(key))
  if (stray) throw refuse(`has the unknown key "${stray}". Use ${list(KEYS, 'or')}.${didYouMean(stray, KEYS)}`)
  const { module, params = {}, onFailure = 'continue' } = written
  if (!module || !['string', 'object', 'function'].includes(typeof module)) {
    throw refuse('names no module. Write { module: ./plugin.js, params: { … } } on one line.')
  }
  if (!isObject(params)) throw refuse('has params that are no mapping. Write params: { name: value }.')
  if (onFailure !== 'continue' && onFailure !== 'stop') throw refuse('has an unknown onFailure. Use continue or stop.')
  return { module, params, onFailure }
}
