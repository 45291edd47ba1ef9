import type { Fault, RandomFaults } from './faults.js'
import type { FieldSeed, PrioritySeed, StatusSeed } from './instance.js'

export interface ProjectSeed {
  name: string
  /** 1 is a single suite, 2 is a single suite with baselines, and 3 (the default) is multiple suites. */
  suite_mode?: 1 | 2 | 3
  /** The suite names. The default is one suite, "Master". */
  suites?: string[]
}

export interface RateLimit {
  requests: number
  windowMs: number
  /** Whether a 429 reply has a Retry-After header. The default is true. */
  retryAfter?: boolean
}

const defaults = {
  port: 0,
  user: 'ci@example.com',
  apiKey: 'sandbox-key',
  /** The path that TestRail is installed under, such as `/testrail`. */
  basePath: '',
  /** If false, lists are returned as a plain array, as on servers before 6.7. */
  paging: true,
  textFormat: 'markdown' as 'markdown' | 'html',
  /** Whether `add_cases` exists. */
  bulkCases: true,
  automationIdField: 'custom_automation_id' as 'custom_automation_id' | 'custom_case_automation_id' | 'none',
  apiEnabled: true,
  /** Adds the line that some old servers print before the JSON. */
  loginBanner: false,
  resultsHaveCaseId: false,
  attachmentIds: 'number' as 'number' | 'uuid',
  /** If true, `get_attachment` redirects to storage on a second port, which rejects credentials. */
  attachmentRedirect: false,
  /** Methods that return 403, as for a restricted role: full names, or prefixes such as `add_attachment`. */
  denied: [] as string[],
  maxRequestBytes: Infinity,
  /** Returns 500 for a character outside the Basic Multilingual Plane, as an old MySQL database does. */
  rejectFourByteCharacters: false,
  requireElapsed: false,
  /** Added to the default fields. A field with the same name replaces the default one. */
  caseFields: [] as FieldSeed[],
  resultFields: [] as FieldSeed[],
  /** Replaces the four default priorities. List the lowest first. */
  priorities: undefined as PrioritySeed[] | undefined,
  /** Added to the default statuses. */
  statuses: [] as StatusSeed[],
  projects: [{ name: 'Webshop' }] as ProjectSeed[],
  rateLimit: undefined as RateLimit | undefined,
  /** Added to each API request: half before it is applied, and half after. */
  latencyMs: 0,
  faults: [] as Fault[],
  randomFaults: undefined as RandomFaults | undefined,
}

export type Settings = typeof defaults
export type SandboxOptions = Partial<Settings>

export function settingsFrom(options: SandboxOptions): Settings {
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  const settings: Settings = { ...defaults, ...Object.fromEntries(given) }
  const folders = settings.basePath.split('/').filter(Boolean)
  return { ...settings, basePath: folders.map(folder => `/${encodeURIComponent(folder)}`).join('') }
}
