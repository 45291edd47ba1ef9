import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { type IncomingMessage, createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { ARTIFACT_ROUTES, zipOf } from './github/artifacts.js'
import { REST_ROUTES } from './github/rest.js'
import { type StepOptions, runnerStep } from './github/runner.js'
import { type Fault, HEAD_SHA, type Options, Refusal, type Reply, RUN_ID, type State } from './github/state.js'

export { EARLIER_RUN_ID, HEAD_SHA, TOKEN } from './github/state.js'

export type GitHubStandIn = Awaited<ReturnType<typeof startGitHub>>

const WRITES_A_MINUTE = 80

/** GitHub's REST API and artifact service on loopback, with pull request 7 open. Its state may be read and changed. */
export async function startGitHub(options: Options = {}) {
  const state: State = {
    url: '',
    login: 'github-actions[bot]',
    permissions: {},
    pulls: [{ number: 7, sha: HEAD_SHA, branch: 'saved-cards' }],
    checks: [],
    comments: [],
    lastCommentId: 0,
    artifacts: [],
    uploads: [],
    requests: [],
    ...options,
  }
  const faults: Fault[] = []
  const writeTimes: number[] = []

  const server = createServer(async (request, response) => {
    const raw = await buffer(request).catch(() => Buffer.of())
    const line = `${request.method} ${new URL(request.url ?? '', state.url).pathname}`
    state.requests.push(line)
    await state.before?.(line)
    const fault = faults.find(each => each.on.test(line) && each.times && !(each.after && each.after--))
    if (fault?.times) fault.times--
    if (fault?.kind === 'hang') return

    let reply: Reply
    if (fault?.kind === 'server-error') reply = { status: 502, json: { message: 'Server Error' } }
    else if (fault?.kind === 'refusal') reply = { status: 400, json: { message: 'Refused', msg: 'Refused' } }
    else if (fault?.kind === 'rate-limit') reply = secondaryLimit(fault.retryAfter)
    else if (/^(POST|PATCH|DELETE) \/repos/.test(line) && isTooFast(writeTimes)) reply = secondaryLimit(60)
    else reply = answer(line, request, raw, state)

    if (fault?.kind === 'lost-reply') return void request.socket.destroy()
    response.writeHead(reply.status, {
      ...(reply.json ? { 'content-type': 'application/json' } : {}),
      ...reply.headers,
    })
    const body = reply.bytes ?? Buffer.from(JSON.stringify(reply.json) ?? '')
    if (fault?.kind === 'cut-reply') response.write(body.subarray(0, body.length / 2), () => request.socket.destroy())
    else response.end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  state.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  const scratch = mkdtempSync(join(tmpdir(), 'railgate-runner-'))

  return Object.assign(state, {
    inject: (fault: Fault) => void faults.push({ times: 1, ...fault }),
    /** An artifact that another job uploaded, given as its files or as its bytes. */
    async addArtifact(
      name: string,
      files: Parameters<typeof zipOf>[0] | Buffer,
      { run = RUN_ID, expired = false } = {},
    ) {
      const zip = Buffer.isBuffer(files) ? files : await zipOf(files)
      state.artifacts.push({ id: state.artifacts.length + 1, name, run, expired, zip, files: new Map() })
    },
    step: (step: StepOptions) => runnerStep(state.url, scratch, step),
    async close() {
      rmSync(scratch, { recursive: true, force: true })
      const closed = new Promise(resolve => server.close(resolve))
      server.closeAllConnections()
      await closed
    },
  })
}

function answer(line: string, { url = '', headers }: IncomingMessage, raw: Buffer, state: State): Reply {
  try {
    for (const [pattern, handle] of [...REST_ROUTES, ...ARTIFACT_ROUTES]) {
      const params = pattern.exec(line)?.slice(1)
      if (!params) continue
      const body = headers['content-type']?.includes('json') ? JSON.parse(raw.toString() || '{}') : {}
      return handle({ url: new URL(url, state.url), headers, params, raw, body }, state)
    }
    throw new Refusal(404, 'Not Found')
  } catch (error) {
    const { message } = error as Error
    // REST says `message`, and the artifact service `msg`.
    return { status: error instanceof Refusal ? error.status : 400, json: { message, msg: message } }
  }
}

function isTooFast(writeTimes: number[]): boolean {
  if (Date.now() - (writeTimes.at(-WRITES_A_MINUTE) ?? 0) < 60_000) return true
  writeTimes.push(Date.now())
  return false
}

function secondaryLimit(retryAfter?: number): Reply {
  const headers = retryAfter === undefined ? undefined : { 'retry-after': String(retryAfter) }
  return { status: 403, json: { message: 'You have exceeded a secondary rate limit.' }, headers }
}
