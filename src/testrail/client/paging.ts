import pLimit from 'p-limit'

interface Page<T> {
  items: T[]
  more: boolean
  limit?: number
}

export interface Paging<T> {
  /** The estimated number of items, which avoids requesting pages past the end. */
  expected?: number
  /** The server itself counted `expected`, so the other pages need not wait for the first. */
  isCounted?: boolean
  /**
   * Reads pages sequentially. If items are added at the start meanwhile, this repeats items; parallel reads would skip
   * some.
   */
  inOrder?: boolean
  /** Return true to stop reading early. */
  stopWhen?: (soFar: T[]) => boolean
}

interface Server {
  /** How many requests may be under way. */
  width: number
  pageSize?: number
}

/** Lists come as `{ cases: […], _links }` or, from older servers, as one bare array. */
export function toPage<T>(reply: unknown): Page<T> {
  if (Array.isArray(reply)) return { items: reply as T[], more: false }
  const envelope = reply as { limit?: unknown; _links?: { next?: string | null } }
  const items = (Object.values(envelope).find(Array.isArray) ?? []) as T[]
  const limit = typeof envelope.limit === 'number' && envelope.limit > 0 ? envelope.limit : undefined
  return { items, more: Boolean(envelope._links?.next) && items.length > 0, limit }
}

/**
 * Reads all pages, up to `width` in parallel. Responses have no total, so each round requests more pages than the last.
 */
export async function paged<T extends { id: number | string }>(
  readPage: (offset: number) => Promise<Page<T>>,
  { expected = 0, isCounted, inOrder, stopWhen: enough, width, pageSize }: Paging<T> & Server,
): Promise<T[]> {
  // Pages wait here and not in the client's queue, where they would delay the results.
  const limit = pLimit(width)
  const started = new Map<number, Promise<Page<T>>>()
  let hasEnded = false
  const read = (offset: number) => {
    const page = started.get(offset) ?? limit(() => (hasEnded ? { items: [], more: false } : readPage(offset)))
    started.set(offset, page)
    // A page that was started early may never be awaited.
    page.catch(() => undefined)
    return page
  }

  try {
    if (isCounted && pageSize) for (let offset = 0; offset < expected; offset += pageSize) void read(offset)
    const first = await read(0)
    const size = first.items.length
    const items = [...first.items]
    for (let pages = 1, more = first.more; more && !enough?.(items);) {
      const toExpected = Math.ceil(expected / size) - pages
      const round = inOrder ? 1 : toExpected > 0 && !enough ? toExpected : Math.min(width, pages)
      const next = await Promise.all(Array.from({ length: round }, (_, index) => read((pages + index) * size)))
      for (const page of next) items.push(...page.items)
      more = next.every(page => page.more)
      pages += round
    }
    return first.more ? [...new Map(items.map(item => [item.id, item])).values()] : items
  } finally {
    hasEnded = true
  }
}
