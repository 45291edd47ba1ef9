import { type Jira, JiraRejectedError } from './client.js'

interface Named {
  id: string
  name: string
}

interface Transition extends Named {
  to?: { statusCategory?: { key?: string } }
  fields?: { resolution?: { required?: boolean; allowedValues?: Named[] } }
}

/** Prefers a choice that means "fixed". "Won't Do" and "Duplicate" also close an issue, but mean something else. */
function preferFixed<T extends Named>(choices: T[] = []): T | undefined {
  return choices.find(({ name }) => /^(done|fixed|resolve|close)/i.test(name)) ?? choices[0]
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
