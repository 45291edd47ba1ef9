import type { Case, Section } from '../../testrail/api.js'
import { automationIdOf } from '../../testrail/cases/automation-id.js'
import { sectionNames } from '../../testrail/cases/sections.js'
import type { Session } from '../../testrail/session.js'
import type { KnownCase } from '../metrics.js'

export interface SuiteCase extends KnownCase {
  suiteId: number
  /** In seconds. */
  updatedOn?: number
}

/** Lists the suites' cases with their section paths. With several suites, each path starts with the suite name. */
export async function knownCases({ client, project, suites }: Session, suiteIds: Set<number>): Promise<SuiteCase[]> {
  const reading = suites
    .filter(suite => suiteIds.has(suite.id))
    .map(async suite => {
      const [cases, sections] = await Promise.all([
        client.list<Case>(`get_cases/${project.id}`, { suite_id: suite.id }),
        client.list<Section>(`get_sections/${project.id}`, { suite_id: suite.id }),
      ])
      const prefix = suiteIds.size > 1 ? [suite.name] : []
      const paths = new Map(Array.from(sectionNames(sections), ([id, path]) => [id, [...prefix, ...path].join(' > ')]))
      return cases
        .filter(each => !each.is_deleted)
        .map(each => ({
          id: each.id,
          suiteId: suite.id,
          updatedOn: each.updated_on,
          title: each.title,
          section: paths.get(each.section_id) ?? '',
          priorityId: each.priority_id,
          typeId: each.type_id,
          hasAutomationId: Boolean(automationIdOf(each)),
        }))
    })
  return (await Promise.all(reading)).flat()
}
