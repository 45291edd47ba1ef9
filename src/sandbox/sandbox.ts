import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { callApi } from './api.js'
import { parseAddress, type Site } from './call.js'
import { fieldScope, requiredDefaults } from './custom-fields.js'
import { type Fault, Faults } from './faults.js'
import { type Hook, requestListener, type LoggedRequest } from './http.js'
import { instanceFrom } from './instance.js'
import { settingsFrom, type SandboxOptions, type Settings } from './options.js'
import { Permissions } from './permissions.js'
import { addBaseline, seedManualTests, seedProject } from './seed.js'
import { Storage, type StorageRequest } from './storage.js'
import { type CustomValues, emptyStore, type Store } from './store.js'

export type { SandboxOptions }

export interface Sandbox {
  /** Includes the base path, without a trailing slash. */
  url: string
  user: string
  apiKey: string
  /**
   * Calls a method such as `add_section/1` in-process, with the same validation, and throws an `ApiError` if it fails.
   * The call is not logged, rate-limited or denied. The body of an upload is `{ name, data }`.
   */
  call<Reply = unknown>(method: string, body?: Record<string, unknown>): Reply
  /**
   * Like `call`, for a change that the user QA makes in the browser: a rich-text server wraps the texts,
   * and required fields get their default values or stay empty.
   */
  callAsPerson<Reply = unknown>(method: string, body?: Record<string, unknown>): Reply
  /** The first active project, or 0 if there is none. */
  projectId: number
  /** That project's first active suite, or 0 if there is none. */
  suiteId: number
  /** The names of the priorities, from the lowest to the highest. */
  priorities: string[]
  templateIds: Settings['templateIds']
  /** The key of the automation id field, or `none`. */
  automationIdField: Settings['automationIdField']
  /** The default values of the required fields in the default template, to add to the body of a `call`. */
  requiredValues: { case: CustomValues; result: CustomValues }
  /** Copies the master suite of a project in suite mode 2, which the API cannot do. Returns the new suite's id. */
  addBaseline(name: string, projectId?: number): number
  /** The API requests that came over HTTP. */
  requests: LoggedRequest[]
  /** The downloads that came to storage, with `attachmentRedirect`. */
  storageRequests: StorageRequest[]
  /** How many connections have been opened. */
  readonly connections: number
  /** Read-only. Use `call` to make changes. */
  store: Store
  /** Changes the creation time of a run, which the API cannot do. */
  backdate(runId: number, to: Date): void
  /** Use this to simulate a race condition. */
  beforeRequest(hook: Hook): void
  /** Adds a fault to those in the options. Resolves when the fault first occurs. */
  inject(fault: Fault): Promise<void>
  /** Clears all faults, including the random ones. */
  recover(): void
  /** Adds methods or prefixes to the option `denied`. */
  deny(...methods: string[]): void
  /** Allows methods or prefixes again. `*` allows all. */
  allow(...methods: string[]): void
  close(): Promise<void>
}

const LOOPBACK = '127.0.0.1'

/** Starts a TestRail-compatible server that keeps everything in memory. */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const settings = settingsFrom(options)
  const [instance, store] = [instanceFrom(settings), emptyStore()]
  for (const project of settings.projects) seedProject(store, project)

  const projectId = store.projects.all().find(project => !project.is_completed)?.id ?? 0
  const suite = store.suites.all().find(suite => suite.project_id === projectId && !suite.is_completed)
  const permissions = new Permissions(settings)

  const server = await listen(settings.port)
  const storageServer = settings.attachmentRedirect ? await listen(0) : undefined
  const url = originOf(server) + settings.basePath
  const site: Site = { url, settings, instance, store, listings: new Map() }
  const callAsPerson = callerFor({ ...site, inBrowser: true })
  if (settings.manualTests && suite) seedManualTests(site, suite, callAsPerson)
  const required = (kind: 'caseFields' | 'resultFields') =>
    requiredDefaults(fieldScope(site, kind, projectId), settings.templateIds[settings.defaultTemplate])
  const requests: LoggedRequest[] = []
  const hooks: Hook[] = []
  const faults = new Faults(settings.randomFaults)
  for (const fault of settings.faults) void faults.inject(fault)
  const storage = storageServer && new Storage(originOf(storageServer), faults)
  if (storage) storageServer.on('request', storage.listener)
  let connections = 0
  server.on('connection', () => connections++)
  server.on('request', requestListener(site, { log: requests, hooks, faults, permissions, storage }))

  return {
    url,
    user: settings.user,
    apiKey: settings.apiKey,
    store,
    requests,
    storageRequests: storage?.requests ?? [],
    get connections() {
      return connections
    },
    projectId,
    suiteId: suite?.id ?? 0,
    priorities: instance.priorities.toSorted((a, b) => a.priority - b.priority).map(({ name }) => name),
    templateIds: settings.templateIds,
    automationIdField: settings.automationIdField,
    requiredValues: { case: required('caseFields'), result: required('resultFields') },
    call: callerFor(site),
    callAsPerson,
    addBaseline(name, project = projectId) {
      site.listings.clear()
      return addBaseline(store, project, name)
    },
    backdate(runId, to) {
      store.runs.need(runId).created_on = Math.floor(to.getTime() / 1000)
      site.listings.clear()
    },
    beforeRequest: hook => void hooks.push(hook),
    inject: fault => faults.inject(fault),
    recover: () => faults.clear(),
    deny: (...methods) => permissions.deny(methods),
    allow: (...methods) => permissions.allow(methods),
    async close() {
      await Promise.all([stop(server), storageServer && stop(storageServer)])
    },
  }
}

async function listen(port: number): Promise<Server> {
  // Longer than the clients' idle timeout, so that a connection is not closed just as it is reused.
  const server = createServer({ keepAliveTimeout: 120_000 })
  await once(server.listen(port, LOOPBACK), 'listening')
  return server
}

function originOf(server: Server): string {
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`
}

function stop(server: Server): Promise<void> {
  return new Promise(resolve => {
    server.close(() => resolve())
    server.closeAllConnections()
  })
}

function callerFor(site: Site): Sandbox['call'] {
  return <Reply>(method: string, body: Record<string, unknown> = {}) => {
    const given = Object.entries(body).filter(([, value]) => value !== undefined)
    const reply = callApi(site, parseAddress(method), Object.fromEntries(given))
    return (Buffer.isBuffer(reply) ? reply : reply ? JSON.parse(reply) : undefined) as Reply
  }
}
