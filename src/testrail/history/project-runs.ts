import { PAGE_SIZE, type Plan, type Run } from '../api.js'
import { toPage } from '../client/paging.js'
import type { Holder } from '../records/list.js'
import type { Session } from '../session.js'

/** A run or plan of the project's list. */
export interface Listed extends Holder {
  item: Run | Plan
}

/** Each list ends here, however many runs the project has. */
const MAX_LISTED = 8 * PAGE_SIZE

/** The project's runs and plans, read a page at a time. */
export class ProjectRuns {
  /** Newest first. */
  listed: Listed[] = []
  private readonly lists = (['run', 'plan'] as const).map(kind => ({ kind, items: [] as (Run | Plan)[], more: true }))

  constructor(private readonly session: Session) {}

  /** Reads the next page of each list that does not have enough yet. Returns whether there was such a list. */
  async readMore(hasEnough: (items: (Run | Plan)[]) => boolean): Promise<boolean> {
    const { client, project } = this.session
    const short = this.lists.filter(
      ({ items, more }) => more && items.length < MAX_LISTED && !(items.length && hasEnough(items)),
    )
    await Promise.all(
      short.map(async list => {
        const query = { offset: list.items.length || undefined }
        const { items, more } = toPage<Run | Plan>(await client.get(`get_${list.kind}s/${project.id}`, query))
        list.items = list.items.concat(items)
        list.more = more
      }),
    )
    // A run that is added meanwhile makes the next page repeat one.
    this.listed = this.lists
      .flatMap(({ kind, items }) => [...new Map(items.map(item => [item.id, { kind, id: item.id, item }])).values()])
      .sort((a, b) => (b.item.created_on ?? 0) - (a.item.created_on ?? 0) || b.id - a.id)
    return short.length > 0
  }
}
