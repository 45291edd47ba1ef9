import type { Report, Verdict } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { chatMessage, type ChatMessage } from '../render/chat-message.js'
import { isWorthTelling, post } from './post.js'

const COLOURS: Record<Verdict, string> = { passed: 'Good', warned: 'Warning', failed: 'Attention' }

const REMEDIES = {
  400: 'Check that the workflow is turned on, and that "teams-webhook" is its whole address',
  401: 'Let anyone trigger the workflow, and copy its whole address into "teams-webhook"',
  404: 'The workflow is gone. Make a new one for "teams-webhook"',
}

export async function publish(report: Report, context: PublishContext): Promise<PublishResult> {
  if (!isWorthTelling(report, context.job.settings)) return {}
  const attachment = { contentType: 'application/vnd.microsoft.card.adaptive', content: card(chatMessage(report)) }
  const body = { type: 'message', attachments: [attachment] }
  return post({ to: 'teamsWebhook', body, remedies: REMEDIES }, context)
}

function card({ verdict, title, place, counts, gates, failures, more, links }: ChatMessage) {
  const body = [
    line(title, { size: 'Large', weight: 'Bolder', color: COLOURS[verdict] }),
    line(place, { isSubtle: true }, 'None'),
    line(counts),
    ...gates.map(gate => line(gate, {}, 'Small')),
    ...failures.flatMap(({ name, cause }) => [
      line(name, { weight: 'Bolder' }),
      line(cause, { isSubtle: true }, 'None'),
    ]),
    line(more),
  ]
  return {
    $schema: 'http://adaptivecards.io/schemas/adaptive-card.json',
    type: 'AdaptiveCard',
    version: '1.4',
    msteams: { width: 'Full' },
    body: body.filter(Boolean),
    actions: links.map(({ label, url }) => ({ type: 'Action.OpenUrl', title: label, url })),
  }
}

/** A TextBlock would read its text as Markdown; a TextRun does not. */
function line(text: string, style = {}, spacing = 'Default') {
  return text && { type: 'RichTextBlock', spacing, inlines: [{ type: 'TextRun', text, ...style }] }
}
