import type { Document, Format } from './format.js'
import { junit, JUNIT_ROOTS } from './formats/junit.js'

/**
 * The first format that recognises a document reads it. Only those of the document's own syntax are loaded, and for
 * the commonest of all, no other.
 */
export async function formatOf(doc: Document): Promise<Format | undefined> {
  if (doc.kind === 'xml' && JUNIT_ROOTS.includes(doc.root.name)) return junit
  const { FORMATS } = await (doc.kind === 'xml' ? import('./xml-formats.js') : import('./other-formats.js'))
  return FORMATS.find(format => format.kind === doc.kind && format.recognises(doc))
}
