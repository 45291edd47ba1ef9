import { escapeUTF8 } from 'entities/escape'
import { stripVTControlCharacters } from 'node:util'
import { escapeMarkdown } from '../markdown/escape.js'

export type Escape = (text: string) => string

// XML 1.0 cannot represent these characters, and a terminal would interpret some of them.
const UNWRITABLE = /[^\P{Cc}\t\n\r]|[\uFFFE\uFFFF]/gu

const plain: Escape = text => stripVTControlCharacters(text).replace(UNWRITABLE, '')

// In an attribute, a parser converts an unescaped tab or line break to a space.
const markup: Escape = text => escapeUTF8(plain(text)).replace(/[\t\n\r]/g, space => `&#${space.charCodeAt(0)};`)

const json: Escape = text => JSON.stringify(text).slice(1, -1)

/** Escapes a complete cell. The apostrophe prevents a spreadsheet from running it as a formula. */
const cell: Escape = text => {
  const guarded = plain(text).replace(/^(?=\s*[=+@\uFF1D\uFF0B\uFF0D\uFF20-]|[\t\r])/, "'")
  return `"${guarded.replaceAll('"', '""')}"`
}

const markdown: Escape = text => escapeMarkdown(text, Infinity)

const BY_EXTENSION: [RegExp, Escape][] = [
  [/\.(xml|x?html?|svg|trx)$/i, markup],
  [/\.(json|jsonl|ndjson)$/i, json],
  [/\.[ct]sv$/i, cell],
  [/\.(md|markdown)$/i, markdown],
]

export function escapeFor(fileName: string): Escape {
  return BY_EXTENSION.find(([extension]) => extension.test(fileName))?.[1] ?? plain
}
