import { list } from '../../lib/text/words.js'
import { SIGNATURE } from '../../model/stored-text.js'
import { buildValues, fillTemplate } from '../../map/template.js'
import { type Run, SHORT_TEXT } from '../api.js'
import { isRejected } from '../client/errors.js'
import type { Created } from '../create-once.js'
import { isMadeByHand, namingOf } from '../runs/naming.js'
import { updateRun } from '../runs/run-tests.js'
import type { Session } from '../session.js'
import { unwrap } from '../text/rich-text.js'
import { type ChangedRefs, changeRefs, type RefsAction } from './refs.js'

/** What a trcli line says about its run. */
export interface RunFlags {
  /** `--title` was given with `--run-id`. */
  renames?: boolean
  description?: string
  milestoneId?: number
  refs?: { given: string; action: RefsAction }
  includeAll?: boolean
}

/** Applies the flags to a run that existed before. Returns what happened to its references. */
export async function applyRunFlags(
  session: Session,
  { item, fresh }: Created<Run>,
  flags: RunFlags,
): Promise<ChangedRefs | undefined> {
  const { client, problems, job } = session
  let run = fresh ? { ...item, refs: '' } : item
  const wanted = Object.keys(changesTo(run, flags, session))
  if (!fresh && wanted.length && !item.is_completed) {
    try {
      await client.writeOnce(async () => {
        // Another job may have added references since the run was read.
        run = { ...item, ...(await client.get<Run>(`get_run/${item.id}`)) }
        const changes = changesTo(run, flags, session)
        await updateRun(session, run, changes)
        Object.assign(item, changes)
      })
      job.log.info(`Changed ${list(wanted)} of the run R${item.id}.`)
    } catch (error) {
      if (!isRejected(error, 400, 403)) throw error
      problems.notSent(
        `Could not change ${list(wanted)} of the run R${item.id}. ${error.message}. ` +
          "Check that the user's role has permission to edit runs.",
      )
      return undefined
    }
  }
  const refs = flags.refs && changeRefs(run.refs, flags.refs.given, flags.refs.action)
  return refs && refs.refs.length <= SHORT_TEXT ? refs : undefined
}

/** The fields that differ. Warns of a flag that TestRail cannot apply to this run. */
function changesTo(run: Run, flags: RunFlags, session: Session): Partial<Run> {
  const { problems, job } = session
  const changes: Partial<Run> = {}
  const leaveToPlan = (flag: string, what: string) =>
    problems.add({
      level: 'warning',
      message: `${flag} was not applied, because the run R${run.id} takes its ${what} from its plan. Change it in the plan.`,
    })

  // Without --run-id, trcli would have made a run of its own, so what a person wrote in this one stays.
  const mayReplace = Boolean(session.givenRun) || !isMadeByHand(run)
  const name = flags.renames ? namingOf(job, false).run : run.name
  if (name !== run.name && run.config_ids?.length) leaveToPlan('--title', 'name')
  else if (name !== run.name) changes.name = name

  if (mayReplace && flags.milestoneId && flags.milestoneId !== run.milestone_id) {
    if (run.plan_id) leaveToPlan('--milestone-id', 'milestone')
    else changes.milestone_id = flags.milestoneId
  }
  const description = flags.description && newDescription(run, flags.description, session)
  if (description && (mayReplace || !run.description)) changes.description = description
  else if (description) {
    const message = `--run-description was not applied, because a person made the run R${run.id}. Pass --run-id to replace its description.`
    problems.add({ level: 'warning', message })
  }
  if (flags.includeAll && !run.include_all) changes.include_all = true

  const refs = flags.refs && changeRefs(run.refs, flags.refs.given, flags.refs.action)
  if (refs && refs.refs.length > SHORT_TEXT)
    problems.notSent(`The references of the run R${run.id} do not fit in ${SHORT_TEXT} characters. Use fewer.`)
  else if (refs?.isChanged) changes.refs = refs.refs
  return changes
}

/** Undefined if the run has this description. Railgate's signature stays, because later jobs read it. */
function newDescription(run: Run, template: string, { text, job }: Session): string | undefined {
  const wanted = fillTemplate(template, buildValues(job.build, job.env, job.settings.exposeEnv)).trim()
  const write = (...lines: string[]) => text.write(lines.map(line => ({ kind: 'text', text: line })))
  const [stored, first] = [unwrap(run.description ?? ''), unwrap(write(wanted))]
  const signature = stored.includes(SIGNATURE) ? stored.slice(stored.lastIndexOf(SIGNATURE)).split('\n', 1) : []
  const isSet = signature.length ? stored.startsWith(`${first}\n`) : stored === first
  return isSet ? undefined : write(wanted, ...signature)
}
