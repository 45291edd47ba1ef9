import { list } from '../../lib/text/words.js'
import type { Session } from '../session.js'
import type { Catalogue } from './catalogue.js'
import type { Draft } from './create-cases.js'
import { matchCases } from './match-cases.js'

/**
 * Finds the cases that the drafts would duplicate, because a rule's `testSuite` has changed. Only an automation id
 * proves that it is the same test. `inUse` are the cases of the job's other tests.
 */
export async function casesInOtherSuites(
  { session, catalogue }: { session: Session; catalogue: Catalogue },
  drafts: Draft[],
  inUse: Set<number>,
): Promise<Map<Draft, number>> {
  const found = new Map<Draft, number>()
  for (const suite of session.suites.filter(each => !each.is_completed && !each.is_baseline)) {
    const sought = drafts.filter(draft => draft.suite.id !== suite.id && !found.has(draft))
    if (!sought.length) continue
    const identities = sought.map(({ identity }) => identity)
    const matching = { named: inUse, creating: true, parallel: false }
    const matches = matchCases(identities, await catalogue.read(suite.id, 0), matching)
    for (const draft of sought) {
      const { candidates = [], by } = matches.get(draft.identity) ?? {}
      const [id, ...more] = candidates.filter(each => !inUse.has(each))
      if (!id || by === 'title') continue
      const isSame = by === 'automation id' && !more.length
      if (isSame) found.set(draft, id)
      const effect = isSame
        ? 'That case gets the result, and no second one is created. Move it in TestRail, or correct the rule.'
        : 'The test gets a new case. If the old one is the same test, delete the new one and move the old one in TestRail.'
      const ids = list([id, ...more].map(each => `C${each}`))
      const message = `testSuite: "${draft.identity.title}" belongs in "${draft.suite.name}", but its ${by} matches ${ids} in "${suite.name}". ${effect}`
      session.problems.add({ level: 'warning', message }, 'tests with a case in another suite')
    }
  }
  return found
}
