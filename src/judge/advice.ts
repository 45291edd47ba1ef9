import type { Settings } from '../job/settings.js'
import { didYouMean } from '../lib/text/suggest.js'
import { count, list } from '../lib/text/words.js'
import { declaredPriority, findPriority, priorityTags, tagFor, unknownPriority } from '../map/priority.js'
import type { Problem } from '../model/problem.js'
import type { ReportedTest } from '../model/report.js'
import { NO_RULES } from '../model/rules.js'
import { isFailure } from '../model/test.js'
import type { Facts, Judged } from './judge-gate.js'

interface Judgement {
  judged: Judged[]
  facts: Facts
  /** Tests without a case id, including quarantined ones. A wrong id has its own message. */
  withoutIds: ReportedTest[]
  settings: Settings
}

/** Warnings and notices that explain how the verdict was reached. */
export function adviceOn(judgement: Judgement): Problem[] {
  return [priorityNames, unusedPriorityTags, emptyScopes, unknownPriorities, unmappedTests].flatMap(advise =>
    advise(judgement),
  )
}

function priorityNames({ judged, facts: { scale, recording } }: Judgement): Problem[] {
  const names = scale.map(({ name }) => name)
  const unknown = judged.flatMap(({ gate }) => gate.priorities).filter(({ name }) => !findPriority(name, scale))
  return unknown.map(named => {
    if (recording.priorities?.length) {
      const message = unknownPriority(named, scale)
      return { level: 'error', kind: 'setup', message, code: 'unknown-priority-name', subject: named.name }
    }
    const message =
      `${named.at}: without TestRail the priorities are ${list(names)}, so the gate on "${named.name}" counts every ` +
      `failure of unknown priority. List your TestRail priorities under "priorities", highest first.${didYouMean(named.name, names)}`
    return { level: 'warning', message }
  })
}

/** A tag such as `@critical` means nothing to an instance with its own priorities, so the gates miss the new case. */
function unusedPriorityTags({ judged, facts: { tests, scale } }: Judgement): Problem[] {
  const [highest] = scale
  if (!highest || !judged.some(({ gate }) => gate.priorities.length)) return []
  const standard = NO_RULES.priorities.map(name => ({ name }))
  const tags = tests
    .filter(test => test.newCase && !declaredPriority({ test, mapping: {} }, scale))
    .flatMap(priorityTags)
    .filter(tag => findPriority(tag, standard) && !/^p\d+$/i.test(tag))
  if (!tags.length) return []
  const example = tagFor(highest, scale)
  const message =
    `TestRail has no priority ${list(
      [...new Set(tags)].map(tag => `"${tag}"`),
      'or',
    )}, so the tag does not set the priority of a new case. ` +
    `TestRail has ${list(scale.map(({ name }) => name))}. Use ${example ? `a tag such as ${example}, or ` : ''}a rule. ` +
    'If the case was already created, change its priority in TestRail.'
  return [{ level: 'warning', message }]
}

function emptyScopes({ judged }: Judgement): Problem[] {
  const conditions = judged.flatMap(({ gate, selectsNothing }) => (selectsNothing && gate.where?.text) || [])
  return [...new Set(conditions)].map(text => ({
    level: 'warning',
    message: `No test matches the gate condition "${text}". Fix the condition, or add minTests to make the gate fail when no test matches.`,
  }))
}

function unknownPriorities({ judged, facts: { tests, scale } }: Judgement): Problem[] {
  const unknown = tests.filter(test => test.priority === null && !test.caseUnknown && isFailure(test)).length
  if (!unknown || !judged.some(({ gate }) => gate.priorities.length)) return []
  const message =
    `${count(unknown, 'failed test has', 'failed tests have')} no known priority and ` +
    `${unknown === 1 ? 'counts' : 'count'} as ${scale[0]?.name}, the highest. ` +
    'To set the priority of a test, use a TestRail case, a tag such as @P2, or a rule.'
  return [{ level: 'notice', message }]
}

function unmappedTests({ withoutIds, facts, settings }: Judgement): Problem[] {
  const unmapped = withoutIds.filter(test => test.unmapped).length
  if (!unmapped || settings.unmapped || facts.recording.testrail.status === 'off') return []
  const message =
    `${count(unmapped, 'test has', 'tests have')} no case in TestRail and ${unmapped === 1 ? 'is' : 'are'} not ` +
    'recorded there. Set "unmapped" to "create" to create the missing cases, or to "skip" to hide this warning.'
  return [{ level: 'warning', message }]
}
