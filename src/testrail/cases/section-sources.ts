import { trimMarkup } from '../../lib/text/words.js'
import { SECTION_SOURCE } from '../../model/stored-text.js'
import { type RichText, unwrap } from '../text/rich-text.js'

// A section's description names the sources that keep its cases. Without that, a case that has left the repository could
// not be told from one that never was in it.

const NOTE = new RegExp(`(?:<p>)?${SECTION_SOURCE}([^\\n<]*)(?:</p>)?`, 'g')

export function sourcesIn(description: string | null | undefined): string[] {
  return Array.from(description?.matchAll(NOTE) ?? [], ([, source = '']) =>
    unwrap(`<p>${source}</p>`).replace(/\\(.)/g, '$1'),
  )
}

/** The description with `own` in place of its text, where given, and with a line for each source. */
export function describeSection(stored: string, wanted: { own?: string; sources: string[] }, text: RichText): string {
  const own =
    wanted.own === undefined
      ? stored.replace(NOTE, '').trim()
      : text.paragraph(trimMarkup(wanted.own.replace(NOTE, '')))
  return text.join([own, text.write(wanted.sources.map(source => ({ kind: 'text', text: SECTION_SOURCE + source })))])
}

export function isFeatureFile(source: string): boolean {
  return /\.feature$/i.test(source)
}
