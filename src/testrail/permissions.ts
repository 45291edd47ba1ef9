import type { RejectedError } from './client/errors.js'

const ATTACH_TO_RESULT = 'add_attachment_to_result'

/** The permissions of a TestRail role, by the API methods that need them. The first match counts. */
const PERMISSIONS: [RegExp, string][] = [
  [/^get_/, 'view this project'],
  [/^add_attachment/, 'add attachments'],
  [/^add_result/, 'add test results'],
  [/^close_/, 'close runs and plans'],
  [/^delete_(run|plan)/, 'delete runs and plans'],
  [/^delete_(case|section)/, 'delete cases and sections'],
  [/^delete_suite/, 'delete suites'],
  [/^delete_milestone/, 'delete milestones'],
  [/_(run|plan)/, 'add and edit runs and plans'],
  [/_(case|section)/, 'add and edit cases and sections'],
  [/_suite/, 'add and edit suites'],
  [/_milestone/, 'add and edit milestones'],
]

/** What would allow the request. Empty if the rejection is not about permissions. */
export function permissionHint({ status, call }: RejectedError): string {
  if (call === ATTACH_TO_RESULT) {
    return (
      'Check that editing test results is allowed under Administration > Site Settings, ' +
      "and that the user's role has permission to add attachments."
    )
  }
  if (status !== 403) return ''
  const permission = PERMISSIONS.find(([methods]) => methods.test(call))?.[1] ?? `call ${call}`
  // A closed run or plan gives the same response as a missing permission.
  const open = /^(add_result|update_(run|plan)|add_\w*plan_entry)/.test(call)
    ? 'the run or plan is open, and that '
    : ''
  return `Check that ${open}the user's role has permission to ${permission}.`
}
