import { createHmac, randomUUID } from 'node:crypto'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { buildFields } from './build-fields.js'
import { post } from './post.js'

const EVENT = 'test_run_completed'
const AUTH_REMEDY = 'Check "webhook", and check that "webhook-secret" matches the secret of the receiver'

export async function publish(report: Report, context: PublishContext): Promise<PublishResult> {
  const { webhookSecret } = context.job.settings
  const id = randomUUID()
  const body = Buffer.from(JSON.stringify(eventOf(report, id)))
  const signature = webhookSecret && createHmac('sha256', webhookSecret).update(body).digest('hex')
  const headers = {
    'X-Railgate-Event': EVENT,
    'X-Railgate-Delivery': id,
    ...(signature && { 'X-Railgate-Signature-256': `sha256=${signature}` }),
  }
  return post({ to: 'webhook', body, headers, remedies: { 401: AUTH_REMEDY, 403: AUTH_REMEDY } }, context)
}

function eventOf(report: Report, id: string) {
  const { total, passed, failed, error, skipped, flaky } = report.totals
  return {
    event: EVENT,
    // The id is also in the body, so that the signature covers it.
    delivery_id: id,
    ...buildFields(report),
    results: { total, passed, failed: failed + error, skipped },
    flaky,
    verdict: report.verdict,
    gates: report.gates,
    report_url: report.artifactUrl ?? null,
  }
}
