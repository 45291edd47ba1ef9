import { posix } from 'node:path'
import { fields, type Fields, numberOrZero, objects, text, texts } from '../../lib/json.js'
import {
  type Attachment,
  newTest,
  type Outcome,
  type Property,
  type Status,
  type Step,
  type Test,
} from '../../model/test.js'
import type { Format } from '../format.js'
import { unknownStatus } from './js-results.js'

const STATUSES = new Map<unknown, Status>([
  ['passed', 'passed'],
  ['failed', 'failed'],
  ['broken', 'error'],
  ['skipped', 'skipped'],
])

const SUITE_LABELS = ['parentSuite', 'suite', 'subSuite']
/** These name the test, or describe the machine. */
const NOT_A_PROPERTY = /^(?:_.*|parentSuite|suite|subSuite|package|testClass|testMethod|titlePath|host|thread)$/
/** A full name such as `shop:test/cart.spec.js: Cart > pays`, `cart.spec.js#pays` or `cart.spec.js:10:5`. */
const FILE_IN_NAME = /^(?:[^:#]+:)??([^:#]+\.(?:[cm]?[jt]sx?|feature))(?::(\d+):\d+$|[:#])/

/** One result on its own. `allure-folders.ts` joins the results of a folder with their retries and fixtures. */
export const allure: Format<'json'> = {
  name: 'Allure',
  kind: 'json',
  recognizes: ({ value }) => isAllureResult(fields(value)),
  read: ({ value }) => [allureTest(fields(value))],
}

/** The result of a test that never finished may have no status. */
export function isAllureResult(value: Fields): boolean {
  if (!('uuid' in value) || !('name' in value) || 'children' in value) return false
  return (
    'historyId' in value || ('status' in value && ['fullName', 'stage', 'labels', 'start'].some(key => key in value))
  )
}

export function allureTest(result: Fields): Test {
  const labels = objects(result.labels).map(({ name, value }) => ({ name: text(name), value: text(value) }))
  const label = (name: string) => labels.findLast(each => each.name === name)?.value ?? ''
  // Masked and hidden parameters may be secrets. Excluded ones, such as a retry's number, do not identify the test.
  const parameters = objects(result.parameters).filter(
    ({ excluded, mode }) => !excluded && !/masked|hidden/i.test(text(mode)),
  )
  const project = parameters.find(({ name }) => name === 'Project' && label('framework') === 'playwright')
  const suite = texts(SUITE_LABELS.flatMap(name => label(name).split(' > '))).filter(name => name !== project?.value)
  const fullName = text(result.fullName)
  const [, file, line] = FILE_IN_NAME.exec(fullName.slice(0, 1000)) ?? []
  const pythonClass = file ? '' : (/^([\w.]+)#/.exec(fullName)?.[1] ?? '')
  return newTest({
    name: rowName(
      text(result.name),
      parameters.filter(each => each !== project),
    ),
    classname: label('testClass') || pythonClass || [...new Set(texts([file, ...suite]))].join(' > '),
    suite,
    ...allureOutcome(result),
    properties: [
      ...labels.filter(({ name }) => name && !NOT_A_PROPERTY.test(name)),
      ...objects(result.links).map(linkProperty),
      ...(project ? [{ name: 'project', value: text(project.value) }] : []),
    ],
    // An adapter writes an attachment as a step without a status, to keep it in order.
    steps: objects(result.steps)
      .filter(step => step.status || !objects(step.attachments).length)
      .map(toStep),
    attachments: allureAttachments(result),
    description: text(result.description) || undefined,
    file,
    line: Number(line) || undefined,
  })
}

/** The rows of a parameterized test may differ only in their parameters. pytest and JUnit name their rows themselves. */
function rowName(name: string, parameters: Fields[]): string {
  if (!parameters.length || /^\[\d+\]|\S\[.*\]$/.test(name.slice(-1000))) return name
  return `${name} [${parameters.map(({ name, value }) => `${text(name)}=${text(value)}`).join(', ')}]`
}

/** For a result, a step or a fixture. */
export function allureOutcome({ status: written, statusDetails, start, stop }: Fields): Outcome {
  const status = STATUSES.get(text(written).toLowerCase())
  const { message, trace } = fields(statusDetails)
  return {
    status: status ?? 'error',
    durationMs: start ? Math.max(0, numberOrZero(stop) - numberOrZero(start)) : 0,
    message: text(message) || (status ? '' : unknownStatus(written)),
    details: text(trace),
  }
}

function toStep(step: Fields): Step {
  const { status, message } = allureOutcome(step)
  if (!step.status) return { name: text(step.name), status: 'untested' }
  return { name: text(step.name), status, ...(message ? { message } : {}) }
}

/** A number in a link to another test management system is not a TestRail case. */
function linkProperty({ type, name, url }: Fields): Property {
  const [shown, address] = [text(name).trim(), text(url).trim()]
  const value = shown || address
  const isId = /^C\d+$/i.test(value) || (/^\d+$/.test(value) && !address.includes('://'))
  const id = /\/cases\/view\/C?(\d+)/i.exec(address)?.[1] ?? (isId ? value : undefined)
  return id && /^(?:tms|test_case)$/.test(text(type))
    ? { name: 'test_id', value: id }
    : { name: text(type) || 'link', value }
}

/** Includes those of the steps, at any depth. */
export function allureAttachments({ attachments, steps }: Fields): Attachment[] {
  const own = objects(attachments).flatMap(({ name, source }) => {
    const path = text(source)
    const title =
      text(name)
        .trim()
        .replace(/[\\/\p{Cc}]/gu, '-') || 'attachment'
    const extension = posix.extname(path)
    return path ? { name: title.endsWith(extension) ? title : title + extension, path } : []
  })
  return objects(steps).flatMap(allureAttachments).concat(own)
}
