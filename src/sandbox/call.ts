import type { Instance } from './instance.js'
import type { Settings } from './options.js'
import type { Store } from './store.js'

/** One TestRail installation. */
export interface Site {
  url: string
  settings: Settings
  instance: Instance
  store: Store
  /** Caches filtered lists by query until the next write, so that later pages do not filter the list again. */
  listings: Map<string, unknown[]>
  /** Whether the change is made by a person in the browser, and not by the API user. */
  inBrowser?: boolean
}

/** A parsed API path, such as `get_cases/1&suite_id=2`. */
export interface Address {
  method: string
  args: string[]
  params: URLSearchParams
}

export interface Call extends Site, Address {
  body: Record<string, unknown>
}

/** Each method validates the entire call before it writes anything, and returns the reply. */
export type Methods = Record<string, (call: Call) => unknown>

export function parseAddress(text: string): Address {
  const [path = '', ...params] = text.split('&')
  const [method = '', ...args] = path.split('/')
  return { method, args, params: new URLSearchParams(params.join('&')) }
}

export function pageUrl(site: Site, page: string, id: number | string): string {
  return `${site.url}/index.php?/${page}/${id}`
}

export const CURRENT_USER = 1
export const QA_USER = 2

export function now(): number {
  return Math.floor(Date.now() / 1000)
}

export function created({ inBrowser }: Site) {
  return { created_by: inBrowser ? QA_USER : CURRENT_USER, created_on: now() }
}

export function updated(site: Site) {
  return { updated_by: created(site).created_by, updated_on: now() }
}
