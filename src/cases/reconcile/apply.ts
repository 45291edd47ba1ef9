import { groupBy } from '../../lib/collections.js'
import { messageOf } from '../../lib/errors.js'
import type { Case } from '../../testrail/api.js'
import { caseFieldSet } from '../../testrail/cases/case-fields.js'
import { completeNewCase } from '../../testrail/cases/case-template.js'
import { CaseCreator, type Draft } from '../../testrail/cases/create-cases.js'
import { ensureSections, pathKey } from '../../testrail/cases/sections.js'
import { isRejected } from '../../testrail/client/errors.js'
import { shortText } from '../../testrail/fields.js'
import type { Session } from '../../testrail/session.js'
import type { Difference } from './difference.js'
import type { DuplicateSectionCatalogue } from './duplicate-sections.js'
import { dropUnknownLabels } from './labels.js'

/**
 * Writes a difference to TestRail and never deletes anything. The order lets the next run resume after a failure:
 * a section's source is stored before cases are added to it, and a case gets its new automation id before it moves.
 */
export async function apply(
  difference: Difference,
  context: { session: Session; catalogue: DuplicateSectionCatalogue },
): Promise<Draft[]> {
  const { session, catalogue } = context
  const { suite, newSections, descriptions, newCases, updates, moves } = difference
  const { client, problems } = session
  const write = (what: string, [path, body]: [string, object], verify?: () => Promise<true | undefined>) =>
    client
      .writeOnce(() => client.post(path, body), verify)
      .catch((error: unknown) => {
        if (!isRejected(error, 400)) throw error
        problems.add(
          {
            level: 'error',
            kind: 'setup',
            message: `${what}: ${messageOf(error)}. Fix the problem and run the command again.`,
          },
          'rejected changes',
        )
      })

  const describe = (path: string[]) => descriptions.get(pathKey(path))?.description
  for (const { id, path } of difference.renames)
    await write(path.join(' > '), [`update_section/${id}`, { name: shortText(path.at(-1) ?? '') }])
  if (difference.renames.length) catalogue.clearSuiteCache()
  // If TestRail rejected a new name, the section is created instead, and the next run moves the cases.
  const paths = [...difference.renames.map(({ path }) => path), ...newSections]
  const sectionIds = await ensureSections(context, suite.id, { paths, describe, inOrder: true })
  await Promise.all(
    (await catalogue.stillNumbered(suite.id, sectionIds)).map(({ id, name }) =>
      write(name, [`update_section/${id}`, { name: shortText(name) }]),
    ),
  )
  const isNew = new Set(newSections.map(pathKey))
  await Promise.all(
    [...descriptions]
      .filter(([key]) => !isNew.has(key))
      .map(([key, { path, description }]) =>
        write(path.join(' > '), [`update_section/${sectionIds.get(key)}`, { description }]),
      ),
  )
  await Promise.all(
    updates.map(({ item, wanted, fields }) => write(wanted.spec.origin, [`update_case/${item.id}`, fields])),
  )
  await Promise.all(
    [...groupBy(moves, ({ to }) => pathKey(to))].map(([key, moved]) => {
      const [section_id, case_ids] = [sectionIds.get(key), moved.map(({ item }) => item.id)]
      // TestRail returns an empty body for a move, which looks the same as a lost response.
      const wasMoved = async () =>
        (await client.get<Case>(`get_case/${case_ids.at(-1)}`)).section_id === section_id || undefined
      const body = { suite_id: suite.id, case_ids }
      return write(key.replaceAll('\n', ' > '), [`move_cases_to_section/${section_id}`, body], wasMoved)
    }),
  )

  const set = await caseFieldSet(session)
  const drafts: Draft[] = []
  for (const wanted of newCases) {
    const { spec, initial: body = wanted.body } = wanted
    const identity = { title: spec.title, section: spec.section, automationId: spec.automationId ?? '' }
    drafts.push({
      suite,
      identity,
      body: (await completeNewCase(body, set, session)).body,
    })
  }
  await new CaseCreator(session, catalogue).createInOrder(suite, drafts, sectionIds)

  // If the suite was empty, only a newly created case shows whether TestRail supports labels.
  const labelled = drafts.find(({ caseId, body }) => caseId && body.labels)
  if (labelled) dropUnknownLabels(newCases, [await client.get<Case>(`get_case/${labelled.caseId}`)], session)
  return drafts
}
