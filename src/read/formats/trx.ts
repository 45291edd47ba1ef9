import { fileName } from '../../lib/files/written-path.js'
import { isFailure, newTest, type Property, type Status, type Test } from '../../model/test.js'
import { child, childrenNamed, descendants, type Element, elementsAt, textAt } from '../element.js'
import type { Format } from '../format.js'
import { secondsToMs } from '../seconds.js'
import { fromTraits, unknownResult, withoutClass } from './dotnet.js'
import { outsideError, wholeRunError } from './run-failure.js'

/** Any other outcome, such as Aborted, InProgress or NotRunnable, is an error. */
const OUTCOMES = new Map<string, Status>([
  ['passed', 'passed'],
  ['passedbutrunaborted', 'passed'],
  ['completed', 'passed'],
  ['warning', 'passed'],
  ['failed', 'failed'],
  ['timeout', 'failed'],
  ['notexecuted', 'skipped'],
  ['inconclusive', 'skipped'],
])
const UNFINISHED_RUN = /^(?:aborted|passedbutrunaborted|timeout|disconnected|inprogress)$/i

/** Run-level errors that only repeat that a test failed. */
const REDUNDANT_ERROR = /\[FAIL\]$|^Exit code indicates failure: '2'/

/** What MSTest writes for a test without a priority. */
const NO_PRIORITY = '2147483647'

export const trx: Format<'xml'> = {
  name: 'TRX',
  kind: 'xml',
  recognizes: ({ root }) => root.name === 'TestRun' && childrenNamed(root, 'Results', 'ResultSummary').length > 0,
  read({ root }) {
    const definitions = child(root, 'TestDefinitions')?.children ?? []
    const run: Run = {
      definitions: new Map(definitions.map(definition => [definition.attributes.id, definition])),
      folder: elementsAt(root, 'TestSettings', 'Deployment')[0]?.attributes.runDeploymentRoot,
    }
    const tests = (child(root, 'Results')?.children ?? []).flatMap(result => readResult(result, run))
    const summary = child(root, 'ResultSummary')
    return summary ? tests.concat(runFailures(summary, tests.some(isFailure))) : tests
  },
}

interface Run {
  definitions: Map<string | undefined, Element>
  /** The folder next to the TRX file that contains the attachments. */
  folder?: string
}

/** Data rows and the parts of an ordered test replace their parent, unless only the parent failed. */
function readResult(result: Element, run: Run, outerDefinition?: Element): Test[] {
  const definition = run.definitions.get(result.attributes.testId) ?? outerDefinition
  const test = toTest(result, definition, run)
  const rows = (child(result, 'InnerResults')?.children ?? []).flatMap(row => readResult(row, run, definition))
  return !rows.length || (isFailure(test) && !rows.some(isFailure)) ? [...rows, test] : rows
}

function toTest(result: Element, definition: Element | undefined, run: Run): Test {
  const { testName, outcome, duration, dataRowInfo } = result.attributes
  const method = (definition && child(definition, 'TestMethod'))?.attributes ?? {}
  // MSTest 1 appends the assembly, version and culture to the class name.
  const classname = (method.className ?? '').replace(/, [^,]+, Version=.*$/, '')
  const name = withoutClass(testName ?? definition?.attributes.name ?? '', classname)
  const status = OUTCOMES.get(outcome?.toLowerCase() ?? '')
  const message = textAt(result, 'Output', 'ErrorInfo', 'Message')
  return newTest({
    name: dataRowInfo && !name.endsWith(')') ? `${name} (Data Row ${dataRowInfo})` : name,
    classname,
    suite: [fileName(method.codeBase ?? ''), classname].filter(Boolean),
    status: status ?? 'error',
    durationMs: clockToMs(duration),
    message: message || (status && outcome !== 'Timeout' ? '' : unknownResult(outcome)),
    details: textAt(result, 'Output', 'ErrorInfo', 'StackTrace'),
    ...fromTraits(definition ? traitsOf(definition) : []),
    output: outputOf(result),
    attachments: attachmentsOf(result, run),
  })
}

/** Parses a duration such as `00:01:02.5000000`. A prefix such as `1.` is the number of days. */
function clockToMs(clock = ''): number {
  const [, days = 0, hours = 0, minutes = 0, seconds] = /^(?:(\d+)\.)?(\d+):(\d+):(.+)$/.exec(clock) ?? []
  return secondsToMs(String((Number(days) * 24 + Number(hours)) * 3600 + Number(minutes) * 60)) + secondsToMs(seconds)
}

function traitsOf(definition: Element): Property[] {
  const { priority = NO_PRIORITY } = definition.attributes
  const listed = (name: string, path: string[], attribute: string) =>
    elementsAt(definition, ...path).map(({ attributes, text }) => ({ name, value: attributes[attribute] ?? text }))
  return [
    ...listed('Category', ['TestCategory', 'TestCategoryItem'], 'TestCategory'),
    ...listed('Owner', ['Owners', 'Owner'], 'name'),
    ...listed('WorkItem', ['Workitems', 'Workitem'], 'id'),
    { name: 'Priority', value: priority === NO_PRIORITY ? '' : priority },
    { name: 'Description', value: textAt(definition, 'Description') },
    ...elementsAt(definition, 'Properties', 'Property').map(property => ({
      name: textAt(property, 'Key').trim(),
      value: textAt(property, 'Value'),
    })),
  ].filter(({ value }) => value)
}

function outputOf(parent: Element): string | undefined {
  const streams = ['StdOut', 'StdErr', 'DebugTrace'].map(stream => textAt(parent, 'Output', stream))
  const messages = elementsAt(parent, 'Output', 'TextMessages', 'Message').map(({ text }) => text)
  return streams.concat(messages).filter(Boolean).join('\n') || undefined
}

function attachmentsOf(result: Element, { folder }: Run): Test['attachments'] {
  const { relativeResultsDirectory, executionId } = result.attributes
  const files = elementsAt(result, 'ResultFiles', 'ResultFile').map(({ attributes }) => attributes.path)
  const collected = childrenNamed(result, 'CollectorDataEntries').flatMap(entries => descendants(entries, 'A'))
  return files.concat(collected.map(({ attributes }) => attributes.href)).flatMap(written => {
    if (!written) return []
    const isCopy = folder && !/^(?:[a-z]+:|[\\/])/i.test(written)
    const parts = isCopy ? [folder, 'In', relativeResultsDirectory ?? executionId, written] : [written]
    return { name: fileName(written), path: parts.filter(Boolean).join('/').replaceAll('\\', '/') }
  })
}

/** Reports a crashed test host, adapter errors or an aborted run as a single test. */
function runFailures(summary: Element, hasFailure: boolean): Test[] {
  const { outcome = 'Completed' } = summary.attributes
  const isUnfinished = UNFINISHED_RUN.test(outcome)
  if (!isUnfinished && !isFailure({ status: OUTCOMES.get(outcome.toLowerCase()) ?? 'error' })) {
    const { failed, error, timeout, aborted } = child(summary, 'Counters')?.attributes ?? {}
    return !hasFailure && [failed, error, timeout, aborted].some(count => Number(count) > 0) ? [wholeRunError()] : []
  }
  const errors = elementsAt(summary, 'RunInfos', 'RunInfo')
    .filter(({ attributes }) => /^(?:error|failed|aborted|timeout)$/i.test(attributes.outcome ?? ''))
    .map(info => `${textAt(info, 'Text').trim()}\n${textAt(info, 'Exception')}`.trim())
    .filter(text => text && !(hasFailure && REDUNDANT_ERROR.test(text)))
  if (hasFailure && !isUnfinished && !errors.length) return []
  const message = errors.length ? '' : `The run ended as "${outcome}".`
  return [outsideError({ name: 'Test run', message, details: errors.join('\n\n'), output: outputOf(summary) })]
}
