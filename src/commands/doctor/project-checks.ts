import { checkAt } from '../../lib/errors.js'
import { list } from '../../lib/text/words.js'
import { checkPriorities } from '../../map/priority.js'
import { isTemplate } from '../../map/template.js'
import type { MappedTest } from '../../model/mapping.js'
import { everyRule, type Rule } from '../../model/rules.js'
import { automationIdField } from '../../testrail/cases/automation-id.js'
import { caseFieldSet } from '../../testrail/cases/case-fields.js'
import { NEW_SUITE, Suites } from '../../testrail/cases/suites.js'
import { FIELD_TYPE, type FieldSet, findField, toApiField } from '../../testrail/fields.js'
import { findNamed } from '../../testrail/names.js'
import { missingFieldsMessage } from '../../testrail/required-fields.js'
import { resultFieldSet } from '../../testrail/results/rows.js'
import { statusesByName } from '../../testrail/results/statuses.js'
import type { Session } from '../../testrail/session.js'
import type { ProjectField } from '../../testrail/tables.js'
import { isInEveryTemplate, isInTemplate, listTemplates, mayBeInTemplate } from '../../testrail/templates.js'
import { type Check, failed, type Finding, ok, warning } from './finding.js'

interface Project {
  session: Session
  tests: MappedTest[]
}

type FieldKind = FieldSet['kind']

export const PROJECT_CHECKS: Check<Project>[] = [
  {
    name: 'suite',
    run({ session }) {
      const suites = new Suites(session)
      const suite = suites.fallback
      if (suite)
        return suite.id === NEW_SUITE
          ? warning(
              `There is no suite "${suite.name}", so it will be created. If you did not intend this, fix the "suite" setting.`,
            )
          : ok(suite.name)
      if (session.job.rules.namesSuites) return ok('set by the rules')
      const { message } = suites.ambiguousSuiteError()
      return createsCases(session) || !session.suites.length ? failed(message) : warning(message)
    },
  },
  {
    name: 'automation id',
    async run({ session }) {
      const field = automationIdField(await session.tables.caseFields())
      if (field) return ok(`the case field ${field.system_name}`)
      return warning(
        'The project has no automation id field, so tests without a case id are matched by title. An administrator can add a ' +
          'case field of type String with the system name automation_id, under Administration > Customizations.',
      )
    },
  },
  {
    name: 'case fields',
    async run(project) {
      const finding = await checkFields('caseFields', await caseFieldSet(project.session), project)
      if (finding.status !== 'failed' || createsCases(project.session)) return finding
      return warning(`${finding.message} This only matters if Railgate creates cases.`)
    },
  },
  {
    name: 'result fields',
    run: async project => checkFields('resultFields', await resultFieldSet(project.session), project),
  },
  {
    name: 'priorities',
    run({ session: { job, priorities } }) {
      checkPriorities(job.rules, priorities)
      return ok(list(priorities.map(({ name }) => name)))
    },
  },
  {
    name: 'statuses',
    async run({ session }) {
      const named = [...(await statusesByName(session)).values()].map(({ name }) => name)
      return ok(
        named.length ? list([...new Set(named)]) : 'the rules set no statuses, so Passed, Failed and Retest are used',
      )
    },
  },
]

function createsCases({ job }: Session): boolean {
  return job.settings.unmapped === 'create' || job.settings.unmapped === 'bucket'
}

async function checkFields(kind: FieldKind, set: FieldSet, project: Project): Promise<Finding> {
  for (const rule of everyRule(project.session.job.rules)) await checkValues(rule, kind, set, project.session)

  const everywhere = set.custom.filter(field => field.options.is_required && mayBeInTemplate(field, undefined))
  const used = everywhere.every(isInEveryTemplate) ? [] : await templatesInUse(project)
  const required = everywhere.filter(field => isInEveryTemplate(field) || used.some(id => isInTemplate(field, id)))
  const others = everywhere.filter(field => !required.includes(field) && !hasValue(field, kind, project))
  const note = others.length ? `; only other templates require ${list(others.map(({ label }) => label))}` : ''
  const unset = required.filter(field => !hasValue(field, kind, project))
  if (!unset.length) {
    return ok(
      (required.length ? `${list(required.map(({ label }) => label))}: required and set` : 'no required fields') + note,
    )
  }
  return failed(missingFieldsMessage(unset, set))
}

/** The default template, and those that the rules give to new cases. */
async function templatesInUse({ session }: Project): Promise<number[]> {
  const named = everyRule(session.job.rules)
    .flatMap(rule => Object.entries(rule.caseFields ?? {}))
    .filter(([name]) => /^template/i.test(name))
    .map(([, value]) => String(value))
  const templates = await listTemplates(session)
  return templates
    .filter((each, index) => !index || named.some(name => findNamed([each], name, 'template')))
    .map(({ id }) => id)
}

/** Throws if a field or value does not exist in TestRail. */
async function checkValues(rule: Rule, kind: FieldKind, set: FieldSet, session: Session): Promise<void> {
  for (const field of Object.entries(rule[kind] ?? {})) {
    const value = String(field[1])
    const isKnownLater =
      isTemplate(value) && (findField(set.custom, field[0]) ?? set.system.has(field[0].toLowerCase()))
    if (!value || isKnownLater) continue
    await checkAt(`The rule "${rule.key}"`, () => toApiField(field, set, session))
  }
}

function hasValue(field: ProjectField, kind: FieldKind, { session, tests }: Project): boolean {
  const { defaults, always } = session.job.rules
  const sets = (fields = {}) => Object.keys(fields).some(name => findField([field], name))
  if (
    field.options.default_value ||
    field.type_id === FIELD_TYPE.checkbox ||
    (kind === 'caseFields' && automationIdField([field]))
  )
    return true
  return (
    sets(defaults?.[kind]) ||
    sets(always?.[kind]) ||
    (tests.length > 0 && tests.every(({ mapping }) => sets(mapping[kind])))
  )
}
