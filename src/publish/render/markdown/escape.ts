import { stripVTControlCharacters } from 'node:util'
import { truncateEnd } from '../../../lib/text/cut.js'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }

// An underscore inside a word is not markup, and is common in test names, so it is not escaped.
const MARKUP = /[&<>\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])/gi
const BLOCK_START = /^(\d+(?=[.)])|(?=[#+=-]))/

// GitHub detects mentions, issue references, URLs and emoji in the rendered text, after escapes are removed.
// Only an invisible character inside them prevents this.
const LINK_START = /@(?=\S)|#(?=\d)|\bgh-(?=\d)|\/(?=\/)|www(?=\.)|:(?=[\w+-]{1,60}:)/gi
const ZERO_WIDTH_SPACE = '&#8203;'

// Control characters other than tab and line feed, and those that reverse the reading direction.
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\u202A-\u202E\u2066-\u2069]/gu

/** Converts text to one line of at most `maxLength` characters that renders literally, without markup or links. */
export function escapeMarkdown(text: string, maxLength = 200): string {
  const line = withoutControls(truncateEnd(text, maxLength * 10)).replace(/\s+/g, ' ')
  return truncateEnd(line.trim(), maxLength)
    .replace(MARKUP, mark => ENTITIES[mark] ?? `\\${mark}`)
    .replace(BLOCK_START, '$1\\')
    .replace(LINK_START, `$&${ZERO_WIDTH_SPACE}`)
}

/** A code block that keeps the text's whitespace, with a fence longer than any inside it. */
export function codeBlock(text: string): string {
  const code = withoutControls(text)
  const longest = (code.match(/`+/g) ?? []).reduce((max, run) => Math.max(max, run.length), 2)
  // GitHub counts at most 255 backticks in a fence, so longer runs in the text must be split.
  if (longest >= 200) return codeBlock(code.replace(/`{100}/g, '$& '))
  const fence = '`'.repeat(longest + 1)
  return `${fence}text\n${code}\n${fence}`
}

/** `label` must already be Markdown. Without an HTTP or HTTPS URL, returns only the label. */
export function link(label: string, url: string | undefined): string {
  if (!url || !/^https?:\/\//i.test(url)) return label
  const percent = (mark: string) => (/[()]/.test(mark) ? `%${mark.charCodeAt(0).toString(16)}` : encodeURI(mark))
  return `[${label}](${url.replace(/[\s\p{Cc}()<>\\`|"]/gu, percent)})`
}

/** `summary` is HTML, so it must not contain untrusted text. */
export function fold(summary: string, markdown: string): string {
  return `<details><summary>${summary}</summary>\n\n${markdown}\n\n</details>`
}

function withoutControls(text: string): string {
  return stripVTControlCharacters(text).replace(/\r\n?/g, '\n').replace(UNPRINTABLE, '')
}
