import Mustache from 'mustache'
import { messageOf } from '../../../lib/errors.js'
import type { Escape } from './escapes.js'

/** Limits templates to data. Mustache's default lookup follows prototypes and calls the functions it finds. */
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
    // Mustache reports the position as a character offset.
    const onLine = (_: string, offset: string) => ` on line ${source.slice(0, Number(offset)).split('\n').length}`
    throw new Error(messageOf(error).replace(/ at (\d+)$/, onLine), { cause: error })
  }
}
