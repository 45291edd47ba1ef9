import { randomUUID } from 'node:crypto'
import { ApiError } from '../api-error.js'
import { type Call, created, type Methods } from '../call.js'
import { name, read } from '../input.js'
import { listed } from '../lists.js'
import type { Attachment, Store } from '../store.js'
import { requireOpen } from './activity.js'
import * as z from 'zod'

type Owner = Pick<Attachment, 'run_id' | 'plan_id' | 'result_id'>

const upload = z.object({ name, data: z.instanceof(Buffer, { error: 'is not a file' }) })

export const attachments: Methods = {
  add_attachment_to_result(call) {
    const { store } = call
    const result = store.results.need(call.args[0])
    const run = requireOpen(store.runs.need(store.tests.need(result.test_id).run_id))
    if (!call.settings.editableResults)
      throw new ApiError(403, 'This operation is not allowed: insufficient permissions.')
    const reply = attach(call, { run_id: run.id, result_id: result.id })
    result.attachment_ids.push(reply.attachment_id)
    return reply
  },

  add_attachment_to_run: call => attach(call, { run_id: requireOpen(call.store.runs.need(call.args[0])).id }),

  add_attachment_to_plan: call => attach(call, { plan_id: requireOpen(call.store.plans.need(call.args[0])).id }),

  // Some servers page attachment lists and some do not, so this one is a plain array and the others are paged.
  get_attachments_for_test({ store, args }) {
    const ids = store.tests.need(args[0]).results.flatMap(result => result.attachment_ids)
    return ids.map(id => render(store, store.attachments.need(id)))
  },

  get_attachments_for_run(call) {
    const run = call.store.runs.need(call.args[0])
    return list(call, file => file.run_id === run.id)
  },

  get_attachments_for_plan(call) {
    const plan = call.store.plans.need(call.args[0])
    return list(call, file => file.plan_id === plan.id)
  },

  get_attachment: ({ store, args }) => store.attachments.need(args[0]).data,
}

function attach(call: Call, owner: Partial<Owner>) {
  const { store, settings, body } = call
  const blank = { run_id: null, plan_id: null, result_id: null }
  const file = { ...read(upload, body, 'attachment'), ...blank, ...owner, ...created(call) }
  const row = store.attachments.add(id => ({ id: settings.attachmentIds === 'uuid' ? randomUUID() : id, ...file }))
  return { attachment_id: row.id }
}

function list(call: Call, matches: (file: Attachment) => boolean) {
  const { store } = call
  const rows = () => store.attachments.where(matches)
  return listed(call, { key: 'attachments', rows, render: file => render(store, file) })
}

function render(store: Store, { id, name, data, run_id, plan_id, result_id, created_on, created_by }: Attachment) {
  const test = result_id === null ? undefined : store.tests.need(store.results.need(result_id).test_id)
  const activity = plan_id === null ? store.runs.need(run_id ?? undefined) : store.plans.need(plan_id)
  return {
    id,
    name,
    filename: name,
    size: data.length,
    created_on,
    user_id: created_by,
    project_id: activity.project_id,
    entity_type: test ? 'test_change' : plan_id === null ? 'run' : 'plan',
    entity_id: (test ?? activity).id,
    case_id: test?.case_id ?? null,
    result_id,
  }
}
