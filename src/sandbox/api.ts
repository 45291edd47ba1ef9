import type { Address, Call, Site } from './call.js'
import { administration } from './methods/administration.js'
import { attachments } from './methods/attachments.js'
import { cases } from './methods/cases.js'
import { configs } from './methods/configs.js'
import { milestones } from './methods/milestones.js'
import { planEntries } from './methods/plan-entries.js'
import { plans } from './methods/plans.js'
import { projects } from './methods/projects.js'
import { results } from './methods/results.js'
import { runs } from './methods/runs.js'
import { sections } from './methods/sections.js'
import { suites } from './methods/suites.js'
import { tests } from './methods/tests.js'
import { ApiError } from './api-error.js'

const methods = new Map(
  Object.entries({
    ...administration,
    ...projects,
    ...suites,
    ...sections,
    ...cases,
    ...milestones,
    ...configs,
    ...runs,
    ...plans,
    ...planEntries,
    ...tests,
    ...results,
    ...attachments,
  }),
)

export const METHOD_NAMES = [...methods.keys()]

export function isRead({ method }: Address): boolean {
  return method.startsWith('get_')
}

export function isUpload({ method }: Address): boolean {
  return method.startsWith('add_attachment_')
}

export function methodAt({ settings }: Site, { method }: Address): (call: Call) => unknown {
  const found = method === 'add_cases' && !settings.bulkCases ? undefined : methods.get(method)
  if (!found) throw new ApiError(settings.unknownMethodStatus, `Unknown method '${method}'`)
  return found
}

/** Runs one API call. The reply is JSON text, the bytes of a file, or empty. */
export function callApi(site: Site, address: Address, body: Call['body']): string | Buffer {
  const method = methodAt(site, address)
  if (site.settings.rejectFourByteCharacters && hasFourByteCharacter(body)) {
    throw new ApiError(500, 'Incorrect string value: the database cannot store a character of four bytes.')
  }
  if (!isRead(address)) site.listings.clear()
  const reply = method({ ...site, ...address, body })
  if (reply === undefined) return ''
  return Buffer.isBuffer(reply) ? reply : JSON.stringify(reply)
}

function hasFourByteCharacter(value: unknown): boolean {
  if (typeof value === 'string') return /[\u{10000}-\u{10FFFF}]/u.test(value)
  if (typeof value !== 'object' || value === null || Buffer.isBuffer(value)) return false
  return Object.values(value).some(hasFourByteCharacter)
}
