import type { Run } from '../api.js'
import { type Created, createOne } from '../create-once.js'
import { isEmptyRun } from '../empty-checks.js'
import { findOpen, listNamed, type RunTarget, type Selection, selectionFields } from './run-target.js'

export async function findRun({ session, naming }: RunTarget, { suite }: Selection): Promise<Run | undefined> {
  return session.givenRun ?? findOpen<Run>(session, 'run', { name: naming.run, suiteId: suite.id })
}

export async function createRun(target: RunTarget, selection: Selection): Promise<Created<Run>> {
  const { suite } = selection
  const { session, naming } = target
  const { client, project, text } = session
  const body = {
    suite_id: suite.id,
    name: naming.run,
    description: text.write(naming.describe(naming.run)),
    milestone_id: await target.milestoneId(),
    ...selectionFields(target, selection),
  }
  return createOne<Run>(session, {
    noun: 'run',
    // Ids count up, so no run was created between the search for this one and its creation.
    isFirst: ({ id }) => id - 1 === session.newestOpenRunId,
    write: () => client.post(`add_run/${project.id}`, body),
    list: () => listNamed(session, 'runs', { name: naming.run, suiteId: suite.id, newest: true }),
    isEmpty: duplicate => isEmptyRun(session, duplicate.id),
    remove: duplicate => client.post(`delete_run/${duplicate.id}`),
  })
}
