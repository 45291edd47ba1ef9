import { posix } from 'node:path'
import { type Build, shardLabel } from '../../model/build.js'
import type { Test } from '../../model/test.js'
import type { ReadArtifact } from './read-artifact.js'

/** Makes the tests of Railgate's own reports plain tests of the present build, and counts none of them twice. */
export function mergeSavedReports(all: ReadArtifact[], build: Build): ReadArtifact[] {
  const current = all.filter(artifact => !isOutdated(artifact, all) && !isEarlierMerge(artifact, all, build))
  const tests = current.flatMap(artifact => artifact.tests)
  if (!tests.some(test => test.earlier)) return current

  const raw = new Map<string, number>()
  for (const key of tests.filter(test => !test.earlier).map(keyOf)) raw.set(key, (raw.get(key) ?? 0) + 1)
  const takeRawTwin = (test: Test) => {
    const twins = raw.get(keyOf(test)) ?? 0
    if (twins) raw.set(keyOf(test), twins - 1)
    return twins > 0
  }
  const merged = current.map(artifact => ({
    ...artifact,
    tests: artifact.tests.filter(test => !test.earlier || !takeRawTwin(test)),
  }))
  // What a download says of its build, cases and rules is not taken on trust.
  for (const test of tests) if (test.earlier) test.earlier = undefined
  return merged
}

function keyOf({ resultFile, classname, name, status, durationMs }: Test): string {
  return [posix.basename(resultFile), classname, name, status, durationMs].join('\0')
}

function slotOf(build: Build): string {
  return [build.id, build.job, build.matrix, build.environment, shardLabel(build)].join('\0')
}

/** A later attempt of the same leg may have had to take another name. */
function isOutdated({ savedBy: own }: ReadArtifact, all: ReadArtifact[]): boolean {
  return all.some(({ savedBy }) => own && savedBy && savedBy.attempt > own.attempt && slotOf(savedBy) === slotOf(own))
}

/** When this job is run again, a wide glob also finds the report that it made of the other artifacts. */
function isEarlierMerge({ savedBy, tests }: ReadArtifact, all: ReadArtifact[], build: Build): boolean {
  if (!savedBy || slotOf(savedBy) !== slotOf(build)) return false
  const names = new Set(all.map(({ name }) => name))
  return tests.every(({ resultFile }) => names.has(resultFile.split('/')[0] ?? ''))
}
