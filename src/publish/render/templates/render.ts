import Mustache from 'mustache'
import { messageOf } from '../../../lib/errors.js'
import { isObject } from '../../../lib/json.js'
import { didYouMean } from '../../../lib/text/suggest.js'
import { propertyValues } from '../../../map/attributes.js'
import type { Property } from '../../../model/test.js'
import type { Escape } from './escapes.js'

const PROPERTY = 'property.'

/** What a template looked up in vain. */
interface Misses {
  /** Each unknown name, with the names that were available in its place. */
  names: Map<string, string[]>
  /** The properties that it read, and those that its tests have, in lower case. */
  wanted: Set<string>
  present: Set<string>
}

/** Limits templates to data. Mustache's default lookup follows prototypes and calls the functions it finds. */
class DataContext extends Mustache.Context {
  constructor(
    /** Innermost first. */
    private readonly views: unknown[],
    private readonly misses: Misses,
  ) {
    super(views[0])
  }

  override push(view: unknown): DataContext {
    return new DataContext([view, ...this.views], this.misses)
  }

  override lookup(name: string): unknown {
    if (name === '.') return this.view
    if (name.startsWith(PROPERTY)) return this.property(name)
    let holders = this.views
    let prefix = ''
    for (const key of name.split('.')) {
      const value = holders.map(holder => ownValue(holder, key)).find(each => each !== undefined)
      if (value === undefined && !this.misses.names.has(name))
        this.misses.names.set(
          name,
          holders.flatMap(keysOf).map(known => prefix + known),
        )
      if (value === undefined || value === null) return undefined
      holders = [value]
      prefix += `${key}.`
    }
    return holders[0]
  }

  /** As in a rule: the name has any letter case and may contain dots, and several values are joined. */
  private property(name: string): string | undefined {
    const properties = this.views.map(view => ownValue(view, 'properties')).find(Boolean) as Property[] | undefined
    if (!properties) return void this.misses.names.set(name, [])
    this.misses.wanted.add(name.toLowerCase())
    for (const property of properties) this.misses.present.add(PROPERTY + property.name.toLowerCase())
    return propertyValues(properties, name).join(', ')
  }
}

function keysOf(holder: unknown): string[] {
  return isObject(holder) ? Object.keys(holder) : []
}

/** A property may well be absent, so it counts as misspelt only if a test has a similar one. */
function describeMisses({ names, wanted, present }: Misses): string[] {
  const unknown = Array.from(names, ([name, known]) => {
    const remedy = didYouMean(name, known) || ' docs/reports.md lists the names.'
    return `{{${name}}} is not known at that place, so it is empty.${remedy}`
  })
  const bare = (name: string) => name.slice(PROPERTY.length)
  const absent = [...wanted].flatMap(name => {
    const hint = present.has(name) ? '' : didYouMean(bare(name), [...present].map(bare))
    return hint ? `{{${name}}} is empty, because no test has that property.${hint}` : []
  })
  return [...unknown, ...absent]
}

function ownValue(holder: unknown, key: string): unknown {
  const isOwn = typeof holder === 'object' && holder !== null && Object.hasOwn(holder, key)
  return isOwn ? (holder as Record<string, unknown>)[key] : undefined
}

/** `unknown` has a sentence for each name that seems to be misspelt. */
export function renderTemplate(source: string, view: object, escape: Escape): { text: string; unknown: string[] } {
  const misses: Misses = { names: new Map(), wanted: new Set(), present: new Set() }
  const write = (value: unknown) => (typeof value === 'number' ? String(value) : escape(String(value)))
  try {
    const text = Mustache.render(source, new DataContext([view], misses), undefined, { escape: write })
    return { text, unknown: describeMisses(misses) }
  } catch (error) {
    // Mustache reports the position as a character offset.
    const onLine = (_: string, offset: string) => ` on line ${source.slice(0, Number(offset)).split('\n').length}`
    throw new Error(messageOf(error).replace(/ at (\d+)$/, onLine), { cause: error })
  }
}
