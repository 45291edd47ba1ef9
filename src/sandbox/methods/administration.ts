import { CURRENT_USER, type Methods, type Site } from '../call.js'
import { fieldTypes, type Field } from '../instance.js'
import { listed } from '../lists.js'
import { badField } from '../api-error.js'

export const administration: Methods = {
  get_case_fields: call => call.instance.caseFields.map(field => renderField(call, field)),
  get_result_fields: call => call.instance.resultFields.map(field => renderField(call, field)),
  get_case_types: ({ instance }) => instance.caseTypes,
  get_priorities: ({ instance }) => instance.priorities,
  get_statuses: ({ instance }) => instance.statuses,

  get_templates({ instance, store, args }) {
    store.projects.need(args[0])
    return instance.templates
  },

  get_users(call) {
    const projectId = call.args[0] ?? call.params.get('project_id')
    if (projectId) call.store.projects.need(projectId)
    return listed(call, { key: 'users', rows: () => call.instance.users })
  },

  get_user: call => userWith(call, 'id', call.args[0]),
  get_user_by_email: call => userWith(call, 'email', call.params.get('email')),
  get_current_user: call => userWith(call, 'id', `${CURRENT_USER}`),
}

function userWith({ instance }: Site, key: 'id' | 'email', value: string | null | undefined) {
  const user = instance.users.find(user => `${user[key]}`.toLowerCase() === value?.toLowerCase())
  if (!user) throw badField(key, 'is not a valid user')
  return user
}

function renderField({ settings }: Site, field: Field) {
  const { id, name, key, type, label = name, required = false, projectIds, templateIds } = field
  const items = field.options && [...field.options].map(([id, item]) => `${id}, ${item}`)
  const options = {
    is_required: required,
    default_value: field.default ?? '',
    // A rich-text server also says `markdown`.
    ...(['text', 'steps', 'stepResults'].includes(type) && { format: 'markdown', rows: '5' }),
    ...(items && { items: field.itemsAsArray ? items : items.join('\n') }),
  }
  const context = { is_global: !projectIds, project_ids: projectIds ?? settings.globalProjectIds }
  return {
    id,
    name,
    system_name: key,
    label,
    description: null,
    type_id: fieldTypes[type],
    is_active: true,
    include_all: !templateIds,
    template_ids: templateIds ?? [],
    display_order: id,
    configs: projectIds?.length === 0 ? [] : [{ id: `${key}-config`, context, options }],
  }
}
