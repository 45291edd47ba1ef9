import { truncateEnd } from '../../lib/text/cut.js'
import { digest } from '../../lib/text/digest.js'
import { type Case, type RunTest, SHORT_TEXT } from '../api.js'
import { FIELD_TYPE } from '../fields.js'
import type { ProjectField } from '../tables.js'
import { type RichText, unwrap } from '../text/rich-text.js'

/** An admin has to add this field, and many instances have none. */
export function automationIdField(caseFields: ProjectField[]): ProjectField | undefined {
  return caseFields.find(({ system_name }) => /^custom_(case_)?automation_id$/.test(system_name))
}

/** The id as it is stored. One that is too long is cut, and stays unique through a digest of the whole. */
export function fitAutomationId(id: string): string {
  const oneLine = id.replace(/\s+/g, ' ').trim()
  return oneLine.length <= SHORT_TEXT ? oneLine : truncateEnd(oneLine, SHORT_TEXT - 16) + digest(oneLine, 16)
}

export function automationIdOf(item: Case | RunTest): string {
  const stored = item.custom_automation_id || item.custom_case_automation_id
  // For a testcase without a classname, trcli stored Python's `None`.
  return typeof stored === 'string' ? fitAutomationId(unwrap(stored).replace(/^None\./, '.')) : ''
}

/** What a case's body needs to carry the id; nothing without one, or without the field. */
export function automationIdFields(id: string | undefined, caseFields: ProjectField[], text: RichText): object {
  const field = automationIdField(caseFields)
  if (!field || !id) return {}
  const isRichText = field.type_id === FIELD_TYPE.text && text.format === 'html'
  return { [field.system_name]: isRichText ? text.paragraph(fitAutomationId(id)) : fitAutomationId(id) }
}
