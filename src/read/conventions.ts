import type { Property, Step, Test } from '../model/test.js'
import { linked } from './attachments.js'

const STEP_PROPERTY = /^testrail_result_step/i
const ATTACHMENT_PROPERTY = /^testrail_attachment/i
const TAG_PROPERTY = /^(?:tags?|cmake_labels)$/i

/** Jenkins's marker, whose path may be followed by `|metadata`. */
export const ATTACHMENT_MARKER = /\[\[ATTACHMENT\|([^\n|]{1,1024}?)(?:\|[^\n]{0,1024}?)?\]\](?!\])/g
const TAG_WORD = /(?<![^\s([,])@([\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_:.=/-]*[\p{L}\p{M}\p{N}_])?)/gu

const STEP_STATUSES = ['passed', 'failed', 'error', 'skipped', 'untested'] as const

/** Extracts steps, attachments and tags from a test's properties, output and name, for every format. */
export function applyConventions(test: Test): void {
  const paths = markedPaths(test.output)
  const tags = test.name.includes('@') ? Array.from(test.name.matchAll(TAG_WORD), ([, tag = '']) => tag) : []
  const others: Property[] = []
  for (const property of test.properties) {
    const { name, value } = property
    if (STEP_PROPERTY.test(name)) test.steps.push(toStep(value))
    else if (ATTACHMENT_PROPERTY.test(name)) paths.push(value)
    else others.push(property)
    if (TAG_PROPERTY.test(name)) for (const tag of value.split(/[,;\n]|\s(?=@)/)) tags.push(tag)
  }
  if (others.length < test.properties.length) test.properties = others
  if (paths.length) test.attachments = test.attachments.concat(distinct(paths).map(linked))
  if (tags.length || test.tags.length) test.tags = distinct(test.tags.concat(tags).map(bareTag))
}

export function markedPaths(output: string | undefined): string[] {
  return output ? Array.from(output.matchAll(ATTACHMENT_MARKER), ([, path = '']) => path.trim()) : []
}

/** Parses a value such as `passed:Open the cart`. */
function toStep(value: string): Step {
  const colon = value.indexOf(':')
  const word = value.slice(0, Math.max(0, colon)).trim().toLowerCase()
  const status = STEP_STATUSES.find(known => known === word)
  return status ? { name: value.slice(colon + 1).trim(), status } : { name: value, status: 'untested' }
}

function bareTag(tag: string): string {
  return tag.trim().replace(/^@/, '')
}

function distinct(values: string[]): string[] {
  return [...new Set(values)].filter(Boolean)
}
