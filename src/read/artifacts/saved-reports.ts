import { posix } from 'node:path'
import { compareAttempts, shardKey } from '../../job/identity.js'
import { legacyShardKey } from '../../job/legacy-identity.js'
import type { Build } from '../../model/build.js'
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

function isSameJob(one: Build, other: Build): boolean {
  // A report of release 1.0 has no `event`, and lacks other parts of the job's identity too.
  const key = one.event && other.event ? shardKey : legacyShardKey
  return one.id === other.id && key(one) === key(other)
}

/** A later attempt of the same matrix job may have uploaded under a different name. */
function isOutdated({ savedBy: own }: ReadArtifact, all: ReadArtifact[]): boolean {
  if (!own) return false
  const attempts = all.flatMap(({ savedBy }) => (savedBy && isSameJob(savedBy, own) ? savedBy : []))
  const jobsIn = (attempt: Build) =>
    new Set(attempts.filter(each => !compareAttempts(each, attempt)).map(({ instance }) => instance)).size
  // If only one of two calls of a reusable workflow is run again, nothing tells which report it replaces.
  return attempts.some(later => compareAttempts(later, own) > 0 && jobsIn(later) >= jobsIn(own))
}

/** When this job is re-run, a broad glob also matches the report that it created from the other artifacts. */
function isEarlierMerge({ savedBy, tests }: ReadArtifact, all: ReadArtifact[], build: Build): boolean {
  if (!savedBy || !isSameJob(savedBy, build)) return false
  const names = new Set(all.map(({ name }) => name))
  return tests.every(({ resultFile }) => names.has(resultFile.split('/')[0] ?? ''))
}
