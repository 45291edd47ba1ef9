import { fileName } from '../lib/files/written-path.js'
import type { Attachment } from '../model/test.js'

/** Media types whose subtype is not their extension. */
const EXTENSIONS = new Map([
  ['jpeg', 'jpg'],
  ['svg+xml', 'svg'],
  ['plain', 'txt'],
  ['markdown', 'md'],
  ['javascript', 'js'],
])

const DATA_URI = /^data:([^;,]{0,100})(?:;[^;,]{1,100}){0,5};base64,/i

/** An attachment that the result refers to by path. */
export function linked(path: string): Attachment {
  return { name: fileName(path) || path, path }
}

/** An attachment embedded in the result. The media type's extension is added so that the file can be opened. */
export function embedded(title: string, mediaType: string, base64: string): Attachment {
  const subtype = /\/([\w.+-]+)/.exec(mediaType)?.[1]?.toLowerCase() ?? ''
  const extension = EXTENSIONS.get(subtype) ?? (/^[a-z\d]{2,4}$/.test(subtype) ? subtype : 'bin')
  const name = title.trim().replace(/[\\/\p{Cc}]/gu, '-') || 'attachment'
  return { name: /\.[a-z][a-z\d]{1,3}$/i.test(name) ? name : `${name}.${extension}`, base64 }
}

export function fromDataUri(title: string, uri: string): Attachment | undefined {
  const [head, mediaType = ''] = DATA_URI.exec(uri) ?? []
  return head ? embedded(title, mediaType, uri.slice(head.length)) : undefined
}
