import { groupBy } from '../../lib/collections.js'
import { fields, type Fields, isObject, lineNumber, numberOrZero, objects, text, texts } from '../../lib/json.js'
import { isFailure, newTest, type Test } from '../../model/test.js'
import { cutOff, type Format } from '../format.js'
import { mergeAttempts } from '../repeats.js'
import { type Embedding, type ExecutedStep, numberRows, outcomeOf, scenarioTest } from './cucumber-scenario.js'
import { outsideError } from './run-failure.js'

const KINDS = ['gherkinDocument', 'pickle', 'testRunStarted', 'testCaseStarted', 'parseError']

export const cucumberMessages: Format<'events'> = {
  name: 'Cucumber messages',
  kind: 'events',
  recognizes: ({ events }) => events.some(isMessage),
  read: ({ events }) => splitRuns(events).flatMap(readRun),
}

/** The messages of one run, indexed by the keys that other messages use to refer to them. */
interface Run {
  all: (kind: string) => Fields[]
  /** Pickles, test cases, hooks, and the scenarios, steps and rows of the feature files. */
  byId: (id: unknown) => Fields
  features: Map<string, Fields>
  results: Map<string, Fields[]>
  attachments: Map<string, Fields[]>
}

/** When several runs are joined into one file, ids may restart in each run. */
function splitRuns(events: Fields[]): Fields[][] {
  const runs: Fields[][] = []
  for (const event of events) {
    // JSON log output may come first, and does not start a run.
    if (fields(event.meta).protocolVersion || (!runs.length && isMessage(event))) runs.push([])
    runs.at(-1)?.push(event)
  }
  return runs
}

function readRun(events: Fields[]): Test[] {
  const run = indexRun(events)
  const unparsed = run.all('parseError').map(parseFailure)
  const [end] = run.all('testRunFinished')
  if (!end && !unparsed.length) throw cutOff()

  const attempts = groupByField(run.all('testCaseStarted'), 'testCaseId')
  const scenarios = run.all('testCase').flatMap(testCase => {
    const [first, ...later] = (attempts.get(text(testCase.id)) ?? []).map(({ id }) => toTest(run, testCase, text(id)))
    return first ? [mergeAttempts([first, ...later])] : []
  })
  const hooks = run.all('testRunHookFinished').flatMap(finished => hookFailure(run, finished))
  const tests = numberRows(scenarios).concat(unparsed, hooks)
  if (end && (end.success === false || end.exception) && !tests.some(isFailure)) tests.push(runFailure(end))
  return tests
}

function indexRun(events: Fields[]): Run {
  const all = (kind: string) => events.map(event => event[kind]).filter(isObject)
  const nodes = new Map<string, Fields>()
  const add = (node: Fields): void => {
    if ('id' in node) nodes.set(text(node.id), node)
    for (const list of ['children', 'steps', 'examples', 'tableBody']) objects(node[list]).forEach(add)
    for (const part of [node.feature, node.rule, node.background, node.scenario]) if (isObject(part)) add(part)
  }
  for (const kind of ['gherkinDocument', 'pickle', 'hook', 'testRunHookStarted']) all(kind).forEach(add)
  return {
    all,
    byId: id => fields(nodes.get(text(id))),
    features: new Map(all('gherkinDocument').map(({ uri, feature }) => [text(uri), fields(feature)])),
    results: groupByField(all('testStepFinished'), 'testCaseStartedId'),
    attachments: groupByField(all('attachment'), 'testCaseStartedId'),
  }
}

function groupByField(messages: Fields[], key: string): Map<string, Fields[]> {
  return groupBy(messages, message => text(message[key]))
}

function toTest(run: Run, testCase: Fields, attemptId: string): Test {
  const pickle = run.byId(testCase.pickleId)
  const feature = fields(run.features.get(text(pickle.uri)))
  // The first node is the scenario. For an outline, the second is the row.
  const nodes = texts(pickle.astNodeIds).map(run.byId)
  const results = new Map(run.results.get(attemptId)?.map(step => [step.testStepId, fields(step.testStepResult)]))
  return scenarioTest({
    feature: text(feature.name),
    featureTags: objects(feature.tags).map(({ name }) => text(name)),
    tags: objects(pickle.tags).map(({ name }) => text(name)),
    name: text(pickle.name),
    description: text(nodes[0]?.description),
    uri: text(pickle.uri),
    line: lineNumber(fields(nodes.at(-1)?.location).line),
    steps: objects(testCase.testSteps).map(step => toStep(run, step, fields(results.get(step.id)))),
    embeddings: (run.attachments.get(attemptId) ?? []).map(toEmbedding),
  })
}

function toStep(run: Run, { hookId, pickleStepId }: Fields, result: Fields): ExecutedStep {
  const step = run.byId(pickleStepId)
  const keyword = text(run.byId(texts(step.astNodeIds)[0]).keyword).trim()
  const { seconds, nanos } = fields(result.duration)
  const isHook = Boolean(text(hookId))
  return {
    name: isHook ? 'Hook' : `${keyword} ${text(step.text)}`,
    isHook,
    status: text(result.status),
    durationMs: numberOrZero(seconds) * 1e3 + numberOrZero(nanos) / 1e6,
    error: errorOf(result),
  }
}

/** The fields that contain the cause and the stack trace differ between versions. */
function errorOf({ message, exception }: Fields): string {
  const cause = text(message) || text(fields(exception).message)
  const trace = text(fields(exception).stackTrace)
  if (cause.includes(trace.trim())) return cause
  return trace.includes(cause) ? trace : `${cause}\n${trace}`
}

function toEmbedding({ mediaType, fileName, body, contentEncoding }: Fields): Embedding {
  const base64 = contentEncoding === 'BASE64' ? text(body) : Buffer.from(text(body)).toString('base64')
  return { mediaType: text(mediaType), name: text(fileName), base64 }
}

function hookFailure(run: Run, { testRunHookStartedId, result }: Fields): Test[] {
  const { hookId } = run.byId(testRunHookStartedId)
  const hook = run.byId(hookId)
  const name = text(hook.name) || (hook.type === 'AFTER_TEST_RUN' ? 'AfterAll hook' : 'BeforeAll hook')
  const outcome = outcomeOf([{ ...toStep(run, { hookId }, fields(result)), name, isHook: true }])
  return isFailure(outcome) ? [newTest({ name, ...outcome, ...placeOf(hook.sourceReference), outsideTest: true })] : []
}

function parseFailure({ source, message }: Fields): Test {
  const place = placeOf(source)
  return outsideError({ name: place.file ?? 'Feature file', message: text(message), ...place })
}

function runFailure(end: Fields): Test {
  const details = errorOf(end)
  const message = details ? '' : 'The run failed outside its scenarios.'
  return outsideError({ name: 'Cucumber run', message, details })
}

function placeOf(reference: unknown): Pick<Test, 'file' | 'line'> {
  const { uri, location } = fields(reference)
  return { file: text(uri) || undefined, line: lineNumber(fields(location).line) }
}

function isMessage(event: Fields): boolean {
  return Boolean(fields(event.meta).protocolVersion) || KINDS.some(kind => isObject(event[kind]))
}
