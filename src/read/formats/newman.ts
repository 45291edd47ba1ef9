import { groupBy } from '../../lib/collections.js'
import { fields, type Fields, isObject, numberOrZero, objects, text } from '../../lib/json.js'
import { newTest, type Test } from '../../model/test.js'
import type { Format } from '../format.js'
import { millisecondsOf } from './js-results.js'
import { outsideError, wholeRunError, withEarlyStop, withRunFailure } from './run-failure.js'

const WORD = /\d*(?:1st|2nd|3rd|(?![123])\dth)(?=\b|[A-Z_])|\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\d+/gu

/** Requests, responses and variables are never read, because they often contain secrets. */
export const newman: Format<'json'> = {
  name: 'Newman JSON',
  kind: 'json',
  recognizes({ value }) {
    const { collection, run } = fields(value)
    return isObject(collection) && isObject(fields(run).stats) && Array.isArray(fields(run).executions)
  },
  read({ value }) {
    const [collection, run] = [fields(fields(value).collection), fields(fields(value).run)]
    const paths = new Map(requestPaths(collection))
    const pathOf = (item: unknown) => paths.get(text(fields(item).id)) ?? text(fields(item).name)
    const [executions, failures] = [objects(run.executions), objects(run.failures)]
    const requests = groupBy(executions, ({ item }) => text(fields(item).id) || pathOf(item))
    const assertions = [...requests.values()].flatMap(calls => {
      const path = pathOf(calls[0]?.item)
      return assertionsOf(calls, path, classOf(path) || classOf(text(fields(collection.info).name)))
    })
    const errors = groupBy(failures.filter(isRequestError), ({ source }) => pathOf(source))
    const tests = assertions.concat([...errors].map(([path, group]) => requestError(path, group)))
    if (run.error) tests.push(wholeRunError(text(fields(run.error).message) || undefined))
    return withRunFailure(hasBailed(executions, failures) ? withEarlyStop(tests) : tests, failures.length > 0)
  },
}

/** Each request's id, with a name such as `Cart / Add item`. */
function requestPaths(parent: Fields, folders: string[] = []): [id: string, path: string][] {
  return objects(parent.item).flatMap((item): [string, string][] => {
    const path = [...folders, text(item.name) || text(item.id)]
    if (Array.isArray(item.item)) return requestPaths(item, path)
    return item.id ? [[text(item.id), path.join(' / ')]] : []
  })
}

/** The class that Newman's JUnit reporter writes, so that automation ids survive a change of format. */
function classOf(path: string): string {
  const words =
    path
      .normalize('NFD')
      .replaceAll('ß', 'ss')
      .replace(/[\p{M}'’]/gu, '')
      .match(WORD) ?? []
  return words
    .map(word => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase())
    .join('')
    .replace(/\W/g, '')
}

/** An assertion is one test for all iterations, and fails if it failed in any of them. */
function assertionsOf(calls: Fields[], path: string, classname: string): Test[] {
  const totalMs = calls.reduce((sum, { response }) => sum + millisecondsOf(fields(response).responseTime), 0)
  const { description } = fields(fields(calls[0]?.item).request)
  const checks = calls.flatMap(({ assertions, cursor }) =>
    objects(assertions).map((each): Fields => ({ ...each, cursor })),
  )
  return [...groupBy(checks, ({ assertion }) => text(assertion))].map(([name, results]) => {
    const failed = results.filter(({ error }) => error)
    return newTest({
      name,
      classname,
      suite: [path],
      title: name,
      groups: path.split(' / '),
      status: failed.length ? 'failed' : results.every(({ skipped }) => skipped === true) ? 'skipped' : 'passed',
      durationMs: Math.round(totalMs / calls.length),
      ...textsOf(failed),
      description: text(fields(description).content ?? description) || undefined,
    })
  })
}

/** With `--bail`, a failed assertion is listed a second time, as an `AssertionFailure` of its script. */
function isRequestError({ at, error }: Fields): boolean {
  return !text(at).startsWith('assertion') && fields(error).name !== 'AssertionFailure'
}

/** A request that could not be sent, or whose script threw an error. */
function requestError(path: string, failures: Fields[]): Test {
  return outsideError({ name: path || 'Test run', suite: path ? [path] : [], ...textsOf(failures) })
}

function textsOf(failures: Fields[]): Pick<Test, 'message' | 'details'> {
  const details = failures.map(({ error, cursor }) => {
    const { cycles, iteration } = fields(cursor)
    const heading = numberOrZero(cycles) > 1 ? `Iteration ${numberOrZero(iteration) + 1}: ` : ''
    return heading + (text(fields(error).stack) || text(fields(error).message))
  })
  return { message: text(fields(failures[0]?.error).message), details: [...new Set(details)].join('\n\n') }
}

/** A script may also end a run early, so only a run that ends at a failure counts. */
function hasBailed(executions: Fields[], failures: Fields[]): boolean {
  const { ref, position, length, iteration, cycles } = fields(executions.at(-1)?.cursor)
  const hasMore = (index: unknown, total: unknown) => numberOrZero(index) + 1 < numberOrZero(total)
  const endsAtFailure = failures.some(({ cursor }) => fields(cursor).ref === ref)
  return endsAtFailure && (hasMore(position, length) || hasMore(iteration, cycles))
}
