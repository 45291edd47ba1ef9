import { once } from '../lib/once.js'
import type {
  ApiPriority,
  ApiStatus,
  ConfigGroup,
  Field,
  FieldOptions,
  Milestone,
  Named,
  Suite,
  Template,
  User,
} from './api.js'
import type { Client } from './client/client.js'
import { isRejected } from './client/errors.js'
import { ProblemList } from './problem-list.js'

/** A custom field that applies to the project, with the options that it has there. */
export type ProjectField = Field & { options: FieldOptions }

export type Tables = ReturnType<typeof tablesOf>

/** A project's look-up tables, each fetched once and only when needed. */
export function tablesOf(client: Client, projectId: number, problems: ProblemList) {
  /** Results can be recorded without these. */
  const optional = <T extends { id: number }>(path: string, what: string) =>
    client.list<T>(path).catch((error: unknown) => {
      if (!isRejected(error, 403)) throw error
      problems.refused(error, `The ${what} were not read, and are not used`)
      return []
    })
  const table = <T extends { id: number }>(path: string) => once(() => client.list<T>(path))
  const fields = (path: string, what: string) =>
    once(async () => (await optional<Field & { id: number }>(path, what)).flatMap(field => inProject(field, projectId)))

  return {
    suites: table<Suite>(`get_suites/${projectId}`),
    priorities: table<ApiPriority>('get_priorities'),
    statuses: table<ApiStatus>('get_statuses'),
    caseTypes: table<Named>('get_case_types'),
    templates: table<Template>(`get_templates/${projectId}`),
    configGroups: table<ConfigGroup>(`get_configs/${projectId}`),
    caseFields: fields('get_case_fields', 'case fields'),
    resultFields: fields('get_result_fields', 'result fields'),
    milestones: once(() => listMilestones(client, projectId)),
    // The project's list omits users with global access, and only administrators may read the full list.
    users: once(() =>
      client.list<User>('get_users').catch((error: unknown) => {
        if (!isRejected(error, 400, 403)) throw error
        return client.list<User>(`get_users/${projectId}`)
      }),
    ),
  }
}

export async function listMilestones(client: Client, projectId: number): Promise<Milestone[]> {
  const milestones = await client.list<Milestone>(`get_milestones/${projectId}`)
  const children = milestones.flatMap(parent =>
    (parent.milestones ?? []).map(child => ({
      ...child,
      parent_id: parent.id,
      path: `${parent.name} > ${child.name}`,
      is_completed: child.is_completed || parent.is_completed,
    })),
  )
  return [...milestones.filter(({ id }) => !children.some(child => child.id === id)), ...children]
}

function inProject(field: Field, projectId: number): ProjectField[] {
  const configs = field.configs ?? []
  const config =
    configs.find(({ context }) => Array.isArray(context.project_ids) && context.project_ids.includes(projectId)) ??
    configs.find(({ context }) => context.is_global)
  return config && field.is_active !== false ? [{ ...field, options: config.options ?? {} }] : []
}
