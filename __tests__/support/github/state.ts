import type { IncomingHttpHeaders } from 'node:http'

export const HEAD_SHA = '4f2a9c1d7be3058a6c41f09e2d7735b8a1c6e904'
export const MERGE_SHA = '9d0e51b7c2a84f63e1b05d9a7c3f28e6410b5a7d'
export const REPOSITORY = 'example/shop'
export const RUN_ID = 9001
/** The run behind a `workflow_run` event. */
export const EARLIER_RUN_ID = 9000
export const TOKEN = 'ghs_standInToken0123456789'

type Access = 'write' | 'read' | 'none'

export interface Pull {
  number: number
  sha: string
  branch: string
  /** Of the head; another than `example` makes it a fork. */
  owner?: string
  state?: 'open' | 'closed'
  /** `main` unless given. */
  base?: string
}

export interface Options {
  /** Each is `write` unless given. */
  permissions?: { checks?: Access; 'pull-requests'?: Access; actions?: Access }
  /** Whom the token belongs to: a bot's is refused at /user, and a person's may not create checks. */
  login?: string
  pulls?: Pull[]
}

export interface Fault {
  /** Matched against `METHOD /path`. */
  on: RegExp
  /** `lost-reply` does the write and drops the connection; `cut-reply` drops it within the body; `rate-limit` is a secondary limit. */
  kind: 'server-error' | 'refusal' | 'lost-reply' | 'cut-reply' | 'rate-limit' | 'hang'
  times?: number
  /** How many matching requests succeed first. */
  after?: number
  /** Seconds; without it a rate limit names no time. */
  retryAfter?: number
}

export interface CheckAnnotation {
  path: string
  start_line: number
  end_line: number
  annotation_level: string
  title?: string
  message: string
  raw_details?: string
}

export interface Check {
  id: number
  name: string
  head_sha: string
  external_id?: string
  details_url?: string
  conclusion?: string
  title?: string
  summary?: string
  annotations: CheckAnnotation[]
}

export interface State extends Required<Options> {
  url: string
  checks: Check[]
  comments: { id: number; issue: number; body: string; login: string }[]
  /** The id of a deleted comment is not used again. */
  lastCommentId: number
  /** Awaited before a request is applied, so that a test can choose how jobs interleave. */
  before?: (request: string) => Promise<unknown> | undefined
  /** The finalized ones; `files` is their zip, unpacked. For a file without an archive, `zip` is the file. */
  artifacts: { id: number; name: string; run: number; expired?: boolean; zip: Buffer; files: Map<string, Buffer> }[]
  uploads: { name: string; type: string; blocks: Map<string, Buffer>; zip?: Buffer }[]
  /** `METHOD /path`, in order. */
  requests: string[]
}

export interface Call {
  url: URL
  headers: IncomingHttpHeaders
  /** What the route's pattern captured. */
  params: string[]
  raw: Buffer
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- whatever a client sent
  body: any
}

export interface Reply {
  status: number
  json?: unknown
  bytes?: Buffer
  headers?: Record<string, string>
}

export type Route = [pattern: RegExp, handle: (call: Call, state: State) => Reply]

export function repositoryOf(owner: string) {
  const fork = owner !== 'example'
  const names = { name: 'shop', full_name: `${owner}/shop`, owner: { login: owner } }
  return { id: fork ? 502 : 501, ...names, fork, default_branch: 'main' }
}

export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message)
  }
}

export function demand(condition: unknown, status: number, message: string): asserts condition {
  if (!condition) throw new Refusal(status, message)
}
