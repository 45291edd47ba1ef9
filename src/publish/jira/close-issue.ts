import { type Jira, JiraRejectedError } from './client.js'

interface Named {
  id: string
  name: string
}

interface Transition extends Named {
  to?: { name?: string; statusCategory?: { key?: string } }
  fields?: { resolution?: { required?: boolean; allowedValues?: Named[] } }
}

/** These also close an issue, but do not mean that it was fixed. */
const NOT_FIXED =
  /duplicate|won.?t|can.?t\b|cannot|\b(not|no|never)\b|invalid|reject|declin|cancel|abandon|obsolete|stale|incomplete|unresolved|design|defer/i
/** The best name first. */
const FIXED = [/\b(done|fixed)\b/i, /\b(resolve|complete|fix)/i, /\bclose/i, /^/]

/** Prefers a choice whose name, or whose target status, means "fixed". */
function preferFixed<T extends Named & Pick<Transition, 'to'>>(choices: T[] = []): T | undefined {
  const rank = ({ name, to }: T) => {
    const words = `${name} ${to?.name ?? ''}`
    return NOT_FIXED.test(words) ? FIXED.length : FIXED.findIndex(pattern => pattern.test(words))
  }
  return choices.toSorted((one, other) => rank(one) - rank(other))[0]
}

/** Workflows differ between projects, so this asks Jira which transitions lead to a done status. */
export async function closeIssue(jira: Jira, key: string, comment: string): Promise<void> {
  const issue = `issue/${encodeURIComponent(key)}`
  const { transitions } = await jira.call<{ transitions: Transition[] }>(
    `${issue}/transitions?expand=transitions.fields`,
  )
  const transition = preferFixed(transitions.filter(({ to }) => to?.statusCategory?.key === 'done'))
  if (!transition)
    throw new JiraRejectedError(
      'its workflow has no transition to a done status for this user. Close the issue manually',
    )
  const resolution = preferFixed(transition.fields?.resolution?.allowedValues)
  await jira.call(`${issue}/transitions`, {
    transition: { id: transition.id },
    fields: resolution && { resolution: { id: resolution.id } },
  })
  // Post the comment separately, because a transition without a screen discards its comment.
  await jira.call(`${issue}/comment`, { body: comment }).catch((error: unknown) => {
    if (!(error instanceof JiraRejectedError)) throw error
  })
}
