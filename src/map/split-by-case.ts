import { type CaseVerdict, isVerdict, parseVerdict, verdictsOf } from '../model/case-verdicts.js'
import type { MappedTest } from '../model/mapping.js'
import { isFailure, type Property, type Test } from '../model/test.js'

/**
 * Sets `byCase` on each test that has per-case verdicts. The test is mapped again for each case, because the status to
 * post and the known failures depend on the outcome.
 */
export function splitByCase(tests: MappedTest[], map: (tests: Test[]) => MappedTest[]): void {
  const owners = new Map<Test, [MappedTest, number]>()
  for (const mapped of tests) {
    if (!mapped.test.properties.some(isVerdict)) continue
    const verdicts = verdictsOf(mapped.test)
    for (const caseId of mapped.mapping.caseIds) {
      const verdict = verdicts.get(caseId) ?? verdicts.get('others')
      if (verdict) owners.set(judgedAs(mapped.test, verdict), [mapped, caseId])
    }
  }
  for (const view of owners.size ? map([...owners.keys()]) : []) {
    const [mapped, caseId = 0] = owners.get(view.test) ?? []
    if (mapped) (mapped.byCase ??= new Map()).set(caseId, view)
  }
}

/** Returns the verdicts that are invalid, or that refer to a case that the test does not cover. */
export function invalidVerdicts({ properties }: Test, caseIds: number[]): Property[] {
  return properties.filter(property => {
    if (!isVerdict(property)) return false
    const { caseId = 0 } = parseVerdict(property) ?? {}
    return caseId !== 'others' && !caseIds.includes(caseId)
  })
}

function judgedAs(test: Test, verdict: CaseVerdict): Test {
  const { status, message } = verdict
  const own = isFailure(verdict) ? { message: message || test.message } : { message, details: '' }
  return { ...test, ...own, status, properties: test.properties.filter(property => !isVerdict(property)) }
}
