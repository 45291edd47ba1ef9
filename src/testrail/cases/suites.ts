import { checkAt, UserError } from '../../lib/errors.js'
import { list, nameKey } from '../../lib/text/words.js'
import type { Suite } from '../api.js'
import { createOne } from '../create-once.js'
import { isEmptySuite } from '../empty-checks.js'
import { shortText } from '../fields.js'
import { findNamed, idIn, unknownId, unknownItem, withoutQuotes } from '../names.js'
import { isMadeByHand } from '../runs/naming.js'
import { runsOf } from '../runs/plan.js'
import type { Session } from '../session.js'

const MANY_SUITES = 3

/** The placeholder id of a suite that has not been created yet. */
export const NEW_SUITE = 0

/** Turns the `suite` setting and the rules' `testSuite` into suites. */
export class Suites {
  /** If a setting specifies a suite, the job may report only cases of that suite. */
  readonly fixed: Suite | undefined
  private readonly byName = new Map<string, Suite | undefined>()

  constructor(
    private readonly session: Session,
    private readonly creating = session.job.settings.unmapped === 'create',
  ) {
    const { givenRun, suites, job } = session
    const wanted = job.settings.suite
    if (givenRun) this.fixed = suites.find(suite => suite.id === givenRun.suite_id)
    else if (wanted) this.fixed = checkAt('suite', () => this.named(wanted) ?? this.throwUnknown(wanted))
  }

  /** The suite for tests whose rules name none, if the project or the settings determine one. */
  get fallback(): Suite | undefined {
    const { suites, project } = this.session
    if (this.fixed || suites.length === 1) return this.fixed ?? suites[0]
    if (project.suite_mode !== MANY_SUITES) return this.ofPlan ?? suites.find(suite => suite.is_master)
    const active = suites.filter(suite => !suite.is_completed)
    if (active.length === 1) return active[0]
    return !suites.length && this.mayCreate ? this.named('Automated') : undefined
  }

  /** The suite of the runs that people prepared in the plan, if they all have the same one. It may be a baseline. */
  get ofPlan(): Suite | undefined {
    const { givenPlan, suites } = this.session
    const ids = new Set((givenPlan ? runsOf(givenPlan) : []).filter(isMadeByHand).map(run => run.suite_id))
    return ids.size === 1 ? suites.find(({ id }) => ids.has(id)) : undefined
  }

  /** The suite that a rule names. Undefined if it does not exist and will not be created. */
  ofRule(name: string): Suite | undefined {
    const { givenRun, project, suites, problems } = this.session
    if (givenRun) return this.fixed
    const suite = checkAt('testSuite', () => this.named(name))
    if (suite) return suite
    if (project.suite_mode !== MANY_SUITES) {
      const message = `The project "${project.name}" has a single suite, so testSuite in the rules file is ignored.`
      problems.add({ level: 'notice', message })
      return this.fallback
    }
    const message =
      idIn(name, 'suite') === undefined
        ? `testSuite: ${unknownItem('suite', name, suites)} With "unmapped: create", Railgate creates it.`
        : `testSuite: ${unknownId('suite', name, suites)}`
    problems.add({ level: 'warning', message }, 'unknown suites')
    return undefined
  }

  ambiguousSuiteError(): UserError {
    const { project, suites } = this.session
    const names = suites.map(suite => suite.name)
    const remedy = names.length
      ? `Set suite to ${list(names, 'or')}.`
      : 'Add one in TestRail, or set "unmapped: create".'
    return new UserError(
      `suite: the project "${project.name}" has ${names.length ? 'several suites' : 'no suite'}. ${remedy}`,
    )
  }

  /** Creates the suite in TestRail and sets its id. */
  async create(suite: Suite): Promise<void> {
    const { client, project, suites } = this.session
    const list = () => client.list<Suite>(`get_suites/${project.id}`)
    const { item } = await createOne<Suite>(this.session, {
      noun: 'suite',
      write: () => client.post(`add_suite/${project.id}`, { name: suite.name }),
      list: async () => (await list()).filter(other => nameKey(other.name) === nameKey(suite.name)),
      existing: [...suites],
      isEmpty: duplicate => isEmptySuite(this.session, duplicate),
      remove: duplicate => client.post(`delete_suite/${duplicate.id}`),
    })
    suites.push(Object.assign(suite, item))
  }

  private get mayCreate(): boolean {
    return this.creating && this.session.project.suite_mode === MANY_SUITES
  }

  private throwUnknown(wanted: string): never {
    throw new UserError((this.mayCreate ? unknownId : unknownItem)('suite', wanted, this.session.suites))
  }

  private named(name: string): Suite | undefined {
    const key = nameKey(name)
    if (!this.byName.has(key)) {
      const isNew = this.mayCreate && idIn(name, 'suite') === undefined
      const planned = isNew ? { id: NEW_SUITE, name: shortText(withoutQuotes(name)) } : undefined
      this.byName.set(key, findNamed(this.session.suites, shortText(name), 'suite') ?? planned)
    }
    return this.byName.get(key)
  }
}
