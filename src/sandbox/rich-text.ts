import { decodeHTMLStrict, escapeAttribute } from 'entities'
import type { Site } from './call.js'

const blockTags = new Set('p pre ul ol blockquote table hr h1 h2 h3 h4 h5 h6'.split(' '))
const innerTags = new Set('a b strong i em u s code br li thead tbody tr th td'.split(' '))
const TAG = /<(\/?)([a-z][a-z0-9]*)(?![a-z0-9])([^<>]*)>/gi

function wrapsText({ settings: { textFormat }, inBrowser = false }: Site): boolean {
  return textFormat === 'html' || (textFormat === 'html-unwrapped' && inBrowser)
}

/** Returns text as the server stores it: unchanged, or sanitised and wrapped in HTML. */
export function storedText(site: Site, text: string): string {
  if (!wrapsText(site) || text === '') return text
  const html = sanitise(text)
  return blockTags.has(/^\s*<(\w+)/.exec(html)?.[1] ?? '') ? html : `<p>${html}</p>`
}

/** A rich-text server also wraps the automation id in HTML, although it is a string field. */
export function storedAutomationId(site: Site, value: string): string {
  return storedText(site, wrapsText(site) && !value.startsWith('<p>') ? escape(value) : value)
}

export function sanitise(html: string): string {
  let clean = ''
  let position = 0
  for (const match of html.matchAll(TAG)) {
    const [whole, slash = '', tag = '', attributes = ''] = match
    clean += escape(decodeHTMLStrict(html.slice(position, match.index)))
    clean += cleanTag(slash, tag.toLowerCase(), attributes)
    position = match.index + whole.length
  }
  return clean + escape(decodeHTMLStrict(html.slice(position)))
}

function cleanTag(slash: string, tag: string, attributes: string): string {
  if (!blockTags.has(tag) && !innerTags.has(tag)) return ''
  const link = tag === 'a' && !slash ? /\shref=(["'])(https?:\/\/.*?)\1/i.exec(attributes)?.[2] : undefined
  return link ? `<a href="${escapeAttribute(decodeHTMLStrict(link))}">` : `<${slash}${tag}>`
}

function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;')
}
