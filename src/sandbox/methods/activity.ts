import * as z from 'zod'
import { ApiError } from '../api-error.js'
import { created, type Site } from '../call.js'
import { checkMilestone, checkUser, id, line, name, readDescribed, text } from '../input.js'
import { booleanFilter, type Filters, oneOf, period } from '../lists.js'
import { countByStatus } from '../run-tests.js'
import type { Activity, Run } from '../store.js'

const details = z.object({
  name: name.optional(),
  description: text.nullish(),
  refs: line.nullish(),
  milestone_id: id.nullish(),
  assignedto_id: id.nullish(),
})

export type Details = z.output<typeof details>

export const activityFilters: Filters<Activity> = {
  is_completed: booleanFilter(row => row.is_completed),
  milestone_id: oneOf(row => row.milestone_id),
  created_by: oneOf(row => row.created_by),
  ...period<Activity>('created', row => row.created_on),
}

/** The fields that runs, plans and plan entries share. */
export function readDetails(site: Site, projectId: number, body: unknown): Details {
  const given = readDescribed(site, details, body)
  checkMilestone(site, projectId, given.milestone_id)
  checkUser(site, given.assignedto_id, 'assignedto_id')
  return given
}

export function newActivity(site: Site, project_id: number, given: Details & { name: string }): Omit<Activity, 'id'> {
  const blank = { description: null, refs: null, milestone_id: null, assignedto_id: null }
  return { ...blank, ...given, project_id, is_completed: false, completed_on: null, ...created(site) }
}

export function requireOpen<Row extends Activity>(row: Row): Row {
  if (row.is_completed) throw new ApiError(403, 'This operation is not allowed: the test run or plan is completed.')
  return row
}

/** `passed_count` and the other status counts. They add up to the number of tests. */
export function statusCounts({ instance }: Site, runs: Run[]): Record<string, number> {
  const byStatus = countByStatus(runs)
  const counts: Record<string, number> = {}
  for (let slot = 1; slot <= 7; slot++) counts[`custom_status${slot}_count`] = 0
  for (const { id, name, is_system } of instance.statuses) {
    counts[is_system ? `${name}_count` : `custom_status${id - 5}_count`] = byStatus[id] ?? 0
  }
  return counts
}
