import { decodeHTML } from 'entities/decode'
import { escapeUTF8 } from 'entities/escape'

type TextFormat = 'markdown' | 'html'

/** A paragraph of a TestRail text, before it is written in the server's format. */
export type Block =
  | { kind: 'text' | 'strong' | 'code'; text: string }
  | { kind: 'link'; label: string; text: string; url: string | undefined }

/** Invisible. After `<` or `&`, it stops HTML from reading a tag or an entity. */
const WORD_JOINER = '\u2060'

const WRITERS: Record<TextFormat, (block: Block) => string> = {
  markdown(block) {
    // TestRail's Markdown has no fences, and nothing inside an indented block needs escaping.
    if (block.kind === 'code') return block.text.replace(/^/gm, '    ')
    const text = escapeTestRailMarkdown(block.text)
    if (block.kind !== 'link') return block.kind === 'strong' ? `**${text}**` : text
    const url = block.url?.replace(/[()\s]/g, character => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`)
    return `${block.label}: ${url ? `[${text}](${url})` : text}`
  },
  html(block) {
    const text = escapeUTF8(block.text).replaceAll('&apos;', '&#39;')
    if (block.kind === 'code') return `<pre>${text}</pre>`
    if (block.kind === 'link') {
      return `<p>${block.label}: ${block.url ? `<a href="${escapeUTF8(block.url)}">${text}</a>` : text}</p>`
    }
    const lines = text.replaceAll('\n', '<br>')
    return block.kind === 'strong' ? `<p><strong>${lines}</strong></p>` : `<p>${lines}</p>`
  },
}

function escapeTestRailMarkdown(text: string): string {
  if (!/[\\`*[\]_&<]|^[#>+|-]/m.test(text)) return text
  return text
    .replace(/[\\`*[\]]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[#>+-](?=[\s#>-])/gmu, '\\$&')
    .replace(/&(?=#?\w+;)/g, '&amp;')
    .replace(/<(?=\S)/g, '&lt;')
    .replace(/^\|/gm, '&#124;')
}

/** Writes text in the server's format. With `auto`, the format is detected from text that the server returns. */
export class RichText {
  format: TextFormat
  private readonly keepsMarkup: boolean = false

  constructor(private readonly setting: TextFormat | 'auto') {
    this.format = setting === 'html' ? 'html' : 'markdown'
  }

  /** Only HTML can be detected. A server that shows HTML may still return what the API wrote unchanged. */
  get isKnown(): boolean {
    return this.setting !== 'auto' || this.format === 'html'
  }

  /** Detects the format from a text that the server returned. */
  observe(sent: string): void {
    if (!this.isKnown && isWrapped(sent) && /<\/(?:p|pre|[ou]l|table|h\d)>$/.test(sent.trimEnd())) this.format = 'html'
  }

  /** While the format is unknown, keeps a code block's tags and entities visible in both formats. */
  protect(block: Block): Block {
    if (this.isKnown || block.kind !== 'code' || !block.text) return block
    return { ...block, text: block.text.replace(/<(?=[a-z/!?])|&(?=#?\w+;)/gi, `$&${WORD_JOINER}`) }
  }

  write(blocks: Block[]): string {
    return this.join(blocks.filter(block => block.text).map(WRITERS[this.format]))
  }

  /** Joins texts that are already formatted. */
  join(written: string[]): string {
    return written.filter(Boolean).join(this.format === 'html' ? '' : '\n\n')
  }

  /** For text that people wrote for TestRail: its Markdown or HTML is intentional, and is not escaped. */
  forMarkup(): RichText {
    // It inherits the format, which may still be detected later.
    return Object.assign(Object.create(this) as RichText, { keepsMarkup: true })
  }

  paragraph(text: string): string {
    const isWritten = this.keepsMarkup && (this.format === 'markdown' || isWrapped(text))
    return isWritten ? text : this.write([{ kind: 'text', text }])
  }
}

function isWrapped(text: string): boolean {
  return /^\s*<(?:p|pre|[ou]l|div|table|h\d)[ >]/.test(text) && text.trimEnd().endsWith('>')
}

/** Returns the plain text of a value that a rich-text server wrapped in `<p>` and escaped. */
export function unwrap(text: string): string {
  if (!isWrapped(text)) return text.trim()
  return decodeHTML(text.replace(/<br\s*\/?>|<\/(?:p|pre|li)>/g, '\n').replace(/<[^<>]*>/g, '')).trim()
}

/** Parses Markdown or HTML from any author into paragraphs and code blocks of plain text. */
export function readBlocks(stored: string): Block[] {
  const text = stored.replaceAll(WORD_JOINER, '')
  if (/^\s*<(p|pre|div|ul|ol|h\d|blockquote|table)[ >]/.test(text)) {
    return text.split(/<\/p(?:re)?>/).map(html => ({
      kind: /<pre[ >]/.test(html) ? 'code' : 'text',
      text: decodeHTML(html.replace(/<br\s*\/?>|<\/(?:div|li|td|h\d)>/g, '\n').replace(/<[^<>]*>/g, '')).trim(),
    }))
  }
  return text
    .split(/\r?\n\r?\n/)
    .map(markdown =>
      markdown.startsWith('    ')
        ? { kind: 'code', text: markdown.replace(/^ {4}/gm, '') }
        : { kind: 'text', text: decodeHTML(markdown.replace(/\\([\\`*_[\]#>+-])|\*\*|`/g, '$1')).trim() },
    )
}

/** The text of the first code block, in either format. */
export function firstCodeBlock(stored: string): string {
  const text = stored.replaceAll(WORD_JOINER, '')
  const html = /<pre[^>]*>([^]*?)<\/pre>/.exec(text)?.[1]
  if (html !== undefined && /^\s*<p/.test(text)) return decodeHTML(html.replace(/<[^<>]*>/g, ''))
  return /^ {4}.*(?:\r?\n(?: {4}.*|(?=\r?\n {4})))*/m.exec(text)?.[0].replace(/^ {4}/gm, '') ?? ''
}
