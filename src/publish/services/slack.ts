import { truncateEnd } from '../../lib/text/cut.js'
import { dotted } from '../../lib/text/words.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { chatMessage, type ChatMessage } from '../render/chat-message.js'
import { post, shouldNotify } from './post.js'

const MAX_HEADER_LENGTH = 150
const MAX_TEXT_LENGTH = 3000

const REMEDIES = {
  403: 'Ask a workspace admin to allow the webhook, or create a new one for "slack-webhook"',
  404: 'The webhook or its channel no longer exists. Create a new webhook for "slack-webhook"',
  410: 'Unarchive the channel, or set "slack-webhook" to a webhook for another channel',
}

export async function publish(report: Report, context: PublishContext): Promise<PublishResult> {
  if (!shouldNotify(report, context.job.settings)) return {}
  return post({ to: 'slackWebhook', body: toBlocks(chatMessage(report)), remedies: REMEDIES }, context)
}

function toBlocks({ title, place, counts, gates, failures, more, links }: ChatMessage) {
  const linked = links.map(({ label, url }) => `<${escape(url).replaceAll('|', '%7C')}|${label}>`)
  const blocks = [
    { type: 'header', text: plain(title, MAX_HEADER_LENGTH) },
    place && { type: 'context', elements: [plain(place)] },
    section([counts, ...gates]),
    failures.length > 0 && { type: 'divider' },
    ...failures.flatMap(({ name, cause }) => [section([name]), cause && { type: 'context', elements: [plain(cause)] }]),
    more && section([more]),
    // Use links, not buttons. Slack sends each button click to the app, and shows a warning because an incoming webhook
    // cannot respond.
    linked.length > 0 && { type: 'section', text: { type: 'mrkdwn', text: linked.join(' · '), verbatim: true } },
  ]
  const text = escape(dotted([title, place, counts]))
  return { text, mrkdwn: false, unfurl_links: false, blocks: blocks.filter(Boolean) }
}

function section(lines: string[]) {
  return { type: 'section', text: plain(lines.join('\n')) }
}

/** Slack's markup cannot escape `*` or `_`, so untrusted text is sent as plain text. */
function plain(text: string, maxLength = MAX_TEXT_LENGTH) {
  return { type: 'plain_text', text: truncateEnd(escape(text), maxLength), emoji: false }
}

function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
}
