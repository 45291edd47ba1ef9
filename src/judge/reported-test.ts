import { withDefect } from '../map/fields.js'
import { declaredPriority } from '../map/priority.js'
import type { MappedTest, Mapping, Priority, Ruled } from '../model/mapping.js'
import type { CaseLink, Recording } from '../model/recording.js'
import type { ReportedTest } from '../model/report.js'
import { newTest } from '../model/test.js'

/** Adds a test's cases and priority. The priority comes from its case, then from a tag, then from the rules. */
export function reportedTest(
  mapped: MappedTest,
  recording: Pick<Recording, 'testrail' | 'links' | 'defects'>,
  scale: Priority[],
): ReportedTest {
  const link = recording.links.get(mapped) ?? assumedLink(mapped, recording)
  const declared = link.priority === undefined ? declaredPriority(mapped, scale) : undefined
  const priority = link.priority ?? declared?.priority.name ?? null
  // Spreading would give each test a hidden class of its own, and make every later pass ten times slower.
  const reported: ReportedTest = Object.assign(newTest(mapped.test), link, { priority })
  if (priority !== null) reported.priorityFrom = declared?.from ?? 'case'
  if (mapped.job) reported.job = mapped.job
  if (mapped.mapping.configurations) reported.configuration = mapped.mapping.configurations.join(', ')
  if (mapped.mapping.quarantined) reported.quarantined = true
  if (mapped.mapping.known) reported.known = mapped.mapping.known
  if (reported.earlier) reported.earlier = { build: reported.earlier.build }
  if (recording.testrail.status !== 'uploaded' && isRuled(mapped.mapping))
    reported.ruled = ruledOf(withDefect(mapped.mapping, recording.defects?.get(mapped)))
  return reported
}

function isRuled({ matchedRules, postAs, known }: Mapping): boolean {
  return matchedRules.length > 0 || postAs !== undefined || known !== undefined
}

function ruledOf({
  title,
  suite,
  section,
  automationId,
  caseFields,
  priority,
  resultFields,
  assignee,
  configurations,
  postAs,
}: Mapping): Ruled {
  return { title, suite, section, automationId, caseFields, priority, resultFields, assignee, configurations, postAs }
}

/** If TestRail could not be read, a test without ids may still have a case, so it is not counted as unmapped. */
function assumedLink({ test, mapping }: MappedTest, { testrail }: Pick<Recording, 'testrail'>): CaseLink {
  if (mapping.noMap) return { cases: [], unmapped: false }
  return { cases: mapping.caseIds, unmapped: testrail.status === 'off' && !mapping.caseIds.length && !test.needsNoCase }
}
