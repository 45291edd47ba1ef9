import { isFeatureFile } from '../../testrail/cases/section-sources.js'
import type { CaseSource } from './source.js'
import { dottedIds, pytestList } from './test-lists.js'

const gherkin: CaseSource = {
  recognises: ({ path, text }) => isFeatureFile(path) || beginsLikeFeature(text),
  read: async file => (await import('./gherkin.js')).readFeature(file),
}

/** The first that recognises a file reads it. A file that none recognises may be a result file. */
export const CASE_SOURCES: CaseSource[] = [gherkin, pytestList, dottedIds]

function beginsLikeFeature(text: string): boolean {
  const lines = text.split('\n', 50).map(line => line.trim())
  const first = lines.find(line => /^(?:[^#@]|#\s*language\s*:)/.test(line))
  return /^(?:Feature:|#)/.test(first ?? '')
}
