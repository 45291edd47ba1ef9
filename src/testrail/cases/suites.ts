import { checkAt, UserError } from '../../lib/errors.js'
import { list, nameKey } from '../../lib/text/words.js'
import type { Suite } from '../api.js'
import { createOne } from '../create-once.js'
import { shortText } from '../fields.js'
import { findNamed, requireNamed, unknownName } from '../names.js'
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
    else if (wanted && this.mayCreate) this.fixed = this.named(wanted)
    else if (wanted) this.fixed = checkAt('suite', () => requireNamed(suites, wanted, 'suite'))
  }

  /** The suite for tests whose rules name none, if the project or the settings determine one. */
  get fallback(): Suite | undefined {
    const { suites, project } = this.session
    if (this.fixed || suites.length === 1) return this.fixed ?? suites[0]
    if (project.suite_mode !== MANY_SUITES) return suites.find(suite => suite.is_master)
    return !suites.length && this.mayCreate ? this.named('Automated') : undefined
  }

  /** The suite that a rule names. Undefined if it does not exist and will not be created. */
  ofRule(name: string): Suite | undefined {
    const { givenRun, project, suites, problems } = this.session
    if (givenRun) return this.fixed
    const suite = this.named(name)
    if (suite) return suite
    if (project.suite_mode !== MANY_SUITES) {
      const message = `The project "${project.name}" has a single suite, so testSuite in the rules file is ignored.`
      problems.add({ level: 'notice', message })
      return this.fallback
    }
    const names = suites.map(known => known.name)
    const message = `testSuite: ${unknownName('suite', name, names)} With "unmapped: create", Railgate creates it.`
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
      remove: duplicate => client.post(`delete_suite/${duplicate.id}`),
    })
    suites.push(Object.assign(suite, item))
  }

  private get mayCreate(): boolean {
    return this.creating && this.session.project.suite_mode === MANY_SUITES
  }

  private named(name: string): Suite | undefined {
    const key = nameKey(name)
    if (!this.byName.has(key)) {
      const planned = this.mayCreate ? { id: NEW_SUITE, name: shortText(name) } : undefined
      this.byName.set(key, findNamed(this.session.suites, shortText(name)) ?? planned)
    }
    return this.byName.get(key)
  }
}
