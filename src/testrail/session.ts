import type { Job } from '../job/job.js'
import { checkAt, UserError } from '../lib/errors.js'
import { list } from '../lib/text/words.js'
import type { Baseline } from '../model/history.js'
import type { Priority } from '../model/mapping.js'
import type { Defects, Recording } from '../model/recording.js'
import type { Plan, Project, Run, Suite } from './api.js'
import { caseDescriber, type DescribeCase } from './cases/case-facts.js'
import type { Linker } from './cases/linker.js'
import type { Client } from './client/client.js'
import { isRejected } from './client/errors.js'
import type { Created } from './create-once.js'
import { FIELD_TYPE } from './fields.js'
import { RecordSearch } from './history/record-search.js'
import { findNamed, unknownItem } from './names.js'
import type { ProblemList } from './problem-list.js'
import type { Described } from './runs/descriptions.js'
import { type ProjectField, type Tables, tablesOf } from './tables.js'
import { DateFormat } from './text/date-format.js'
import { detectFormats } from './text/detect-formats.js'
import { RichText } from './text/rich-text.js'

/** The state of one job's connection to one TestRail project. */
export interface Session {
  job: Job
  client: Client
  problems: ProblemList
  project: Project
  tables: Tables
  suites: Suite[]
  /** Highest first. */
  priorities: Priority[]
  /** The priority of a new case for which none is specified. */
  defaultPriorityId?: number
  describeCase: DescribeCase
  text: RichText
  dates: DateFormat
  inMarkdown: Described[]
  /** The run or plan specified by `run-id` or `plan-id`. */
  givenRun?: Run
  givenPlan?: Plan
  /** The highest id in the last list of open runs. */
  newestOpenRunId?: number
  recordSearch?: RecordSearch
  live?: LiveUploadState
  defects?: Defects
  /** The baseline, if it is a report.json. */
  baselineFile?: Baseline
  /** Judges what was recorded so far, for `close: passed`. */
  hasPassed?: (recording: Recording) => boolean
  hooks?: UploadHooks
}

export type Prefetch = (client: Client, project: Project) => void

/** What a trcli line does around the upload. */
export interface UploadHooks {
  before(session: Session): Promise<void>
  /** Called before the runs are closed, and not in a dry run. */
  afterResults(session: Session, linker: Linker, runs: Created<Run>[]): Promise<void>
}

/** What a live reporter has sent while its tests ran. */
export interface LiveUploadState {
  resultIds: Set<number>
  newCases: Set<number>
  /** A run outside any plan that was created for them. */
  plainRunId?: number
}

/** `prefetch` can start further requests as soon as the project is known. */
export async function openSession(
  job: Job,
  client: Client,
  problems: ProblemList,
  prefetch?: Prefetch,
): Promise<Session> {
  const { runId, planId, textFormat } = job.settings
  const projects = await listProjects(client)
  const givenRun = runId ? await getGiven<Run>(client, 'run', runId) : undefined
  const givenPlan = planId && !runId ? await getGiven<Plan>(client, 'plan', planId) : undefined
  const project = chooseProject(projects, job.settings.project, givenRun ?? givenPlan)

  const tables = tablesOf(client, project.id, problems)
  // A shard's requests count once for each shard, and most shards name their cases by id.
  const needsCaseFields = !job.build.shard || job.settings.unmapped === 'create'
  const reading = Promise.all([
    // The case types cost a request, so they are read only if a gate needs them.
    job.rules.gates.some(({ where }) => where?.attribute === 'type') ? tables.caseTypes() : [],
    suitesWithoutRace(job, client, tables, project),
    tables.priorities(),
    tables.resultFields(),
    needsCaseFields && tables.caseFields(),
  ])
  prefetch?.(client, project)
  const [types, suites, ranked, resultFields] = await reading
  const isDate = (field: ProjectField) => field.type_id === FIELD_TYPE.date
  const caseFields = needsCaseFields || resultFields.some(isDate) ? await tables.caseFields() : []
  const priorities = ranked
    .toSorted((a, b) => b.priority - a.priority)
    .map(({ id, name, short_name }) => ({ id, name, shortName: short_name }))

  const text = new RichText(textFormat)
  const dateFields = [...caseFields, ...resultFields].filter(isDate)
  const dates = new DateFormat(
    dateFields.map(field => field.system_name),
    job.settings.dateOrder,
    problems,
  )
  client.onResponse = content => detectFormats(content, { text, dates })
  client.onResponse([projects, suites, givenRun, givenPlan])

  const defaultPriorityId = ranked.find(priority => priority.is_default)?.id
  return {
    job,
    client,
    problems,
    project,
    tables,
    suites,
    priorities,
    defaultPriorityId,
    describeCase: caseDescriber(priorities, types),
    text,
    dates,
    inMarkdown: [],
    givenRun,
    givenPlan,
  }
}

/** Parallel jobs may have just created the same suite, and one of them is about to delete its duplicate. */
async function suitesWithoutRace({ settings, build }: Job, client: Client, tables: Tables, { id }: Project) {
  const suites = await tables.suites()
  const names = suites.filter(suite => !suite.is_completed).map(({ name }) => name)
  const mayRace = settings.unmapped === 'create' && (build.shard ?? build.matrix)
  if (!mayRace || new Set(names).size === names.length) return suites
  await client.waitForOtherJobs()
  return client.list<Suite>(`get_suites/${id}`)
}

/** This is the first request, so a rejection means that the setup is wrong. */
async function listProjects(client: Client): Promise<Project[]> {
  try {
    return await client.list<Project>('get_projects')
  } catch (error) {
    if (isRejected(error, 403)) {
      throw new UserError(
        `TestRail at ${client.base} denied access (${error.reason}). ` +
          'An administrator can enable the API under Administration > Site Settings > API.',
        'api-disabled',
      )
    }
    if (!isRejected(error, 400, 404, 405)) throw error
    throw new UserError(
      `testrail-url: there is no TestRail API at ${client.base} (HTTP ${error.status}). ` +
        "Copy the address of any TestRail page from the browser's address bar.",
    )
  }
}

async function getGiven<T>(client: Client, noun: 'run' | 'plan', id: number): Promise<T> {
  try {
    return await client.get<T>(`get_${noun}/${id}`)
  } catch (error) {
    if (!isRejected(error, 400, 403)) throw error
    throw new UserError(
      `${noun}-id: ${noun} ${id} does not exist, or this user cannot access it (${error.reason}). ` +
        `Check the id and the user's access to the project.`,
      'not-found',
    )
  }
}

function chooseProject(projects: Project[], wanted: string | undefined, given: Run | Plan | undefined): Project {
  const notFound = (message: string) => new UserError(`project: ${message}`, 'not-found')
  const owner = given && projects.find(project => project.id === given.project_id)
  if (owner && wanted && !findNamed([owner], wanted, 'project')) {
    throw notFound(`R${given.id} belongs to "${owner.name}", not "${wanted}". Correct the project or the id.`)
  }
  if (owner) return owner
  const named = wanted && checkAt('project', () => findNamed(projects, wanted, 'project'))
  if (named) return named
  if (wanted) throw notFound(unknownItem('project', wanted, projects))

  const [only, ...others] = projects.filter(project => !project.is_completed)
  if (!only)
    throw notFound('this user cannot access any active project in TestRail. Give the user access to a project.')
  if (!others.length) return only
  const names = [only, ...others].map(project => project.name)
  throw notFound(`TestRail has several projects. Set project to ${list(names, 'or')}.`)
}
