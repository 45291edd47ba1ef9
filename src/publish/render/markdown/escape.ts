import { stripVTControlCharacters } from 'node:util'
import { truncateEnd } from '../../../lib/text/cut.js'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }

// An underscore inside a word means nothing, and test names are full of them.
const MARKUP = /[&<>\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])/gi
const BLOCK_START = /^(\d+(?=[.)])|(?=[#+=-]))/

// GitHub finds mentions, issues, addresses and emoji in the rendered text, where escapes are gone already.
// Only an invisible character in their midst stops it.
const LINK_START = /@(?=\S)|#(?=\d)|\bgh-(?=\d)|\/(?=\/)|www(?=\.)|:(?=[\w+-]{1,60}:)/gi
const ZERO_WIDTH_SPACE = '&#8203;'

// Control characters other than tab and line feed, and those that reverse the reading direction.
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\u202A-\u202E\u2066-\u2069]/gu

/** Any text as one line of at most `most` characters that shows as it was written, and does nothing. */
export function escapeMarkdown(text: string, most = 200): string {
  const line = withoutControls(truncateEnd(text, most * 10)).replace(/\s+/g, ' ')
  return truncateEnd(line.trim(), most)
    .replace(MARKUP, mark => ENTITIES[mark] ?? `\\${mark}`)
    .replace(BLOCK_START, '$1\\')
    .replace(LINK_START, `$&${ZERO_WIDTH_SPACE}`)
}

/** A code block that keeps the text's whitespace, with a fence longer than any inside it. */
export function codeBlock(text: string): string {
  const code = withoutControls(text)
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  // GitHub counts a fence no further than 255, so no fence could hold a run of that length.
  if (longest >= 200) return codeBlock(code.replace(/`{100}/g, '$& '))
  const fence = '`'.repeat(longest + 1)
  return `${fence}text\n${code}\n${fence}`
}

/** `label` is Markdown already. Without a web address it stands alone. */
export function link(label: string, url: string | undefined): string {
  if (!url || !/^https?:\/\//i.test(url)) return label
  const percent = (mark: string) => (/[()]/.test(mark) ? `%${mark.charCodeAt(0).toString(16)}` : encodeURI(mark))
  return `[${label}](${url.replace(/[\s\p{Cc}()<>\\`|"]/gu, percent)})`
}

/** `summary` is HTML, so it must hold no text from outside. */
export function fold(summary: string, markdown: string): string {
  return `<details><summary>${summary}</summary>\n\n${markdown}\n\n</details>`
}

function withoutControls(text: string): string {
  return stripVTControlCharacters(text).replace(/\r\n?/g, '\n').replace(UNPRINTABLE, '')
}
