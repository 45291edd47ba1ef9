import { parse } from 'yaml'
import { messageOf, UserError } from '../lib/errors.js'
import { fields, isObject } from '../lib/json.js'
import { didYouMean } from '../lib/text/suggest.js'
import { firstLine, list } from '../lib/text/words.js'
import type { GivenPlugin, PluginEntry } from '../model/plugin.js'

const KEYS = ['module', 'params', 'onFailure']

/** Error messages refer to an entry by its number, because its parameters may contain a password. */
export function readEntry(given: GivenPlugin, number: number): Required<PluginEntry> {
  const invalid = (reason: string) => new UserError(`plugins: entry ${number} ${reason}`)
  let entry: unknown = isObject(given) && 'module' in given ? given : { module: given }
  if (typeof given === 'string' && /^\{|^(module|params|onFailure):/.test(given)) {
    try {
      entry = parse(given, { prettyErrors: false, logLevel: 'error' })
    } catch (error) {
      throw invalid(
        `is not valid YAML or JSON (${firstLine(messageOf(error))}). Write { module: ./plugin.js } on one line.`,
      )
    }
  }

  const written = fields(entry)
  const unknownKey = Object.keys(written).find(key => !KEYS.includes(key))
  if (unknownKey)
    throw invalid(`has the unknown key "${unknownKey}". Use ${list(KEYS, 'or')}.${didYouMean(unknownKey, KEYS)}`)
  const { module, params = {}, onFailure = 'continue' } = written
  if (!module || !['string', 'object', 'function'].includes(typeof module)) {
    throw invalid('does not specify a module. Write { module: ./plugin.js, params: { … } } on one line.')
  }
  if (!isObject(params)) throw invalid('has params that are not a mapping. Write params: { name: value }.')
  if (onFailure !== 'continue' && onFailure !== 'stop')
    throw invalid('has an invalid onFailure value. Use continue or stop.')
  return { module, params, onFailure }
}
