import { trimMarkup } from '../../lib/text/words.js'
import { SECTION_SOURCE } from '../../model/stored-text.js'
import type { Section } from '../api.js'
import { type RichText, unwrap } from '../text/rich-text.js'

// A section's description lists the sources that its cases are synced from. This distinguishes a case that was removed
// from the repository from one that was never in it.

const NOTE = new RegExp(`(?:<p>)?${SECTION_SOURCE}([^\\n<]*)(?:</p>)?`, 'g')

export function sourcesIn(description: string | null | undefined): string[] {
  return Array.from(description?.matchAll(NOTE) ?? [], ([, source = '']) =>
    unwrap(`<p>${source}</p>`).replace(/\\(.)/g, '$1'),
  )
}

/** Builds a description with one line for each source. `own`, if given, replaces the existing text. */
export function describeSection(stored: string, wanted: { own?: string; sources: string[] }, text: RichText): string {
  const own =
    wanted.own === undefined
      ? stored.replace(NOTE, '').trim()
      : text.paragraph(trimMarkup(wanted.own.replace(NOTE, '')))
  return text.join([own, text.write(wanted.sources.map(source => ({ kind: 'text', text: SECTION_SOURCE + source })))])
}

/** Whether the description has more than the lines that name its sources. */
export function hasOwnText(description: string | null | undefined): boolean {
  return Boolean(unwrap(description?.replace(NOTE, '') ?? '').trim())
}

export function isFeatureFile(source: string): boolean {
  return /\.feature$/i.test(source)
}

/** `cases sync` names a section's feature file in its description. */
export function hasFeatureFiles(sections: Section[]): boolean {
  return sections.some(({ description }) => /\.feature\b/i.test(description ?? ''))
}
