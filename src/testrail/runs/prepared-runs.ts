// Runs that people prepared: which of them get a result, and which cases they keep.
import { count, list } from '../../lib/text/words.js'
import type { Run } from '../api.js'
import type { Linker } from '../cases/linker.js'
import type { Session } from '../session.js'
import { hasChosenCases, isMadeByHand } from './naming.js'
import { findPlan, findRunInPlan, hasConfigs, runsOf } from './plan.js'
import type { RunTarget, Selection } from './run-target.js'
import { listTests, MAX_LISTED_CASES } from './run-tests.js'

/** `newCases` is the number of cases that a dry run would create. */
type Share = Selection & { newCases?: number }

/** Assigns a job's cases to the runs that people prepared. It reads the cases of each run once. */
export class PreparedRuns {
  private readonly casesByRun = new Map<number, Set<number>>()

  constructor(private readonly target: RunTarget) {}

  /**
   * Splits the selections among the runs of a hand-made plan that hold their cases. With `selection: extend`, the
   * other cases go where they would go without those runs.
   */
  async assign<T extends Share>(selections: T[], linker?: Linker): Promise<T[]> {
    const { target } = this
    const { givenRun, givenPlan, job } = target.session
    const isKept = job.settings.selection === 'keep'
    if (givenRun && isKept) {
      // The run's cases are all in its suite.
      const own = selections.filter(({ suite }) => suite.id === givenRun.suite_id)
      const others = selections.filter(each => !own.includes(each)).flatMap(({ caseIds }) => caseIds)
      await this.listOmitted(others, `the selection for R${givenRun.id}`, linker)
      return own.length ? own : this.withoutCases(selections, givenRun)
    }
    if (givenRun || job.settings.run) return selections
    const plan = givenPlan ?? (isKept && job.settings.plan ? await findPlan(target) : undefined)
    const prepared = plan ? runsOf(plan).filter(isMadeByHand) : []
    if (!plan || !prepared[0]) return selections

    const assigned: T[] = []
    const omitted: number[] = []
    for (const selection of selections) {
      const runs = this.matching(prepared, selection)
      if (!selection.caseIds.length && !selection.newCases && runs.length) {
        assigned.push(...runs.map(run => ({ ...selection, run })))
        continue
      }
      const usual = findRunInPlan(target, plan, selection)
      const held = new Map<Run, number[]>()
      for (const run of runs) {
        const inRun = await this.casesOf(run, linker)
        held.set(
          run,
          selection.caseIds.filter(id => inRun.has(id)),
        )
      }
      const placed = new Set([...held.values()].flat())
      const others = selection.caseIds.filter(id => !placed.has(id))
      const hasOthers = !isKept && Boolean(others.length || selection.newCases || !runs.length)
      if (isKept) omitted.push(...others)

      for (const [run, caseIds] of held) {
        if (hasOthers && run.id === usual?.id) assigned.push({ ...selection, run, caseIds: [...caseIds, ...others] })
        else if (caseIds.length) assigned.push({ ...selection, run, caseIds, newCases: 0 })
      }
      if (hasOthers && !runs.some(({ id }) => id === usual?.id)) assigned.push({ ...selection, caseIds: others })
    }
    await this.listOmitted([...new Set(omitted)], `a run of the plan R${plan.id}`, linker)
    return assigned.length ? assigned : this.withoutCases(selections, prepared[0])
  }

  /** Leaves out the cases that must not be added to an existing run. */
  async restrict(selection: Selection, run: Run | undefined, linker?: Linker): Promise<void> {
    if (!run || !selection.caseIds.length || !keepsItsCases(this.target.session, run)) return
    const inRun = await this.casesOf(run, linker)
    const others = selection.caseIds.filter(id => !inRun.has(id))
    selection.caseIds = selection.caseIds.filter(id => inRun.has(id))
    await this.listOmitted(others, `the selection for R${run.id}`, linker)
  }

  /** The cases that would be added to an existing run. */
  async lacking({ caseIds }: Selection, run: Run): Promise<number[]> {
    if (run.include_all || !caseIds.length) return []
    const inRun = await this.casesOf(run)
    return caseIds.filter(id => !inRun.has(id))
  }

  /** A result says nothing about a configuration that it did not run in. */
  private matching(prepared: Run[], { suite, configIds, caseIds, anyConfiguration }: Selection): Run[] {
    const ofSuite = prepared.filter(run => run.suite_id === suite.id)
    if (anyConfiguration) return ofSuite.slice(0, 1)
    const runs = ofSuite.filter(run => hasConfigs(run, configIds) || (!caseIds.length && !configIds.length))
    if (ofSuite.length && !runs.length) {
      const names = ofSuite.map(({ id, name, config }) => `R${id} "${name}" (${config || 'no configuration'})`)
      const message = `The plan's runs have other configurations than these results, so they were not used: ${list(names)}. To use one, set configurations to match it.`
      this.target.session.problems.add({ level: 'notice', message })
    }
    return runs
  }

  /** A job without a result to post still needs a run for its build record. */
  private withoutCases<T extends Share>(selections: T[], run: Run): T[] {
    const suite = this.target.session.suites.find(({ id }) => id === run.suite_id)
    return selections.slice(0, 1).map(first => ({ ...first, suite: suite ?? first.suite, run, caseIds: [] }))
  }

  private async casesOf(run: Run, linker?: Linker): Promise<Set<number>> {
    const known = this.casesByRun.get(run.id)
    if (known) return known
    const tests = await listTests(this.target.session, run)
    linker?.catalogue.addRunTests(run.suite_id, tests)
    const caseIds = new Set(tests.map(test => test.case_id))
    this.casesByRun.set(run.id, caseIds)
    return caseIds
  }

  private async listOmitted(caseIds: number[], place: string, linker?: Linker): Promise<void> {
    if (!caseIds.length) return
    // The gates still need their priorities, and a wrong id is reported as such.
    await linker?.checkIds()
    const ids = caseIds.filter(id => !linker?.catalogue.unusable.has(id)).map(id => `C${id}`)
    if (!ids.length) return
    const subject = `${count(ids.length, 'case is', 'cases are')} not in ${place}`
    const message = linker
      ? `${subject}, so no result was recorded: ${list(ids, 'and', MAX_LISTED_CASES)}. The gates still count their tests.`
      : `${subject}, and "selection: keep" adds none: ${list(ids, 'and', MAX_LISTED_CASES)}.`
    this.target.session.problems.add({ level: 'notice', message })
  }
}

/** A run that a report created has no selection worth keeping: it has only the cases that were reported so far. */
function keepsItsCases({ job, givenRun }: Session, run: Run): boolean {
  if (job.settings.selection !== 'keep') return Boolean(job.build.shard) && hasChosenCases(run)
  return !run.include_all && (Boolean(givenRun) || isMadeByHand(run) || hasChosenCases(run))
}
