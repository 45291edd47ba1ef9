import { checkAt, UserError } from '../lib/errors.js'
import { isObject } from '../lib/json.js'
import { mergeFields, splitCaseFields } from '../map/fields.js'
import { checkTemplate, isTemplate } from '../map/template.js'
import type { FieldValues } from '../model/mapping.js'
import type { Rule } from '../model/rules.js'
import { parseIdList } from '../read/case-ids.js'
import type { Document, Path } from './document.js'
import type { WrittenRule } from './schema.js'

/** `at` returns locations within the rule. */
export async function compileRule(key: string, written: WrittenRule, at: Document['at']): Promise<Rule> {
  await checkTemplates(written, [], at)
  const { name, testSuite, testSuiteSection: section, resultFields, assignee, quarantine, ignore } = written
  const { priority, automationId, others } = splitCaseFields(caseFieldsOf(written))
  const priorityField = Object.keys(written.customFields ?? {}).find(field => /^priority/i.test(field)) ?? ''
  const priorityPath = written.priority ? ['priority'] : ['customFields', priorityField]
  const caseTemplates = written.case?.map(String).filter(isTemplate)
  const caseIds = written.case?.map(String).filter(value => !isTemplate(value))
  return {
    key,
    at: at([]),
    name,
    testSuite,
    section: typeof section === 'string' ? section.split('>').map(part => part.trim()) : section,
    automationId: written.automationId ?? automationId,
    priority: priority ? { name: priority, at: at(priorityPath) } : undefined,
    caseFields: Object.keys(others).length ? others : undefined,
    caseIds: caseIds && (caseTemplates?.length && !caseIds.length ? [] : caseIdsOf(caseIds.join(', '), at(['case']))),
    caseTemplates,
    resultFields,
    assignee,
    configuration: written.configuration,
    quarantine,
    ignore,
  }
}

/** `priority`, `type` and `refs` are shorthand for the same keys in `customFields`, and override them within a rule. */
function caseFieldsOf({ customFields, priority, type, refs }: WrittenRule): FieldValues {
  const short = Object.entries({ priority, type, refs: refs?.join(', ') })
  const given = short.filter((entry): entry is [string, string] => entry[1] !== undefined)
  return mergeFields(customFields, Object.fromEntries(given)) ?? {}
}

function caseIdsOf(written: string, location: string): number[] {
  const ids = parseIdList(written)
  if (ids) return ids
  throw new UserError(
    `${location}: "${written}" is not a valid case id. Use an id such as C123, or a list such as [C41, C42].`,
  )
}

async function checkTemplates(value: unknown, path: Path, at: Document['at']): Promise<void> {
  if (typeof value === 'string')
    return checkAt(
      () => at(path),
      () => checkTemplate(value, 'test'),
    )
  const children = Array.isArray(value) ? [...value.entries()] : isObject(value) ? Object.entries(value) : []
  for (const [key, child] of children) await checkTemplates(child, [...path, key], at)
}
