import { SIGNATURE } from '../../model/stored-text.js'
import type { Plan, Run } from '../api.js'
import { isRejected } from '../client/errors.js'
import { updateRun } from '../runs/run-tests.js'
import type { Session } from '../session.js'
import type { Recorded } from './consult.js'
import type { Holder } from './past-builds.js'
import { type Stamp, withStamp } from '../legacy/stamps.js'

const MOST_ROUNDS = 5

/** Stamps the plan, else the run, if Railgate made it: what people wrote is theirs. `listed` was read a moment ago. */
export async function leaveStamp(
  session: Session,
  stamp: Stamp,
  { plan, runs, fresh, listed }: Recorded & { listed?: Holder[] },
): Promise<void> {
  const { client, text, problems } = session
  const own = [plan, runs[0]].find(made => made?.description?.includes(SIGNATURE))
  if (!own || own.is_completed) return
  const noun = own === plan ? 'plan' : 'run'
  let known: Run | Plan | undefined = listed?.find(({ kind, item }) => kind === `${noun}s` && item.id === own.id)?.item

  const stampOnce = async () => {
    const now = known ?? (await client.get<Run | Plan>(`get_${noun}/${own.id}`))
    known = undefined
    const description = withStamp(now.description ?? '', stamp, text)
    if (!description || now.is_completed) return true
    if ('suite_id' in own) await updateRun(session, { ...own, milestone_id: now.milestone_id }, { description })
    else await client.post(`update_plan/${own.id}`, { description, milestone_id: now.milestone_id ?? undefined })
    // Another job of this run may have written its own stamp over ours, so the next round looks again.
    return Boolean(fresh) && !plan
  }
  try {
    for (let round = 0; round < MOST_ROUNDS; round++) if (await client.writeOnce(stampOnce)) return
  } catch (error) {
    if (!isRejected(error, 400, 403)) throw error
    problems.add({
      level: 'notice',
      message: `Later builds cannot compare themselves with this one. ${error.message}. Let the user edit ${noun}s.`,
    })
  }
}
