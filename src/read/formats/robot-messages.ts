import { normalizePath } from '../../lib/files/written-path.js'
import type { Attachment, Outcome } from '../../model/test.js'
import { fromDataUri, linked } from '../attachments.js'
import type { Element } from '../element.js'
import { decodeEntities } from '../xml.js'

const HTML_MARK = '*HTML*'
const LOGGED_LEVELS = ['INFO', 'WARN', 'ERROR']
const MEDIA_LINK = /\b(?:src|href)="([^"]+)"/g
const LOCAL_MEDIA = /^(?!\w+:\/\/).*\.(?:png|jpe?g|gif|webp|webm|mp4)$/i

/** Reads the text of a status. `rebot --merge` writes every run of the test into it as HTML, newest first. */
export function readMessage(written = ''): { message: string; attempts: Outcome[] } {
  const text = written.trim()
  if (!text.startsWith(HTML_MARK)) return { message: text, attempts: [] }
  const html = text.slice(HTML_MARK.length)
  const [latest, ...earlier] = html
    .split(/<span class="(?:new|old)-status">/)
    .slice(1)
    .map(toAttempt)
  return { message: latest ? latest.message : withoutTags(html), attempts: earlier.reverse() }
}

function toAttempt(html: string): Outcome {
  const [heading = '', message = ''] = html.split(/<span class="(?:new|old)-message">[^<]*<\/span>/)
  const status = heading.includes('PASS') ? 'passed' : heading.includes('SKIP') ? 'skipped' : 'failed'
  return { status, durationMs: 0, message: withoutTags(message), details: '' }
}

function withoutTags(html: string): string {
  return decodeEntities(html.replace(/<[bh]r ?\/?>/g, '\n').replace(/<[^<>]*>/g, '')).trim()
}

export function logOf(messages: Element[]): string | undefined {
  const shown = messages.filter(({ attributes }) => LOGGED_LEVELS.includes(attributes.level ?? ''))
  const lines = shown.map(message => (isHtml(message) ? withoutTags(message.text) : message.text))
  return lines.filter(Boolean).join('\n') || undefined
}

/** The SeleniumLibrary, Browser and Screenshot libraries log an image as HTML that links to it or embeds it. */
export function attachmentsIn(messages: Element[]): Attachment[] {
  const links = messages
    .filter(isHtml)
    .flatMap(({ text }) => Array.from(text.matchAll(MEDIA_LINK), ([, to = '']) => to))
  return [...new Set(links)].flatMap(link => {
    const picture = fromDataUri('screenshot', link)
    if (picture) return [picture]
    const address = decodeEntities(link)
    const path = /^file:/i.test(address) ? normalizePath(address) : unescapeUrl(address)
    return LOCAL_MEDIA.test(path) ? [linked(path)] : []
  })
}

function isHtml({ attributes }: Element): boolean {
  return attributes.html === 'true' || attributes.html === 'yes'
}

function unescapeUrl(url: string): string {
  try {
    return decodeURIComponent(url)
  } catch {
    return url
  }
}
