import { branchKey, seriesKey } from '../../job/identity.js'
import { groupBy } from '../../lib/collections.js'
import { SIGNATURE } from '../../model/stored-text.js'
import { PAGE_SIZE, type Plan, type Run, testCount } from '../api.js'
import { isRejected } from '../client/errors.js'
import { attachedRecords, commentedRecords, type Holder, type StoredRecord } from '../records/list.js'
import { buildOfName, identityParts } from '../records/name.js'
import type { RecordPlace } from '../records/store.js'
import { readRunKey } from '../runs/run-key.js'
import type { Session } from '../session.js'

/** A run or plan of the project's list. */
export interface Listed extends Holder {
  item: Run | Plan
}

export interface FoundBuild {
  /** This job's records of one build, oldest first. */
  records: StoredRecord[]
  holder: Holder
  order: number
}

/** The search ends here, however many runs the project has. */
const MAX_LISTED = 8 * PAGE_SIZE
/** A job that runs on few of its branch's commits has its last record many runs back. */
const MAX_RUNS_OF_BRANCH = 50
/** Runs whose description does not tell their build: those with a fixed name, and those that people made or edited. */
const MAX_OTHER_RUNS = 5
/** Records in comments come after their job's results, so they are near the top unless other jobs followed. */
const MAX_COMMENT_PAGES = 40

/** Finds this job's records on one branch, with as few requests as the runs' descriptions allow. */
export class RecordSearch {
  listed: Listed[] = []
  private readonly found = new Map<string, { holder: Holder; records: StoredRecord[] }>()
  private ofBranch: (Listed & { order: number })[] = []
  private others: Listed[] = []

  constructor(
    private readonly session: Session,
    private readonly branch: string,
  ) {}

  /** `own` is the job's run or plan, which earlier builds may have used whatever its name. */
  async start(own: RecordPlace | undefined, hasEnough: (items: (Run | Plan)[]) => boolean): Promise<void> {
    const { client, project, job } = this.session
    const keyOf = readRunKey(job.build, this.branch)
    const stopWhen = (soFar: (Run | Plan)[]) =>
      soFar.length >= MAX_LISTED || soFar.filter(item => keyOf(item.description)?.order).length > 2 || hasEnough(soFar)
    const list = async (kind: Holder['kind']) =>
      (await client.list<Run | Plan>(`get_${kind}s/${project.id}`, {}, { stopWhen })).map(item => ({
        kind,
        id: item.id,
        item,
      }))
    const [runs, plans] = await Promise.all([
      list('run'),
      list('plan'),
      own && !own.isNew && this.look(own.holder, MAX_COMMENT_PAGES, own.attached),
    ])

    this.listed = [...runs, ...plans].sort((a, b) => createdOn(b) - createdOn(a) || b.id - a.id)
    for (const listed of this.listed) {
      const key = keyOf(listed.item.description)
      if (!key || (listed.kind === own?.holder.kind && listed.id === own.holder.id)) continue
      if (key.order) this.ofBranch.push({ ...listed, order: key.order })
      else if (hasResults(listed.item)) this.others.push(listed)
    }
    this.ofBranch = this.ofBranch.slice(0, MAX_RUNS_OF_BRANCH).sort((a, b) => b.order - a.order)
    this.others = this.others.slice(0, MAX_OTHER_RUNS)
  }

  /** The build that started last among those that `accepts` takes and that started before `before`. */
  async newest(accepts: (latest: StoredRecord) => boolean, before: number): Promise<FoundBuild | undefined> {
    const best = () => this.builds(accepts, before).sort((a, b) => b.order - a.order || b.createdOn - a.createdOn)[0]
    for (let width = 1; ; width = Math.min(2 * width, 8)) {
      const order = best()?.order ?? -1
      const next = this.ofBranch.filter(each => each.order > order && each.order <= before).slice(0, width)
      if (!next.length) break
      this.ofBranch = this.ofBranch.filter(each => !next.includes(each))
      await Promise.all(next.map(each => this.look(each, MAX_COMMENT_PAGES)))
    }
    // A run that is older than the best one is unlikely to have a newer build, and most such runs are manual.
    const isNewer = (listed: Listed) => {
      const at = this.listed.findIndex(({ kind, id }) => kind === best()?.holder.kind && id === best()?.holder.id)
      return !best() || this.listed.indexOf(listed) < at
    }
    while (this.others[0] && isNewer(this.others[0])) {
      const [next] = this.others.splice(0, 1)
      if (next) await this.look(next, next.item.description?.includes(SIGNATURE) ? MAX_COMMENT_PAGES : 1)
    }
    return best()
  }

  private builds(accepts: (latest: StoredRecord) => boolean, before: number) {
    const { step } = identityParts(this.session.job.build)
    return [...this.found.values()].flatMap(({ holder, records }) =>
      [...groupBy(records, buildOfName).values()].flatMap(ofBuild => {
        const oldestFirst = ofBuild.toSorted((a, b) => a.number - b.number)
        const latest = oldestFirst.findLast(each => each.step === step) ?? oldestFirst.at(-1)
        if (!latest || latest.order > before || !accepts(latest)) return []
        return { records: oldestFirst, holder, order: latest.order, createdOn: latest.createdOn }
      }),
    )
  }

  private async look(
    { kind, id }: Holder,
    commentPages: number,
    attached?: () => Promise<StoredRecord[]>,
  ): Promise<void> {
    const { session } = this
    const holder = { kind, id }
    const files = await (attached?.() ?? attachedRecords(session, holder))
    const all = files.length ? files : await commentedRecords(session, holder, commentPages).catch(ignoreMissing)
    const [series, branch] = [seriesKey(session.job.build), branchKey(session.job.build, this.branch)]
    this.found.set(kind + id, { holder, records: all.filter(each => each.series === series && each.branch === branch) })
  }
}

function createdOn({ item }: Listed): number {
  return item.created_on ?? 0
}

/** Older servers give no counts for a plan. */
function hasResults(item: Run | Plan): boolean {
  return !('untested_count' in item) || testCount(item) > item.untested_count
}

/** Someone may have deleted the run since it was listed. */
function ignoreMissing(error: unknown): [] {
  if (!isRejected(error, 400, 403)) throw error
  return []
}
