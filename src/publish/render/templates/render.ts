import Mustache from 'mustache'
import { messageOf } from '../../../lib/errors.js'
import type { Escape } from './escapes.js'

/** Mustache's own lookup climbs prototypes and calls what it finds there. A template gets the data alone. */
class DataContext extends Mustache.Context {
  override push(view: unknown): DataContext {
    return new DataContext(view, this)
  }

  override lookup(name: string): unknown {
    if (name === '.') return this.view
    if (name.includes('.')) {
      const [first = '', ...rest] = name.split('.')
      return rest.reduce(ownValue, this.lookup(first))
    }
    const value = ownValue(this.view, name)
    return value === undefined ? this.parent?.lookup(name) : value
  }
}

function ownValue(holder: unknown, key: string): unknown {
  const isOwn = typeof holder === 'object' && holder !== null && Object.hasOwn(holder, key)
  return isOwn ? (holder as Record<string, unknown>)[key] : undefined
}

export function renderTemplate(source: string, view: object, escape: Escape): string {
  const write = (value: unknown) => (typeof value === 'number' ? String(value) : escape(String(value)))
  try {
    return Mustache.render(source, new DataContext(view), undefined, { escape: write })
  } catch (error) {
    // Mustache tells the place as an offset.
    const onLine = (_: string, offset: string) => ` on line ${source.slice(0, Number(offset)).split('\n').length}`
    throw new Error(messageOf(error).replace(/ at (\d+)$/, onLine), { cause: error })
  }
}
