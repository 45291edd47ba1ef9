import { z } from 'zod'
import { created, type Call, type Methods } from '../call.js'
import { name, read } from '../input.js'
import { listed } from '../lists.js'
import type { Attachment, Run, Store } from '../store.js'
import { requireOpen } from './activity.js'

const upload = z.object({ name, data: z.instanceof(Buffer, { error: 'is not a file' }) })

export const attachments: Methods = {
  add_attachment_to_result(call) {
    const { store } = call
    const result = store.results.need(call.args[0])
    const reply = attach(call, store.runs.need(store.tests.need(result.test_id).run_id), result.id)
    result.attachment_ids.push(reply.attachment_id)
    return reply
  },

  add_attachment_to_run: call => attach(call, call.store.runs.need(call.args[0]), null),

  // Some servers page attachment lists and some do not, so only one of these two methods is paged.
  get_attachments_for_test({ store, args }) {
    const ids = store.tests.need(args[0]).results.flatMap(result => result.attachment_ids)
    return ids.map(id => render(store, store.attachments.need(id)))
  },

  get_attachments_for_run(call) {
    const { store } = call
    const run = store.runs.need(call.args[0])
    const rows = () => store.attachments.where(file => file.run_id === run.id && file.result_id === null)
    return listed(call, { key: 'attachments', rows, render: file => render(store, file) })
  },

  get_attachment: ({ store, args }) => store.attachments.need(args[0]).data,
}

function attach({ store, body }: Call, run: Run, result_id: number | null) {
  const file = { ...read(upload, body, 'attachment'), run_id: requireOpen(run).id, result_id, ...created() }
  return { attachment_id: store.attachments.add(id => ({ id, ...file })).id }
}

function render(store: Store, { id, name, data, run_id, result_id, created_on, created_by }: Attachment) {
  const test = result_id === null ? undefined : store.tests.need(store.results.need(result_id).test_id)
  return {
    id,
    name,
    filename: name,
    size: data.length,
    created_on,
    user_id: created_by,
    project_id: store.runs.need(run_id).project_id,
    entity_type: test ? 'test_change' : 'run',
    entity_id: test?.id ?? run_id,
    case_id: test?.case_id ?? null,
    result_id,
  }
}
