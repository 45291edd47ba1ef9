import { fileName } from '../../lib/files/written-path.js'
import { lineNumber } from '../../lib/json.js'
import { isFailure, newTest, type Status, type Test } from '../../model/test.js'
import { embedded } from '../attachments.js'
import { childrenNamed, descendants, type Element, elementsAt, textAt } from '../element.js'
import type { Format } from '../format.js'
import { secondsToMs } from '../seconds.js'
import { failureIn, fromTraits, toTrait, unknownResult, withoutClass } from './dotnet.js'
import { outsideError } from './run-failure.js'

const RESULTS = new Map<string, Status>([
  ['pass', 'passed'],
  ['fail', 'failed'],
  ['skip', 'skipped'],
  ['notrun', 'skipped'],
])

export const xunit: Format<'xml'> = {
  name: 'xUnit.net',
  kind: 'xml',
  // Maven descriptors and Windows manifests also have an `assembly` root.
  recognizes: ({ root }) =>
    assembliesOf(root).some(
      assembly => 'total' in assembly.attributes || elementsAt(assembly, 'collection', 'test').length > 0,
    ),
  read({ root }) {
    const assemblies = assembliesOf(root)
    return assemblies.flatMap(assembly => readAssembly(assembly, assemblies.length > 1))
  },
}

function assembliesOf(root: Element): Element[] {
  if (root.name === 'assemblies') return childrenNamed(root, 'assembly')
  return root.name === 'assembly' ? [root] : []
}

function readAssembly(assembly: Element, isOneOfSeveral: boolean): Test[] {
  const { name: path = '', failed, errors, 'target-framework': framework } = assembly.attributes
  const name = fileName(path).trim() || 'Test assembly'
  const errorElements = [
    ...elementsAt(assembly, 'errors', 'error'),
    // Version 1 reports a failed fixture on its class.
    ...childrenNamed(assembly, 'class').filter(type => childrenNamed(type, 'failure').length),
  ]
  const tests = descendants(assembly, 'test')
    .map(test => toTest(test, name))
    .concat(errorElements.map(error => toError(error, name)))
  const counts = [failed, errors, ...childrenNamed(assembly, 'collection').map(({ attributes }) => attributes.failed)]
  if (counts.some(count => Number(count) > 0) && !tests.some(isFailure)) {
    tests.push(outsideError({ name, suite: [name], message: 'The assembly failed outside its tests.' }))
  }
  if (isOneOfSeveral) {
    const value = framework ? `${name} (${framework})` : name
    for (const test of tests) test.properties.push({ name: 'project', value })
  }
  return tests
}

function toTest(test: Element, assembly: string): Test {
  const { name, method = '', type = '', result, time } = test.attributes
  const status = RESULTS.get(result?.toLowerCase() ?? '')
  const { message, details } = failureIn(test)
  const reason = textAt(test, 'reason', 'message') || textAt(test, 'reason')
  const warnings = elementsAt(test, 'warnings', 'warning').map(({ text }) => `Warning: ${text}`)
  return newTest({
    name: withoutClass(name || method, type),
    classname: type,
    suite: type ? [assembly, type] : [assembly],
    status: status ?? 'error',
    durationMs: secondsToMs(time),
    message: message || reason || (status ? '' : unknownResult(result)),
    details,
    ...fromTraits(elementsAt(test, 'traits', 'trait').map(toTrait)),
    output: [textAt(test, 'output'), ...warnings].filter(Boolean).join('\n') || undefined,
    attachments: elementsAt(test, 'attachments', 'attachment').map(toAttachment),
    file: test.attributes['source-file'] || undefined,
    line: lineNumber(Number(test.attributes['source-line'])),
  })
}

/** A failed cleanup or a crash. */
function toError(error: Element, assembly: string): Test {
  const { name = '', type = 'Class fixture' } = error.attributes
  return outsideError({ name: name ? `${name} (${type})` : type, suite: [assembly], ...failureIn(error) })
}

/** Version 3 embeds binary data as base64 with a media type, and text without encoding. */
function toAttachment({ attributes, text }: Element): Test['attachments'][number] {
  const { name = 'attachment', 'media-type': mediaType } = attributes
  return embedded(name, mediaType ?? 'text/plain', mediaType ? text.trim() : Buffer.from(text).toString('base64'))
}
