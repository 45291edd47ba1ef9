// An Allure run is a folder: one file for each attempt of a test, and others for fixtures, errors and attachments.

import { readdir } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { groupBy } from '../lib/collections.js'
import { relativePath } from '../lib/files/workspace-path.js'
import { type Fields, numberOrZero, objects, text, texts } from '../lib/json.js'
import { isFailure, type Test } from '../model/test.js'
import { applySharedFailure } from './class-failures.js'
import { allureAttachments, allureOutcome, allureTest, isAllureResult } from './formats/allure.js'
import { outsideError } from './formats/run-failure.js'
import { normalizeTest } from './normalize.js'
import { readJsonObject } from './read-file.js'
import { mergeAttempts, type Repeats } from './repeats.js'

const PART = /-(?:result|container|globals)\.json$/
const SHARED_PART = /-(?:container|globals)\.json$/
const FAILED_HOOK = /^(.{1,200}?) failed: /
const OTHER_FILE =
  /-attachment(?:\.[\w.+-]*)?$|^(?:categories|executor|testrun)\.json$|^environment\.(?:properties|xml|json)$|^allure\.(?:properties|ya?ml)$|^history\.jsonl$/

/** Returns the tests of each Allure folder, and the paths that are left for other readers. */
export async function readAllureFolders(
  paths: string[],
  workspace: string,
): Promise<{ runs: Test[][]; rest: string[] }> {
  const rest = new Set(paths)
  const runs = new Map<string, Test[]>()
  // A file that cannot be parsed is left, so that it is reported like any other.
  const take = async (candidates: string[]) => {
    const parts: Fields[] = []
    for (const path of candidates) {
      const value = await readJsonObject(path)
      if (value && (isAllureResult(value) || isContainer(value) || isGlobals(value))) {
        parts.push(value)
        rest.delete(path)
      } else if (!value) rest.add(path)
    }
    return parts
  }
  for (const [folder, matched] of groupBy(
    paths.filter(path => PART.test(path)),
    dirname,
  )) {
    const parts = await take(matched)
    if (!parts.length) continue
    const tests = testsOf(parts.concat(await take(await unmatchedSharedParts(folder, matched))))
    // The files have random names, and a test's origin must be the same in every run.
    const resultFile = relativePath(workspace, join(folder, '*-result.json'))
    for (const test of tests) test.resultFile = resultFile
    runs.set(folder, tests)
  }
  if (!runs.size) return { runs: [], rest: paths }

  const isOther = (path: string) =>
    (runs.has(dirname(path)) && OTHER_FILE.test(basename(path))) ||
    (basename(dirname(path)) === 'history' && runs.has(dirname(dirname(path))))
  return { runs: [...runs.values()], rest: [...rest].filter(path => !isOther(path)) }
}

/** A glob such as `*-result.json` must not hide a failed fixture. */
async function unmatchedSharedParts(folder: string, matched: string[]): Promise<string[]> {
  const known = new Set(matched)
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => [])
  const shared = entries.filter(entry => entry.isFile() && SHARED_PART.test(entry.name))
  return shared
    .map(({ name }) => join(folder, name))
    .filter(path => !known.has(path))
    .sort()
}

function isContainer(value: Fields): boolean {
  return 'uuid' in value && !('status' in value) && !isAllureResult(value)
}

function isGlobals({ errors, attachments }: Fields): boolean {
  return Array.isArray(errors) && Array.isArray(attachments)
}

function testsOf(parts: Fields[]): Test[] {
  const attempts = parts
    .filter(isAllureResult)
    .map(value => ({ value, test: allureTest(value) }))
    .sort((one, other) => byTime(one.value, other.value) || Number(isFailure(one.test)) - Number(isFailure(other.test)))
  const byId = new Map(attempts.map(({ value, test }) => [text(value.uuid), test]))
  const outside = applyFixtures(parts.filter(isContainer), byId).concat(globalErrors(parts))
  for (const test of attempts.map(({ test }) => test).concat(outside)) normalizeTest(test)
  const histories = groupBy(attempts, ({ value }) => text(value.historyId) || value)
  return [...histories.values()].map(group => mergeAttempts(group.map(({ test }) => test) as Repeats)).concat(outside)
}

function byTime(one: Fields, other: Fields): number {
  return numberOrZero(one.start) - numberOrZero(other.start) || numberOrZero(one.stop) - numberOrZero(other.stop)
}

/** Applies each fixture to its tests, in place. Returns the failures of those that have no test. */
function applyFixtures(containers: Fields[], tests: Map<string, Test>): Test[] {
  const children = new Map(containers.map(value => [text(value.uuid), texts(value.children)]))
  return containers.flatMap(value => {
    // A container may hold other containers. The loop also visits the ids that it adds.
    const ids = new Set(texts(value.children))
    for (const id of ids) for (const inner of children.get(id) ?? []) ids.add(inner)
    const members = [...ids].flatMap(id => tests.get(id) ?? [])
    const befores = objects(value.befores)
    return befores.concat(objects(value.afters)).flatMap(fixture => {
      const attachments = allureAttachments(fixture)
      for (const test of members) test.attachments.push(...attachments)
      if (!hasFailed(fixture)) return []
      const name = text(fixture.name) || 'A fixture'
      const outcome = allureOutcome(fixture)
      if (!members.length) return outsideError({ ...outcome, name, suite: texts(value.name), attachments })
      // A failed set-up can cause a skip, but a failed tear-down cannot. pytest's xfail expects either.
      const expected = members.filter(({ message }) => message.startsWith('XFAIL'))
      const affected = members.filter(
        test => !expected.includes(test) && (test.status !== 'skipped' || befores.includes(fixture)),
      )
      // Some adapters give the fixture's error to the test as well.
      const unaware = affected.filter(test => !isFailure(test) || !outcome.details || test.details !== outcome.details)
      for (const test of unaware) applySharedFailure(test, `${name} failed: ${outcome.message}`, outcome.details)
      return affected.length || expected.length ? [] : outsideError({ ...outcome, name })
    })
  })
}

function hasFailed({ status }: Fields): boolean {
  return /^(?:failed|broken)$/i.test(text(status))
}

/** Errors outside any test. Adapters also list a failed fixture here, with the same trace. */
function globalErrors(parts: Fields[]): Test[] {
  const fixtures = parts.flatMap(value => objects(value.befores).concat(objects(value.afters)))
  const known = new Set(
    fixtures
      .filter(hasFailed)
      .map(fixture => allureOutcome(fixture).details)
      .filter(Boolean),
  )
  return parts.filter(isGlobals).flatMap(value =>
    objects(value.errors)
      .filter(({ trace }) => !known.has(text(trace)))
      .map(({ message, trace }) =>
        outsideError({
          name: FAILED_HOOK.exec(text(message))?.[1] ?? 'Test run',
          message: text(message),
          details: text(trace),
        }),
      ),
  )
}
