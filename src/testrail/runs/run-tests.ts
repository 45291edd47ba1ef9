import { count, list } from '../../lib/text/words.js'
import { PAGE_SIZE, type Run, type RunTest, testCount } from '../api.js'
import { RetryableError } from '../client/errors.js'
import type { Session } from '../session.js'
import { isMadeByHand } from './naming.js'
import { getPlan, runsOf } from './plan.js'

export function listTests({ client }: Session, run: Run): Promise<RunTest[]> {
  return client.list<RunTest>(`get_tests/${run.id}`, {}, { expected: testCount(run), isCounted: true })
}

/** The run as it is now. */
export async function getRun({ client }: Session, run: Run): Promise<Run> {
  return { ...run, ...(await client.get<Run>(`get_run/${run.id}`)) }
}

export interface Addition {
  tests: RunTest[]
  /** The run just before its selection was replaced. Absent if it had all the cases. */
  replaced?: Run
}

/**
 * Adds cases to a run and returns its tests. TestRail can only replace a selection, and deletes the results of omitted
 * cases. So each attempt reads the current selection and sends the union.
 */
export async function addCases(session: Session, run: Run, caseIds: number[]): Promise<Addition> {
  let replaced: Run | undefined
  const addMissing = async () => {
    let tests = await listTests(session, run)
    const inRun = new Set(tests.map(test => test.case_id))
    if (caseIds.every(id => inRun.has(id))) return tests
    const now = await getRun(session, run)
    if (testCount(now) !== tests.length) {
      if (tests.length >= PAGE_SIZE)
        throw new RetryableError('the run changed while its pages were read', { notProcessed: true })
      tests = await listTests(session, now)
    }
    replaced ??= now
    await select(session, now, [...new Set([...tests.map(test => test.case_id), ...caseIds])])
    const added = caseIds.filter(id => !inRun.has(id))
    // A live reporter extends its own run with every batch.
    if (!session.live || isMadeByHand(run)) session.job.log.info(`TestRail: added ${addedCases(added, run)}.`)
    return listTests(session, run)
  }
  return { tests: await session.client.writeOnce(addMissing), replaced }
}

/** People need these lists to correct a run, so they are longer than other lists in messages. */
export const MAX_LISTED_CASES = 200

/** For a message: `2 cases to the run R1 "Checkout": C5 and C6`. */
export function addedCases(caseIds: number[], { id, name }: Run): string {
  return `${count(caseIds.length, 'case')} to the run R${id} "${name}": ${list(
    caseIds.map(each => `C${each}`),
    'and',
    MAX_LISTED_CASES,
  )}`
}

/** Replaces the run's selection: one attempt. See `updateRun`. */
export async function select(session: Session, run: Run, caseIds: number[]): Promise<void> {
  await updateRun(session, run, { include_all: false, case_ids: caseIds })
}

/**
 * One attempt. Some servers clear the description and the milestone if they are omitted, so they are sent too. Read
 * `run` with `getRun` just before, or a person's edit is overwritten.
 */
export async function updateRun(session: Session, run: Run, changes: object): Promise<void> {
  const { client } = session
  const body = { description: run.description ?? undefined, ...changes }
  if (!run.plan_id) await client.post(`update_run/${run.id}`, { milestone_id: run.milestone_id ?? undefined, ...body })
  else if (run.config_ids?.length) await client.post(`update_run_in_plan_entry/${run.id}`, body)
  else {
    const entryId =
      run.entry_id ?? runsOf(await getPlan(session, run.plan_id)).find(({ id }) => id === run.id)?.entry_id
    await client.post(`update_plan_entry/${run.plan_id}/${entryId}`, body)
  }
}
