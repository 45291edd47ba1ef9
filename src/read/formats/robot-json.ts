import { fields, type Fields, isObject, objects, text, texts } from '../../lib/json.js'
import type { Element } from '../element.js'
import type { Format } from '../format.js'
import { robot } from './robot.js'

/** The elements that output.xml has for the types of a body's items. Any other type has its own name there. */
const ELEMENTS = new Map([
  ...['', 'KEYWORD', 'SETUP', 'TEARDOWN'].map(type => [type, 'kw'] as const),
  ...['IF', 'ELSE IF', 'ELSE', 'TRY', 'EXCEPT', 'FINALLY'].map(type => [type, 'branch'] as const),
  ['IF/ELSE ROOT', 'if'],
  ['TRY/EXCEPT ROOT', 'try'],
  ['ITERATION', 'iter'],
])

/** output.json has the same model as output.xml, so it is converted and read by the same code. */
export const robotJson: Format<'json'> = {
  name: 'Robot Framework JSON',
  kind: 'json',
  recognizes({ value }) {
    const { generator, suite } = fields(value)
    return (/^r[eo]bot\b/i.test(text(generator)) && isObject(suite)) || isBareSuite(fields(value))
  },
  read({ value }, warn) {
    // Before version 7.2, only Rebot wrote JSON, and the file held only the suite.
    const output = isBareSuite(fields(value)) ? { generator: 'Rebot', suite: value } : fields(value)
    const total = element('stat', { fail: text(fields(fields(output.statistics).total).fail) })
    const root = element('robot', { generator: text(output.generator) }, [
      toSuite(fields(output.suite)),
      element('statistics', {}, [element('total', {}, [total])]),
      element('errors', {}, objects(output.errors).map(toMessage)),
    ])
    return robot.read({ kind: 'xml', root }, warn)
  },
}

/** Only the top suite counts. An inner one is found on its own only in a damaged file. */
function isBareSuite(value: Fields): boolean {
  return (
    (value.id ?? 's1') === 's1' &&
    'name' in value &&
    'elapsed_time' in value &&
    Array.isArray(value.tests ?? value.suites)
  )
}

function toSuite(suite: Fields): Element {
  const members = objects(suite.suites).map(toSuite).concat(objects(suite.tests).map(toTest))
  const attributes = { name: text(suite.name), source: text(suite.source) || undefined }
  return element('suite', attributes, contentOf(suite, members))
}

function toTest(test: Fields): Element {
  const about = [...textElements('doc', test.doc), ...textElements('tag', test.tags)]
  return element('test', { name: text(test.name), line: text(test.lineno) }, contentOf(test).concat(about))
}

function toItem(item: Fields, type = text(item.type)): Element {
  if (type === 'MESSAGE') return toMessage(item)
  const children = contentOf(item).concat(textElements('arg', item.args))
  return element(ELEMENTS.get(type) ?? type.toLowerCase(), { name: text(item.name), type }, children)
}

function contentOf(parent: Fields, body = objects(parent.body).map(item => toItem(item))): Element[] {
  const { setup, teardown, status, message, elapsed_time: elapsed } = parent
  return [
    ...(isObject(setup) ? [toItem(setup, 'SETUP')] : []),
    ...body,
    ...(isObject(teardown) ? [toItem(teardown, 'TEARDOWN')] : []),
    element('status', { status: text(status), elapsed: text(elapsed) }, [], text(message)),
  ]
}

function toMessage({ message, level = 'INFO', html }: Fields): Element {
  return element('msg', { level: text(level), html: text(html) }, [], text(message))
}

function textElements(name: string, values: unknown): Element[] {
  return texts(values).map(value => element(name, {}, [], value))
}

function element(name: string, attributes: Element['attributes'], children: Element[] = [], text = ''): Element {
  return { name, attributes, children, text }
}
