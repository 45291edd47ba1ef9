import { UserError } from '../lib/errors.js'
import { ApiError } from './api-error.js'
import { METHOD_NAMES } from './api.js'
import { type Address, CURRENT_USER } from './call.js'
import { matchesMethod } from './faults.js'
import type { Settings } from './options.js'

const DENIED_IF_RESTRICTED = [
  'delete_*',
  'add_project',
  'add_suite',
  'update_suite',
  'add_milestone',
  'update_milestone',
  'add_config*',
]

/** The methods that the API user's role may not call. */
export class Permissions {
  private readonly denied = new Set<string>()

  constructor(private readonly settings: Settings) {
    this.deny([...(settings.role === 'restricted' ? DENIED_IF_RESTRICTED : []), ...settings.denied])
  }

  deny(patterns: string[]): void {
    for (const method of patterns.flatMap(methodsMatching)) this.denied.add(method)
  }

  allow(patterns: string[]): void {
    for (const method of patterns.flatMap(methodsMatching)) this.denied.delete(method)
  }

  check(address: Address): void {
    if (this.denied.has(address.method) || (this.settings.role === 'restricted' && this.needsAdministrator(address))) {
      throw new ApiError(403, 'This operation is not allowed: insufficient permissions.')
    }
  }

  private needsAdministrator({ method, args: [id], params }: Address): boolean {
    if (method === 'get_users') return !id && !params.get('project_id')
    if (method === 'get_user') return id !== `${CURRENT_USER}`
    return method === 'get_user_by_email' && params.get('email')?.toLowerCase() !== this.settings.user.toLowerCase()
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
