import { truncateEnd } from '../../lib/text/cut.js'
import { digest } from '../../lib/text/digest.js'
import { type Case, type RunTest, SHORT_TEXT } from '../api.js'
import { FIELD_TYPE } from '../fields.js'
import type { ProjectField } from '../tables.js'
import { type RichText, unwrap } from '../text/rich-text.js'

/** An administrator must add this field, so many instances do not have it. */
export function automationIdField(caseFields: ProjectField[]): ProjectField | undefined {
  return caseFields.find(({ system_name }) => /^custom_(case_)?automation_id$/.test(system_name))
}

/** The id in its stored form. A long id is truncated, and a hash of the full id keeps it unique. */
export function fitAutomationId(id: string): string {
  const oneLine = id.replace(/\s+/g, ' ').trim()
  return oneLine.length <= SHORT_TEXT ? oneLine : truncateEnd(oneLine, SHORT_TEXT - 16) + digest(oneLine, 16)
}

export function automationIdOf(item: Case | RunTest): string {
  const stored = item.custom_automation_id || item.custom_case_automation_id
  // For a testcase without a classname, trcli stored Python's `None`.
  return typeof stored === 'string' ? fitAutomationId(unwrap(stored).replace(/^None\./, '.')) : ''
}

/** The request fields that store the id in a case. Empty if there is no id or no automation id field. */
export function automationIdFields(id: string | undefined, caseFields: ProjectField[], text: RichText): object {
  const field = automationIdField(caseFields)
  if (!field || !id) return {}
  const isRichText = field.type_id === FIELD_TYPE.text && text.format === 'html'
  return { [field.system_name]: isRichText ? text.paragraph(fitAutomationId(id)) : fitAutomationId(id) }
}
