import { UserError } from '../lib/errors.js'
import { ApiError } from './api-error.js'
import { METHOD_NAMES } from './api.js'
import { matchesMethod } from './faults.js'

/** The methods that the API user's role may not call. */
export class Permissions {
  private readonly denied = new Set<string>()

  deny(patterns: string[]): void {
    for (const method of patterns.flatMap(methodsMatching)) this.denied.add(method)
  }

  allow(patterns: string[]): void {
    for (const method of patterns.flatMap(methodsMatching)) this.denied.delete(method)
  }

  check(method: string): void {
    if (this.denied.has(method)) throw new ApiError(403, 'This operation is not allowed: insufficient permissions.')
  }
}

/** A method's full name means only that method, so `add_result` does not include `add_results`. */
function methodsMatching(pattern: string): string[] {
  if (METHOD_NAMES.includes(pattern)) return [pattern]
  const found = METHOD_NAMES.filter(method => matchesMethod(pattern.replace(/\*?$/, '*'), method))
  if (pattern && found.length) return found
  throw new UserError(
    `deny: no API method starts with "${pattern}". Use a name such as update_run, or a prefix such as add_.`,
  )
}
