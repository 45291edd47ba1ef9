import type { Call } from './call.js'
import { badField } from './api-error.js'

const PAGE_SIZE = 250

/** Creates a row predicate from a parameter value. */
type Filter<Row> = (value: string, param: string) => (row: Row) => boolean
export type Filters<Row> = Record<string, Filter<Row>>

interface List<Row> {
  /** The key that contains the rows in a page. */
  key: string
  rows: () => Row[]
  filters?: Filters<Row>
  render?: (row: Row) => unknown
}

/** Returns the requested page, or the entire list as a plain array if the server has no paging. */
export function listed<Row>(call: Call, list: List<Row>): unknown {
  const { key, render = row => row } = list
  const query = [[call.method, ...call.args].join('/')]
  for (const [param, value] of call.params) {
    if (param !== 'limit' && param !== 'offset') query.push(`${param}=${encodeURIComponent(value)}`)
  }
  const address = query.join('&')
  const rows = (call.listings.get(address) as Row[] | undefined) ?? filtered(call, list)
  call.listings.set(address, rows)
  if (!call.settings.paging) return rows.map(render)

  const limit = nonNegativeInteger(call.params.get('limit') ?? `${PAGE_SIZE}`, 'limit')
  const offset = nonNegativeInteger(call.params.get('offset') ?? '0', 'offset')
  if (limit < 1 || limit > PAGE_SIZE) throw badField('limit', `is out of range (1 to ${PAGE_SIZE})`)
  const link = (start: number) => `/api/v2/${address}&limit=${limit}&offset=${start}`
  const page = rows.slice(offset, offset + limit)
  const _links = {
    next: offset + limit < rows.length ? link(offset + limit) : null,
    prev: offset > 0 ? link(Math.max(0, offset - limit)) : null,
  }
  return { offset, limit, size: page.length, _links, [key]: page.map(render) }
}

function filtered<Row>({ params }: Call, { rows, filters = {} }: List<Row>): Row[] {
  const tests = Object.entries(filters).flatMap(([param, filter]) => {
    const value = params.get(param)
    return value === null ? [] : [filter(value, param)]
  })
  return rows().filter(row => tests.every(test => test(row)))
}

function nonNegativeInteger(value: string, param: string): number {
  if (!/^\d+$/.test(value)) throw badField(param, 'is not a valid natural number')
  return Number(value)
}

export function oneOf<Row>(pick: (row: Row) => number | null): Filter<Row> {
  return (value, param) => {
    const wanted = new Set<number | null>(value.split(',').map(part => nonNegativeInteger(part, param)))
    return row => wanted.has(pick(row))
  }
}

export function containing<Row>(pick: (row: Row) => string | null): Filter<Row> {
  return value => row => (pick(row) ?? '').toLowerCase().includes(value.toLowerCase())
}

export function booleanFilter<Row>(pick: (row: Row) => boolean): Filter<Row> {
  return (value, param) => {
    if (value !== '0' && value !== '1') throw badField(param, 'is not a valid boolean (0 or 1)')
    return row => pick(row) === (value === '1')
  }
}

/** A pair of filters such as `created_after` and `created_before`. Both bounds are exclusive. */
export function period<Row>(event: string, pick: (row: Row) => number): Filters<Row> {
  const beyond =
    (direction: number): Filter<Row> =>
    (value, param) => {
      const bound = nonNegativeInteger(value, param)
      return row => Math.sign(pick(row) - bound) === direction
    }
  return { [`${event}_after`]: beyond(1), [`${event}_before`]: beyond(-1) }
}
