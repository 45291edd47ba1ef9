import type { Job } from '../../job/job.js'
import { UserError } from '../../lib/errors.js'
import { digest } from '../../lib/text/digest.js'
import { declaredType } from '../../map/fields.js'
import type { BuildRecord, RecordedTest } from '../../model/build-record.js'
import type { Build } from '../../model/build.js'
import type { MappedTest } from '../../model/mapping.js'
import type { Recording } from '../../model/recording.js'
import { newTest } from '../../model/test.js'
import { namingOf } from '../runs/naming.js'

/** The record of this job. It has not reached TestRail unless `details` says so. */
export function newRecord(command: BuildRecord['command'], job: Job, details: Partial<BuildRecord> = {}): BuildRecord {
  const { settings, build } = job
  return {
    command,
    createdAt: Date.now(),
    build,
    files: digest([settings.files, settings.fromArtifacts], 8),
    target: String(settings.runId ?? settings.planId ?? nameOfTarget(job)),
    runIds: [],
    suiteIds: [],
    lastResultId: 0,
    isUploaded: false,
    problems: [],
    tests: [],
    earlierBuilds: [],
    ...details,
  }
}

/** The upload reports a wrong template. */
function nameOfTarget(job: Job): string {
  try {
    return namingOf(job, false).plan
  } catch (error) {
    if (error instanceof UserError) return ''
    throw error
  }
}

/** `configuration` is that of the run that `run-id` names, which all results go to. */
export function recordedTests(
  { tests, links, configuration }: { tests: MappedTest[]; links?: Recording['links']; configuration?: string | null },
  build: Build,
): RecordedTest[] {
  return tests.map(mapped => {
    const { quarantined, known, priority, isDefaultPriority, caseIds } = mapped.mapping
    const configurations = mapped.mapping.configurations ?? (configuration ? [configuration] : undefined)
    const test = newTest(mapped.test)
    const type = declaredType(mapped.mapping)
    const caseFields = type ? { type } : undefined
    test.earlier = {
      build,
      cases: caseIds,
      ruled: { quarantined, known, priority, isDefaultPriority, configurations, caseFields },
    }
    return { test, link: links?.get(mapped), job: mapped.job }
  })
}
