import { isFailure, isWorse, type Property, type Status, STATUSES, type Test } from './test.js'

/** Example value: `C2:failed:The total is wrong`. It remains a property, so that a saved report keeps it. */
const VERDICT = /^testrail_case_verdict/i
const VALUE = /^\s*(?:C?(\d{1,10})|(others))\s*:\s*(\w+)\s*(?::(.*))?$/is

export interface CaseVerdict {
  /** `others` means the test's cases that have no verdict. */
  caseId: number | 'others'
  status: Status
  message: string
}

export function isVerdict({ name }: Property): boolean {
  return VERDICT.test(name)
}

export function parseVerdict({ value }: Property): CaseVerdict | undefined {
  const [, id, , word, message = ''] = VALUE.exec(value) ?? []
  const status = STATUSES.find(known => known === word?.toLowerCase())
  return status && { caseId: id ? Number(id) : 'others', status, message: message.trim() }
}

/** If a case has several verdicts, the worst one is used. */
export function verdictsOf({ properties }: Test): Map<CaseVerdict['caseId'], CaseVerdict> {
  const verdicts = new Map<CaseVerdict['caseId'], CaseVerdict>()
  for (const verdict of properties.filter(isVerdict).flatMap(property => parseVerdict(property) ?? [])) {
    const earlier = verdicts.get(verdict.caseId)
    if (!earlier || isWorse(verdict.status, earlier.status)) verdicts.set(verdict.caseId, verdict)
  }
  return verdicts
}

/** Marks a test as failed if one of its cases failed. Its other cases keep the test's original status. */
export function failByVerdicts(test: Test): void {
  if (isFailure(test) || !test.properties.some(isVerdict)) return
  const failed = [...verdictsOf(test).values()].filter(isFailure)
  if (!failed.length) return
  test.properties.push({ name: 'testrail_case_verdict', value: `others:${test.status}` })
  test.message = failed.map(({ caseId, message }) => `C${caseId} failed${message ? `: ${message}` : '.'}`).join('\n')
  test.status = 'failed'
  test.flaky = false
}
