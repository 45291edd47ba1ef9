import { declaredType, withDefect } from '../map/fields.js'
import { declaredPriority } from '../map/priority.js'
import type { MappedTest, Mapping, Priority, Ruled } from '../model/mapping.js'
import type { CaseLink, Recording } from '../model/recording.js'
import type { ReportedTest } from '../model/report.js'
import { newTest } from '../model/test.js'

/**
 * A test with its cases and its priority: that of its case, or else of a tag, or else of the rules. With `isUnread`,
 * TestRail may have a case for the test that says otherwise, so only what is said of this very test counts.
 */
export function reportedTest(
  mapped: MappedTest,
  recording: Pick<Recording, 'testrail' | 'links' | 'defects'>,
  { scale, isUnread }: { scale: Priority[]; isUnread: boolean },
): ReportedTest {
  const { mapping, test } = mapped
  const found = recording.links.get(mapped)
  const link = found ?? assumedLink(mapped, recording)
  const lacksCase = found ? !found.unmapped && found.cases.length > 0 && found.priority === undefined : !mapping.noMap
  const caseUnknown = isUnread && lacksCase
  const ruled = caseUnknown && mapping.isDefaultPriority ? undefined : mapping.priority
  const declared =
    link.priority === undefined ? declaredPriority({ test, mapping: { priority: ruled } }, scale) : undefined
  const priority = link.priority ?? declared?.priority.name ?? null
  // Spreading would give each test a hidden class of its own, and make every later pass ten times slower.
  const reported: ReportedTest = Object.assign(newTest(mapped.test), link, { priority })
  if (priority !== null) reported.priorityFrom = declared?.from ?? 'case'
  if (caseUnknown) reported.caseUnknown = true
  const type =
    !link.caseTypes &&
    (link.unmapped || !link.cases.length || recording.testrail.status === 'off') &&
    declaredType(mapping)
  if (type) reported.caseTypes = [type]
  if (mapped.job) reported.job = mapped.job
  if (mapped.mapping.configurations) reported.configuration = mapped.mapping.configurations.join(', ')
  if (mapped.mapping.quarantined) reported.quarantined = true
  if (mapped.mapping.known) reported.known = mapped.mapping.known
  if (reported.earlier) reported.earlier = { build: reported.earlier.build }
  if (recording.testrail.status !== 'uploaded' && isRuled(mapped.mapping))
    reported.ruled = ruledOf(withDefect(mapped.mapping, recording.defects?.get(mapped)))
  return reported
}

function isRuled({ matchedRules, postAs, known, caseNames }: Mapping): boolean {
  return matchedRules.length > 0 || caseNames !== undefined || postAs !== undefined || known !== undefined
}

function ruledOf({
  caseNames,
  title,
  suite,
  section,
  automationId,
  caseFields,
  priority,
  isDefaultPriority,
  resultFields,
  assignee,
  configurations,
  postAs,
}: Mapping): Ruled {
  return {
    caseNames,
    title,
    suite,
    section,
    automationId,
    caseFields,
    priority,
    isDefaultPriority,
    resultFields,
    assignee,
    configurations,
    postAs,
  }
}

/** If TestRail could not be read, a test without ids may still have a case, so it is not counted as unmapped. */
function assumedLink({ test, mapping }: MappedTest, { testrail }: Pick<Recording, 'testrail'>): CaseLink {
  if (mapping.noMap) return { cases: [], unmapped: false }
  return {
    cases: mapping.caseIds,
    unmapped: testrail.status === 'off' && !mapping.caseIds.length && !mapping.caseNames && !test.needsNoCase,
  }
}
