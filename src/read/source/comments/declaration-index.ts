import { addTo } from '../../../lib/collections.js'
import { matchesPieces } from '../../../lib/text/fits-around.js'
import { type Declaration, WILDCARD } from './language.js'

interface Pattern {
  name: string
  /** The literal text between the wildcards. */
  pieces: string[]
}

/** Finds the declarations that match a result's name. */
export class DeclarationIndex {
  private readonly byName = new Map<string, Declaration[]>()
  /** The names with wildcards, indexed by their first word, or by '' if it is unknown. */
  private readonly patterns = new Map<string, Pattern[]>()

  add(declaration: Declaration): void {
    const scopes = declaration.scopes.map(scope => scope.title).join(' ')
    for (const title of new Set(declaration.titles)) {
      this.addName(plainName(`${scopes} ${title}`), declaration)
      // A leading wildcard would match the titles of every other scope.
      if (!title.startsWith(WILDCARD)) this.addName(inAnyScope(title), declaration)
    }
  }

  /** Returns the declarations for the first name that matches. A title with more literal text is a better match. */
  find(written: string[]): Declaration[] {
    const names = written.map(plainName)
    const exact = names.map(name => this.byName.get(name)).find(Boolean)
    if (exact || !this.patterns.size) return exact ?? []
    const matching = names.flatMap(name =>
      [firstWord(`${name} `), '']
        .flatMap(word => this.patterns.get(word) ?? [])
        .filter(({ pieces }) => matchesPieces(name, pieces)),
    )
    const closest = matching.filter(one => !matching.some(other => isLessSpecific(one, other)))
    return [...new Set(closest.flatMap(({ name }) => this.byName.get(name) ?? []))]
  }

  private addName(name: string, declaration: Declaration): void {
    if (name.includes(WILDCARD) && !this.byName.has(name)) {
      const pieces = name.split(WILDCARD)
      addTo(this.patterns, firstWord(pieces[0] ?? ''), { name, pieces })
    }
    addTo(this.byName, name, declaration)
  }
}

/** The key that matches every test with this title, in any scope. */
export function inAnyScope(title: string): string {
  return `\x01${plainName(title)}`
}

/** Removes the separators that reporters put between titles. */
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

/** `adds %s` matches every name that `adds %s twice` matches, so it is less specific. */
function isLessSpecific(one: Pattern, other: Pattern): boolean {
  return matchesPieces(other.name, one.pieces) && !matchesPieces(one.name, other.pieces)
}
