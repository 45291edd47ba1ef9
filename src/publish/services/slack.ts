import { truncateEnd } from '../../lib/text/cut.js'
import { dotted } from '../../lib/text/words.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { chatMessage, type ChatMessage } from '../render/chat-message.js'
import { isWorthTelling, post } from './post.js'

const LONGEST_HEADER = 150
const LONGEST_TEXT = 3000

const REMEDIES = {
  403: 'Ask an admin of the workspace to allow the webhook, or make a new one for "slack-webhook"',
  404: 'The webhook or its channel is gone. Make a new one for "slack-webhook"',
  410: 'Unarchive the channel, or point "slack-webhook" at another',
}

export async function publish(report: Report, context: PublishContext): Promise<PublishResult> {
  if (!isWorthTelling(report, context.job.settings)) return {}
  return post({ to: 'slackWebhook', body: inBlocks(chatMessage(report)), remedies: REMEDIES }, context)
}

function inBlocks({ title, place, counts, gates, failures, more, links }: ChatMessage) {
  const linked = links.map(({ label, url }) => `<${escape(url).replaceAll('|', '%7C')}|${label}>`)
  const blocks = [
    { type: 'header', text: plain(title, LONGEST_HEADER) },
    place && { type: 'context', elements: [plain(place)] },
    section([counts, ...gates]),
    failures.length > 0 && { type: 'divider' },
    ...failures.flatMap(({ name, cause }) => [section([name]), cause && { type: 'context', elements: [plain(cause)] }]),
    more && section([more]),
    // Not buttons: Slack reports each click to the app, and shows a warning when a bare webhook cannot answer.
    linked.length > 0 && { type: 'section', text: { type: 'mrkdwn', text: linked.join(' · '), verbatim: true } },
  ]
  const text = escape(dotted([title, place, counts]))
  return { text, mrkdwn: false, unfurl_links: false, blocks: blocks.filter(Boolean) }
}

function section(lines: string[]) {
  return { type: 'section', text: plain(lines.join('\n')) }
}

/** Slack's markup has no escape for `*` or `_`, so text from outside goes as plain text. */
function plain(text: string, most = LONGEST_TEXT) {
  return { type: 'plain_text', text: truncateEnd(escape(text), most), emoji: false }
}

function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
}
