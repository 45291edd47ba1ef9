import { addTo } from '../../lib/collections.js'
import { UserError } from '../../lib/errors.js'
import { fieldKey } from '../../map/fields.js'
import type { Layer } from '../../map/layers.js'
import { declaredPriority } from '../../map/priority.js'
import { readProperties } from '../../map/properties.js'
import { newTest } from '../../model/test.js'
import type { Case } from '../api.js'
import { type CaseBody, caseFieldSet } from '../cases/case-fields.js'
import { changedFields } from '../cases/compare-fields.js'
import type { Linker } from '../cases/linker.js'
import { isRejected } from '../client/errors.js'
import { toApiField } from '../fields.js'
import { unknownName } from '../names.js'
import type { Session } from '../session.js'
import { changeRefs, type RefsAction } from './refs.js'

/** With the keys that trcli's `--json-output` has. */
export interface CaseUpdates {
  updated_cases: { case_id: number; added_refs: string[]; skipped_refs: string[]; updated_fields: string[] }[]
  skipped_cases: { case_id: number; reason: string }[]
  failed_cases: { case_id: number; error: string }[]
}

/** Writes each test's `testrail_case_field` properties to its cases, if they existed before this job. */
export async function updateCases(session: Session, linker: Linker, action: RefsAction): Promise<CaseUpdates> {
  const { client, problems, job } = session
  const updates: CaseUpdates = { updated_cases: [], skipped_cases: [], failed_cases: [] }
  const update = async ([case_id, layers]: [number, Layer[]]) => {
    const stored = await client.get<Case>(`get_case/${case_id}`)
    const { body, refs: given } = await fieldsOf(layers, stored, session)
    const refs = changeRefs(stored.refs, given, given ? action : 'add')
    const fields = changedFields(body, stored)
    const updated_fields = Object.keys(fields)
    if (!refs.isChanged && !updated_fields.length)
      return updates.skipped_cases.push({ case_id, reason: 'The case already has these values.' })
    const changes = { ...fields, ...(refs.isChanged && { refs: refs.refs }) }
    await client.writeOnce(() => client.post(`update_case/${case_id}`, changes))
    return updates.updated_cases.push({ case_id, added_refs: refs.added, skipped_refs: refs.skipped, updated_fields })
  }
  await Promise.all(
    Array.from(propertiesByCase(linker), entry =>
      update(entry).catch((error: unknown) => {
        if (!(error instanceof UserError) && !isRejected(error, 400, 403)) throw error
        updates.failed_cases.push({ case_id: entry[0], error: error.message })
        const message = `--update-existing-cases: C${entry[0]} was not updated: ${error.message}`
        problems.add({ level: 'error', message }, 'cases that were not updated')
      }),
    ),
  )
  for (const cases of [updates.updated_cases, updates.skipped_cases, updates.failed_cases])
    cases.sort((a, b) => a.case_id - b.case_id)
  for (const { case_id } of updates.updated_cases) job.log.info(`Updated the case C${case_id}.`)
  return updates
}

/** Only the result file changes a case. The rules' fields and `--case-fields` are for new cases. */
function propertiesByCase(linker: Linker): Map<number, Layer[]> {
  const byCase = new Map<number, Layer[]>()
  for (const mapped of linker.tests) {
    const properties = mapped.test.properties.filter(({ name }) => /^testrail_case_field/i.test(name))
    const link = properties.length ? linker.linkOf(mapped) : undefined
    if (!link || link.newCase || link.unmapped) continue
    const { layer } = readProperties({ ...mapped.test, properties }, [])
    if (layer.priority || Object.keys(layer.caseFields ?? {}).length)
      for (const id of link.cases) addTo(byCase, id, layer)
  }
  return byCase
}

async function fieldsOf(layers: Layer[], { title }: Case, session: Session) {
  const set = await caseFieldSet(session)
  const body: CaseBody = { title }
  const refs: string[] = []
  for (const { caseFields = {}, priority } of layers) {
    for (const field of Object.entries(caseFields)) {
      if (fieldKey(field[0]) === 'refs') refs.push(String(field[1]))
      else Object.assign(body, await toApiField(field, set, session))
    }
    if (priority) body.priority_id = priorityId(priority, session)
  }
  return { body, refs: refs.join() }
}

function priorityId(priority: string, { priorities }: Session): number | undefined {
  const untagged = newTest({ name: '', status: 'passed' })
  const declared = declaredPriority({ test: untagged, mapping: { priority } }, priorities)
  if (declared) return declared.priority.id
  const names = priorities.map(({ name }) => name)
  throw new UserError(unknownName('priority', priority, names))
}
