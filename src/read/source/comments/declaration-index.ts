import { addTo } from '../../../lib/collections.js'
import { fitsAround } from '../../../lib/text/fits-around.js'
import { type Declaration, HOLE } from './language.js'

interface Pattern {
  name: string
  /** The texts around its holes. */
  pieces: string[]
}

/** Finds the declarations that a result's name fits. */
export class DeclarationIndex {
  private readonly byName = new Map<string, Declaration[]>()
  /** The names with holes, by their first word, or by '' when that is not known. */
  private readonly patterns = new Map<string, Pattern[]>()

  add(declaration: Declaration): void {
    const scopes = declaration.scopes.map(scope => scope.title).join(' ')
    for (const title of new Set(declaration.titles)) {
      this.addName(plainName(`${scopes} ${title}`), declaration)
      // A hole at the start would take in the titles of any other scope.
      if (!title.startsWith(HOLE)) this.addName(inAnyScope(title), declaration)
    }
  }

  /** Those of the first name that fits any. The more of a title is written out, the better it fits. */
  find(written: string[]): Declaration[] {
    const names = written.map(plainName)
    const exact = names.map(name => this.byName.get(name)).find(Boolean)
    if (exact || !this.patterns.size) return exact ?? []
    const fitting = names.flatMap(name =>
      [firstWord(`${name} `), '']
        .flatMap(word => this.patterns.get(word) ?? [])
        .filter(({ pieces }) => fitsAround(name, pieces)),
    )
    const closest = fitting.filter(one => !fitting.some(other => isVaguer(one, other)))
    return [...new Set(closest.flatMap(({ name }) => this.byName.get(name) ?? []))]
  }

  private addName(name: string, declaration: Declaration): void {
    if (name.includes(HOLE) && !this.byName.has(name)) {
      const pieces = name.split(HOLE)
      addTo(this.patterns, firstWord(pieces[0] ?? ''), { name, pieces })
    }
    addTo(this.byName, name, declaration)
  }
}

/** The name of every test with this title, whatever encloses it. */
export function inAnyScope(title: string): string {
  return `\x01${plainName(title)}`
}

/** Without the marks that reporters put between titles. */
export function plainName(name: string): string {
  return name
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(/ [›>](?= )/g, '')
    .trim()
}

function firstWord(text: string): string {
  return text.slice(0, text.indexOf(' ') + 1)
}

/** `adds %s` fits every name that `adds %s twice` does, and so says less. */
function isVaguer(one: Pattern, other: Pattern): boolean {
  return fitsAround(other.name, one.pieces) && !fitsAround(one.name, other.pieces)
}
