// With `--retry-failed-tests`, Microsoft.Testing.Platform keeps each earlier attempt in `Retries/ID/NUMBER/`. The file
// beside that folder has only the tests of the last attempt.

import { existsSync } from 'node:fs'
import { posix, resolve } from 'node:path'
import { addTo, groupBy } from '../lib/collections.js'
import type { Problem } from '../model/problem.js'
import { isFailure, type Test } from '../model/test.js'
import { mergeAttempts, type Repeats } from './repeats.js'

const ATTEMPT_FILE = /^((?:.*\/)?)Retries\/([^/]+)\/(\d+)\/[^/]+$/

const pathOf = (tests: Test[]) => tests[0]?.resultFile ?? ''

/** Merges the tests of earlier attempts into the latest file that has them. Changes the lists in place. */
export function mergeRetryFolders(files: Test[][]): void {
  const attempts = files.flatMap(tests => {
    const [, folder, id, number] = ATTEMPT_FILE.exec(pathOf(tests)) ?? []
    return id ? { tests, folder: posix.join(folder ?? '', '.'), id, number: Number(number) } : []
  })
  if (!attempts.length) return
  attempts.sort((one, other) => one.number - other.number)

  const histories = [...groupBy(attempts, ({ folder, id }) => `${folder}\0${id}`).values()].flatMap(run => {
    const byKey = new Map<string, Test[]>()
    for (const { tests, folder } of run) for (const [key, test] of keyed(tests, folder)) addTo(byKey, key, test)
    return [...byKey] as [string, Repeats][]
  })
  const finals = new Map<string, Test[]>()
  for (const tests of files.filter(tests => !ATTEMPT_FILE.test(pathOf(tests))))
    for (const [key, test] of keyed(tests, posix.dirname(pathOf(tests)))) addTo(finals, key, test)

  // Several runs may share a folder. Each final result ends one history, and those that still fail have priority.
  const stillFails = ([, history]: [string, Repeats]) => Number(isFailure(history.at(-1) ?? history[0]))
  const replacements = new Map<Test, Test[]>()
  for (const [key, history] of histories.sort((one, other) => stillFails(other) - stillFails(one))) {
    const all = history.concat(finals.get(key)?.splice(0, 1) ?? [])
    const last = all.at(-1) ?? history[0]
    for (const test of all) replacements.set(test, [])
    replacements.set(last, [mergeAttempts([...all.slice(0, -1).filter(isFailure), last] as unknown as Repeats)])
  }
  for (const tests of files) for (const test of tests.splice(0)) tests.push(...(replacements.get(test) ?? [test]))
}

/** Tests of one name in one file are told apart by their order. */
function keyed(tests: Test[], folder: string): [key: string, test: Test][] {
  const type = posix.extname(pathOf(tests))
  const groups = groupBy(tests, ({ suite, classname, name }) => [folder, type, ...suite, classname, name].join('\0'))
  return [...groups].flatMap(([key, group]) => group.map((test, index): [string, Test] => [`${key}\0${index}`, test]))
}

/** Warns where a TRX file was matched without the earlier attempts beside it. */
export function unreadRetries(names: string[], workspace: string): Problem[] {
  const folders = new Set(names.filter(name => /\.trx$/i.test(name)).map(name => posix.join(name, '../Retries')))
  return [...folders]
    .filter(folder => existsSync(resolve(workspace, folder)) && !names.some(name => name.startsWith(`${folder}/`)))
    .map(folder => ({
      level: 'warning',
      code: 'empty-results',
      message: `The earlier attempts in ${folder} were not read, and the TRX file beside it has only the tests of the last attempt. Add ${folder}/**/*.trx to \`files\`.`,
    }))
}
