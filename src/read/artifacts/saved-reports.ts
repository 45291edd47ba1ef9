import { posix } from 'node:path'
import { type Build, shardLabel } from '../../model/build.js'
import type { Test } from '../../model/test.js'
import type { ReadArtifact } from './read-artifact.js'

/** Treats the tests in saved Railgate reports as tests of the current build, and removes duplicates. */
export function mergeSavedReports(all: ReadArtifact[], build: Build): ReadArtifact[] {
  const current = all.filter(artifact => !isOutdated(artifact, all) && !isEarlierMerge(artifact, all, build))
  const tests = current.flatMap(artifact => artifact.tests)
  if (!tests.some(test => test.earlier)) return current

  const raw = new Map<string, number>()
  for (const key of tests.filter(test => !test.earlier).map(keyOf)) raw.set(key, (raw.get(key) ?? 0) + 1)
  const takeRawDuplicate = (test: Test) => {
    const duplicates = raw.get(keyOf(test)) ?? 0
    if (duplicates) raw.set(keyOf(test), duplicates - 1)
    return duplicates > 0
  }
  const merged = current.map(artifact => ({
    ...artifact,
    tests: artifact.tests.filter(test => !test.earlier || !takeRawDuplicate(test)),
  }))
  // Do not trust the build, cases and rules that a downloaded report states.
  for (const test of tests) if (test.earlier) test.earlier = undefined
  return merged
}

function keyOf({ resultFile, classname, name, status, durationMs }: Test): string {
  return [posix.basename(resultFile), classname, name, status, durationMs].join('\0')
}

function jobKeyOf(build: Build): string {
  return [build.id, build.job, build.matrix, build.environment, shardLabel(build)].join('\0')
}

/** A later attempt of the same matrix job may have uploaded under a different name. */
function isOutdated({ savedBy: own }: ReadArtifact, all: ReadArtifact[]): boolean {
  return all.some(
    ({ savedBy }) => own && savedBy && savedBy.attempt > own.attempt && jobKeyOf(savedBy) === jobKeyOf(own),
  )
}

/** When this job is re-run, a broad glob also matches the report that it created from the other artifacts. */
function isEarlierMerge({ savedBy, tests }: ReadArtifact, all: ReadArtifact[], build: Build): boolean {
  if (!savedBy || jobKeyOf(savedBy) !== jobKeyOf(build)) return false
  const names = new Set(all.map(({ name }) => name))
  return tests.every(({ resultFile }) => names.has(resultFile.split('/')[0] ?? ''))
}
