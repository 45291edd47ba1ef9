interface Page<T> {
  items: T[]
  more: boolean
}

export interface Paging<T> {
  /** The estimated number of items, which avoids requesting pages past the end. */
  expected?: number
  /**
   * Reads pages sequentially. If items are added at the start meanwhile, this repeats items; parallel reads would skip
   * some.
   */
  inOrder?: boolean
  /** Return true to stop reading early. */
  stopWhen?: (soFar: T[]) => boolean
}

/** Lists come as `{ cases: […], _links }` or, from older servers, as one bare array. */
export function toPage<T>(reply: unknown): Page<T> {
  if (Array.isArray(reply)) return { items: reply as T[], more: false }
  const envelope = reply as { _links?: { next?: string | null } }
  const items = (Object.values(envelope).find(Array.isArray) ?? []) as T[]
  return { items, more: Boolean(envelope._links?.next) && items.length > 0 }
}

/**
 * Reads all pages, up to `width` in parallel. Responses have no total, so each round requests more pages than the last.
 */
export async function paged<T extends { id: number | string }>(
  readPage: (offset: number) => Promise<Page<T>>,
  { expected = 0, inOrder, stopWhen: enough, width }: Paging<T> & { width: number },
): Promise<T[]> {
  const first = await readPage(0)
  const size = first.items.length
  const items = [...first.items]
  for (let pages = 1, more = first.more; more && !enough?.(items);) {
    const toExpected = Math.ceil(expected / size) - pages
    // The client limits how many requests are under way, so expected pages need not wait for each other.
    const round = inOrder ? 1 : toExpected > 0 && !enough ? toExpected : Math.min(width, pages)
    const read = await Promise.all(Array.from({ length: round }, (_, index) => readPage((pages + index) * size)))
    for (const page of read) items.push(...page.items)
    more = read.every(page => page.more)
    pages += round
  }
  return first.more ? [...new Map(items.map(item => [item.id, item])).values()] : items
}
