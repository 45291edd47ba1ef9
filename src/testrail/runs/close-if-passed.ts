import { count } from '../../lib/text/words.js'
import type { Recording } from '../../model/recording.js'
import type { Plan, Run } from '../api.js'
import type { Session } from '../session.js'

/** With `close: passed`, whether the verdict allows closing. Says why if it does not. */
export function verdictAllowsClosing(session: Session, recording: Omit<Recording, 'problems'>): boolean {
  const { job, problems, hasPassed } = session
  if (job.settings.close !== 'passed' || hasPassed?.({ ...recording, problems: problems.all })) return true
  problems.add({ level: 'notice', message: 'close: the run stays open, because the build did not pass.' })
  return false
}

/** The verdict of one job does not cover the failures that people or other jobs recorded. */
export async function hasOtherFailures(session: Session, item: Run | Plan, ownFailures: number): Promise<boolean> {
  const noun = 'suite_id' in item ? 'run' : 'plan'
  const others =
    (await session.client.get<{ failed_count: number }>(`get_${noun}/${item.id}`)).failed_count - ownFailures
  if (others <= 0) return false
  const message = `close: the ${noun} stays open, because it has ${count(others, 'failed test')} from people or other jobs.`
  session.problems.add({ level: 'notice', message })
  return true
}
