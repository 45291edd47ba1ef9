import type { Report, Verdict } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { chatMessage, type ChatMessage } from '../render/chat-message.js'
import { post, shouldNotify } from './post.js'

const COLOURS: Record<Verdict, string> = { passed: 'Good', warned: 'Warning', failed: 'Attention' }

const REMEDIES = {
  400: 'Check that the workflow is turned on, and that "teams-webhook" is its complete URL',
  401: 'Allow anyone to trigger the workflow, and copy its complete URL into "teams-webhook"',
  404: 'The workflow no longer exists. Create a new one for "teams-webhook"',
}

export async function publish(report: Report, context: PublishContext): Promise<PublishResult> {
  if (!shouldNotify(report, context.job.settings)) return {}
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

/** Uses a TextRun, because a TextBlock would interpret the text as Markdown. */
function line(text: string, style = {}, spacing = 'Default') {
  return text && { type: 'RichTextBlock', spacing, inlines: [{ type: 'TextRun', text, ...style }] }
}
