import { branchKey, orderOf, seriesKey } from '../../job/identity.js'
import { groupBy } from '../../lib/collections.js'
import { shortSha } from '../../model/build.js'
import { SIGNATURE } from '../../model/stored-text.js'
import { PAGE_SIZE, type Plan, type Run, testCount } from '../api.js'
import { isRejected } from '../client/errors.js'
import { attachedRecords, commentedRecords, type Holder, type StoredRecord } from '../records/list.js'
import { buildOfName, identityParts } from '../records/name.js'
import type { RecordPlace } from '../records/store.js'
import { orderIn, type RunKey, runKeyReader } from '../runs/run-key.js'
import type { Session } from '../session.js'
import { type Listed, ProjectRuns } from './project-runs.js'

export interface FoundBuild {
  /** This job's records of one build, oldest first. */
  records: StoredRecord[]
  /** The record that says whether the build can be a baseline. */
  latest: StoredRecord
  holder: Holder
}

export interface Wanted {
  /** One job can have records of several kinds in a build, if it runs `start`, `report` and `finish`. */
  kind?: StoredRecord['kind']
  branch: string
  accepts(latest: StoredRecord): boolean
  /** Builds that started after this order are left out. */
  before: number
  /** Whether a list goes back far enough, although it has no such build. */
  hasEnough(items: (Run | Plan)[]): boolean
}

/**
 * How many runs are searched: those for one commit, those that builds share, and those that people made. A job that
 * runs on few of its branch's commits has its last record many runs back.
 */
const MAX_RUNS = { commit: 50, shared: 15, manual: 5 }
/** Records in comments come after their job's results, so they are near the top unless other jobs followed. */
const MAX_COMMENT_PAGES = 40
/** For a run that also has attached records, where comments are rarely needed. */
const MAX_RECENT_COMMENT_PAGES = 4
const DEFAULT_NAME = /^(\S+) @ [0-9a-f]{7}\b/

interface Candidate extends Listed, Partial<RunKey> {
  group: keyof typeof MAX_RUNS
}

/** Finds this job's records, with as few requests as the runs' descriptions allow. */
export class RecordSearch {
  /** The search ended at its limit, so a build may be newer than any that it found. */
  isIncomplete = false
  readonly runs: ProjectRuns
  private readonly found = new Map<string, { holder: Holder; records: StoredRecord[] }>()
  private readonly left = { ...MAX_RUNS }

  constructor(
    private readonly session: Session,
    private readonly ownResults: number,
  ) {
    this.runs = new ProjectRuns(session)
  }

  /** `own` is the job's run or plan, which earlier builds may have used whatever its name. */
  async start(own: RecordPlace | undefined): Promise<void> {
    if (own?.isNew) this.found.set(idOf(own.holder), { holder: own.holder, records: [] })
    await this.runs.readMore(() => true)
    if (!own || own.isNew) return
    const { build } = this.session.job
    const listed = this.candidates(build.branch, true).find(each => idOf(each) === idOf(own.holder))
    await this.look({ ...own.holder, group: listed?.group === 'commit' ? 'commit' : 'shared' }, own.attached)
  }

  /** Whether the search of a later build would stop before this run, because runs of other commits have started since. */
  isOvertaken(holder: Holder): boolean {
    const { build } = this.session.job
    const runs = this.candidates(build.branch, true).filter(each => each.group === 'commit')
    const created = runs.find(each => idOf(each) === idOf(holder))?.order ?? Infinity
    return runs.some(({ order = 0 }) => order > created && order < orderOf(build))
  }

  /** The order of the first build of this commit on its branch. */
  async firstOrderOfCommit(): Promise<number> {
    const { build } = this.session.job
    const { commit, order } = identityParts(build)
    if (!build.commit) return order
    const first = this.candidates(build.branch).findLast(each => each.isOwn && each.item.name.includes(shortSha(build)))
    if (first) await this.look(first)
    const builds = this.builds({ branch: build.branch, accepts: name => name.commit === commit, before: order })
    return builds.at(-1)?.latest.order ?? order
  }

  /** The wanted build that started last. */
  async newest(wanted: Wanted): Promise<FoundBuild | undefined> {
    for (let width = 1; ; width = Math.min(2 * width, 8)) {
      const [best] = this.builds(wanted)
      const open = this.mayBeNewer(wanted, best)
      const next = open.toSorted((a, b) => Number(b.isOwn ?? 0) - Number(a.isOwn ?? 0)).filter(this.withinLimits())
      if (next.length) {
        const batch = next.slice(0, width)
        for (const { group } of batch) this.left[group]--
        await Promise.all(batch.map(each => this.look(each)))
      } else if (open.some(({ group }) => group === 'commit')) {
        this.isIncomplete = true
        return undefined
      } else if (!(await this.runs.readMore(items => (best ? reaches(items, best) : wanted.hasEnough(items))))) {
        return best
      }
    }
  }

  private withinLimits(): (candidate: Candidate) => boolean {
    const left = { ...this.left }
    return ({ group }) => left[group]-- > 0
  }

  /** The runs, not searched yet, that may hold a wanted build that is newer than `best`. */
  private mayBeNewer({ branch, before }: Wanted, best: FoundBuild | undefined): Candidate[] {
    const all = this.candidates(branch, true).filter(each => each.group !== 'commit' || (each.order ?? 0) <= before)
    const isOpen = (each: Candidate) => !this.found.has(idOf(each))
    if (!best) return all.filter(isOpen)

    const positions = new Map(this.runs.listed.map((each, index) => [idOf(each), index]))
    const positionOf = (holder: Holder) => positions.get(idOf(holder)) ?? Infinity
    const isNewer = (each: Candidate) => {
      const startedLater = (each.order ?? -1) > best.latest.order
      if (each.group === 'commit' && each.order !== undefined) return startedLater
      return startedLater || positionOf(each) < positionOf(best.holder)
    }
    const previous = (group: Candidate['group']) =>
      all.find(each => each.group === group && idOf(each) !== idOf(best.holder) && !isNewer(each))
    // The shared run before these was still in use when the best build started, if that build was run again later.
    const unsure = [previous('shared')]
    // Overlapping builds can create their runs in either order, and an edited description no longer tells the order.
    const ofCommit = previous('commit')
    if (ofCommit?.order === undefined) unsure.push(ofCommit)
    return all.filter(each => isOpen(each) && (isNewer(each) || unsure.includes(each)))
  }

  private candidates(branch: string, withSearched = false): Candidate[] {
    const keyOf = runKeyReader(this.session.job.build, branch)
    return this.runs.listed.flatMap((listed): Candidate | [] => {
      const key = keyOf(listed.item.description)
      if (key === 'other' || (!withSearched && this.found.has(idOf(listed)))) return []
      if (key !== 'none') return { ...listed, ...key, group: key.isForOneCommit ? 'commit' : 'shared' }
      if (!hasResults(listed.item)) return []
      // Release 1.0 created it, or someone changed its description.
      const isFromRelease = listed.item.description?.includes(SIGNATURE)
      const named = DEFAULT_NAME.exec(listed.item.name)?.[1]
      if (named && named !== branch) return []
      return { ...listed, group: named && !isFromRelease ? 'commit' : !named && isFromRelease ? 'shared' : 'manual' }
    })
  }

  /** Newest first. */
  private builds({ kind, branch, accepts, before }: Omit<Wanted, 'hasEnough'>): FoundBuild[] {
    const { build } = this.session.job
    const [{ step }, key] = [identityParts(build), branchKey(build, branch)]
    const builds = [...this.found.values()].flatMap(({ holder, records }) => {
      const ofBranch = records.filter(each => each.branch === key && each.kind === (kind ?? each.kind))
      return [...groupBy(ofBranch, buildOfName).values()].flatMap(ofBuild => {
        const oldestFirst = ofBuild.toSorted((a, b) => a.number - b.number)
        const latest = oldestFirst.findLast(each => each.step === step) ?? oldestFirst.at(-1)
        return latest && latest.order <= before && accepts(latest) ? { records: oldestFirst, latest, holder } : []
      })
    })
    return builds.sort((a, b) => b.latest.order - a.latest.order || b.latest.createdOn - a.latest.createdOn)
  }

  private async look(
    { kind, id, group }: Holder & Pick<Candidate, 'group'>,
    attached?: () => Promise<StoredRecord[]>,
  ): Promise<void> {
    const { session } = this
    const holder = { kind, id }
    const commented = (pages: number) => commentedRecords(session, holder, pages).catch(ignoreDeleted)
    const refusals: unknown[] = []
    const files = await (attached?.() ?? attachedRecords(session, holder, error => refusals.push(error)))
    let comments: StoredRecord[] = []
    if (!files.length) {
      // A job's record follows its results, so a long-lived run without one among its latest results has none.
      if (group !== 'commit')
        comments = await commented(
          group === 'manual' ? 1 : MAX_RECENT_COMMENT_PAGES + Math.floor(this.ownResults / PAGE_SIZE),
        )
      if (group === 'commit' || (group === 'shared' && comments.length)) comments = await commented(MAX_COMMENT_PAGES)
      // A run that Railgate made has a record, so it must be among the files that cannot be listed.
      if (refusals.length && !comments.length && group !== 'manual') throw refusals[0]
    } else if (group !== 'commit') {
      // In a run that lasts, the role may have lost the permission to attach files. Its last file is then out of date.
      const recent = await commented(Math.min(1 + Math.floor(this.ownResults / PAGE_SIZE), MAX_RECENT_COMMENT_PAGES))
      if (recent.length) comments = await commented(MAX_COMMENT_PAGES)
    }
    const series = seriesKey(session.job.build)
    this.found.set(idOf(holder), { holder, records: [...files, ...comments].filter(each => each.series === series) })
  }
}

function idOf({ kind, id }: Holder): string {
  return kind + id
}

/** Whether a list, newest first, goes back to the time when this build started. */
function reaches(items: (Run | Plan)[], { latest }: FoundBuild): boolean {
  const oldestOrder = items.map(item => orderIn(item.description)).findLast(Boolean) ?? 0
  return (items.at(-1)?.created_on ?? 0) <= latest.createdOn && oldestOrder <= latest.order
}

/** Older servers give no counts for a plan. */
function hasResults(item: Run | Plan): boolean {
  return !('untested_count' in item) || testCount(item) > item.untested_count
}

/** Someone may have deleted the run since it was listed. */
function ignoreDeleted(error: unknown): [] {
  if (!isRejected(error, 400)) throw error
  return []
}
