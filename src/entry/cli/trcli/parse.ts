import { resolve } from 'node:path'
import { report } from '../../../commands/report.js'
import type { MapStage } from '../../../commands/stages/map.js'
import { readTests } from '../../../commands/stages/read.js'
import { recordResults } from '../../../commands/stages/record.js'
import type { Job } from '../../../job/job.js'
import type { MappedTest } from '../../../model/mapping.js'
import type { Problem } from '../../../model/problem.js'
import type { Recording } from '../../../model/recording.js'
import type { Report } from '../../../model/report.js'
import type { Results } from '../../../model/test.js'
import { record } from '../../../testrail/record.js'
import type { UploadHooks } from '../../../testrail/session.js'
import { checkTarget } from '../../../testrail/trcli/check-target.js'
import type { ChangedRefs } from '../../../testrail/trcli/refs.js'
import { type CaseUpdates, updateCases } from '../../../testrail/trcli/update-cases.js'
import { applyRunFlags } from '../../../testrail/trcli/update-run.js'
import { suiteOfFile } from './suite-of-file.js'
import type { Line } from './translate.js'

/** What a line changed besides the results. */
export interface Changes {
  runId?: number
  refs?: ChangedRefs
  cases?: CaseUpdates
}

/** Implements `parse_junit` and `parse_robot`. Fills in `changes` as it goes. */
export function parse(given: Job, line: Line, changes: Changes): Promise<Report> {
  // As in trcli, the verdict does not fail the command, unless the rules file has gates or sets `failOn`. This includes
  // the safeguards: the test step of such a pipeline fails the build by itself.
  if (!given.rules.gates.length && !given.rules.settings.failOn) given.settings.failOn = 'never'
  const hooks: UploadHooks = {
    before: session => checkTarget(session, line.target),
    async afterResults(session, linker, runs) {
      changes.runId = runs[0]?.item.id
      const refs = await Promise.all(runs.map(run => applyRunFlags(session, run, line.run)))
      changes.refs = refs[0]
      if (line.updateCases) changes.cases = await updateCases(session, linker, line.updateCases)
    },
  }
  return report(given, {
    async read(job) {
      const read = await readTests(job)
      const file = read.results.tests[0]?.resultFile
      const trcli = { ...job.trcli, suiteOfFile: file && suiteOfFile(line.command, resolve(job.workspace, file)) }
      return { ...read, job: { ...read.job, trcli } }
    },
    async record(mapped, job, options) {
      const recording = await recordResults(mapped, job, {
        ...options,
        upload: (results, _, extras) => record(results, job, { ...extras, hooks }),
      })
      recording.testrail.changes?.push(...plannedChanges(line))
      return { ...recording, problems: [...recording.problems, ...nothingMatched(mapped, recording, job)] }
    },
  })
}

/** For a dry run, in which the hooks write nothing. */
function plannedChanges({ run, updateCases }: Line): string[] {
  return [
    run.renames && 'Rename the run, if its name is not that of --title.',
    run.description && "Replace the run's description.",
    run.milestoneId && "Replace the run's milestone.",
    run.refs && "Add to the run's references.",
    updateCases && 'Update the existing cases from the properties of their tests.',
  ].filter(change => typeof change === 'string')
}

/** A shard may have nothing to record, and so may a job whose rules or tags leave out every test. */
function nothingMatched(mapped: Results<MappedTest> & Partial<MapStage>, { links }: Recording, job: Job): Problem[] {
  const tests = mapped.tests.filter(({ mapping }) => !mapping.noMap)
  const lacksCase = (test: MappedTest) => links.get(test)?.cases.length === 0 && !links.get(test)?.newCase
  const isUnmatched = tests.length ? tests.every(lacksCase) : !mapped.unfiltered?.length
  if (!isUnmatched || job.build.shard || mapped.problems.some(({ kind }) => kind === 'results')) return []
  const message = tests.length
    ? 'No test matches a case in TestRail, so no result was recorded. Check --case-matcher and the suite, or pass -y to create the cases.'
    : 'No test was found, so no result was recorded. Check the files of -f.'
  return [{ level: 'error', kind: 'setup', code: 'not-found', message }]
}

/** The keys that trcli prints for references and for updated cases, in one object. */
export function toJsonOutput({ runId, refs, cases }: Changes): object {
  return {
    run_id: runId ?? null,
    ...(refs && { added: refs.added, skipped: refs.skipped, total_references: refs.refs }),
    ...(cases && {
      summary: {
        updated_cases: cases.updated_cases.length,
        skipped_cases: cases.skipped_cases.length,
        failed_cases: cases.failed_cases.length,
      },
      details: cases,
    }),
  }
}
