import { type Jira, Refused } from './client.js'

interface Named {
  id: string
  name: string
}

interface Transition extends Named {
  to?: { statusCategory?: { key?: string } }
  fields?: { resolution?: { required?: boolean; allowedValues?: Named[] } }
}

/** "Won't Do" and "Duplicate" end an issue too, but say something else. */
function meaningFixed<T extends Named>(choices: T[] = []): T | undefined {
  return choices.find(({ name }) => /^(done|fixed|resolve|close)/i.test(name)) ?? choices[0]
}

/** Workflows differ from project to project, so the way to Done is asked for. */
export async function closeIssue(jira: Jira, key: string, comment: string): Promise<void> {
  const issue = `issue/${encodeURIComponent(key)}`
  const { transitions } = await jira.call<{ transitions: Transition[] }>(
    `${issue}/transitions?expand=transitions.fields`,
  )
  const way = meaningFixed(transitions.filter(({ to }) => to?.statusCategory?.key === 'done'))
  if (!way) throw new Refused('its workflow offers this user no step to a done status. Close it by hand')
  const resolution = meaningFixed(way.fields?.resolution?.allowedValues)
  await jira.call(`${issue}/transitions`, {
    transition: { id: way.id },
    fields: resolution && { resolution: { id: resolution.id } },
  })
  // A transition without a screen drops a comment that comes with it.
  await jira.call(`${issue}/comment`, { body: comment }).catch((error: unknown) => {
    if (!(error instanceof Refused)) throw error
  })
}
