import { decodeHTML } from 'entities/decode'
import type { Plan, Run } from '../api.js'
import { RejectedError } from '../client/errors.js'
import type { Created } from '../create-once.js'
import type { Session } from '../session.js'
import { type Block, RichText, unwrap } from '../text/rich-text.js'
import { updateRun } from './run-tests.js'

/** A run or plan that this job created before it knew the text format. */
export interface Described {
  item: Run | Plan
  blocks: Block[]
}

/** After a lost response, only the description shows that the item is the one that this job described. */
export function noteMarkdown(session: Session, { item, fresh }: Created<Run | Plan>, blocks: Block[]): void {
  const markdown = new RichText('markdown').write(blocks)
  const isOwn = fresh || [markdown, decodeHTML(markdown)].includes(unwrap(item.description ?? ''))
  if (isOwn) session.inMarkdown.push({ item, blocks })
}

/** Rewrites the descriptions that this job wrote in Markdown before a response showed that the server uses HTML. */
export async function correctDescriptions(session: Session): Promise<void> {
  const { client, text, problems } = session
  if (text.format !== 'html') return
  for (const { item, blocks } of session.inMarkdown.splice(0)) {
    const description = text.write(blocks)
    const correct = async () => {
      const now = await client.get<Run | Plan>(`get_${'suite_id' in item ? 'run' : 'plan'}/${item.id}`)
      // A person has edited it.
      if (now.description !== item.description) return
      if ('suite_id' in now) await updateRun(session, { ...item, ...now }, { description })
      else await client.post(`update_plan/${item.id}`, { description, milestone_id: now.milestone_id ?? undefined })
      item.description = description
    }
    try {
      await client.writeOnce(correct)
    } catch (error) {
      if (!(error instanceof RejectedError)) throw error
      const message = `The description of R${item.id} is in Markdown, but this TestRail uses HTML. ${error.message}. Set text-format to html.`
      problems.add({ level: 'notice', message })
    }
  }
}
