import { isFailure, newTest, type Outcome, type Status, type Step, type Test } from '../../model/test.js'
import { embedded } from '../attachments.js'

/** A scenario or an outline row, shared by both Cucumber formats. */
export interface Scenario {
  feature: string
  /** Includes the leading `@`, like `tags`. */
  featureTags: string[]
  /** Includes inherited tags. */
  tags: string[]
  name: string
  description: string
  uri: string
  line?: number
  /** In execution order, including background steps and hooks. */
  steps: ExecutedStep[]
  embeddings: Embedding[]
}

export interface ExecutedStep {
  name: string
  isHook: boolean
  /** Cucumber's status, in uppercase or lowercase. */
  status: string
  durationMs: number
  error: string
}

export interface Embedding {
  mediaType: string
  name: string
  base64: string
}

export const LOG_TYPE = 'text/x.cucumber.log+plain'

const STEP_STATUSES = new Map<string, Step['status']>([
  ['passed', 'passed'],
  ['failed', 'failed'],
  ['skipped', 'skipped'],
  ['untested', 'untested'],
])

/** Matches a JavaScript, JVM or Ruby stack frame, or a line in a feature file. */
const FRAME = /^\s+at \S|^\S+:\d+(?::in |$)/

/** Matches trcli's id, in which a feature tag appears twice: once for the feature, and once as an inherited tag. */
function scenarioAutomationId(scenario: Pick<Scenario, 'feature' | 'featureTags' | 'tags' | 'name'>): string {
  return [scenario.feature, ...scenario.featureTags, ...scenario.tags, scenario.name].join('.')
}

export function scenarioTest(scenario: Scenario): Test {
  const { feature, name, embeddings } = scenario
  const logs = embeddings.filter(({ mediaType }) => mediaType === LOG_TYPE)
  return newTest({
    name,
    classname: feature,
    suite: feature ? [feature] : [],
    ...outcomeOf(scenario.steps),
    tags: scenario.featureTags.concat(scenario.tags),
    properties: [{ name: 'automation_id', value: scenarioAutomationId(scenario) }],
    steps: scenario.steps.filter(step => !step.isHook || isFailure({ status: statusOf(step) })).map(toStep),
    attachments: embeddings
      .filter(({ mediaType }) => mediaType !== LOG_TYPE)
      .map(file => embedded(file.name, file.mediaType, file.base64)),
    description: scenario.description.replace(/^[ \t]+/gm, '').trim() || undefined,
    output: logs.map(({ base64 }) => Buffer.from(base64, 'base64').toString()).join('\n') || undefined,
    file: scenario.uri.replace(/^(?:classpath:\/?|file:(?:\/\/)?)/, '') || undefined,
    line: scenario.line,
  })
}

/** The rows of an outline have the same name and automation id, so they are numbered in file order. */
export function numberRows(tests: Test[]): Test[] {
  const linesByName = new Map<string, Set<number>>()
  const keyOf = ({ file, classname, name }: Test) => [file, classname, name].join('\0')
  for (const test of tests)
    linesByName.set(keyOf(test), (linesByName.get(keyOf(test)) ?? new Set()).add(test.line ?? 0))
  const numbers = new Map<string, number>()
  for (const [key, lines] of linesByName) {
    if (lines.size < 2) continue
    const ordered = [...lines].sort((a, b) => a - b)
    ordered.forEach((line, index) => numbers.set(`${key}\0${line}`, index + 1))
  }
  return tests.map(test => {
    const number = numbers.get(`${keyOf(test)}\0${test.line ?? 0}`)
    return number ? { ...test, name: `${test.name} (example ${number})` } : test
  })
}

export function outcomeOf(steps: ExecutedStep[]): Outcome {
  const durationMs = Math.round(steps.reduce((sum, step) => sum + Math.max(0, step.durationMs), 0) * 1e3) / 1e3
  const failures = steps.filter(step => isFailure({ status: statusOf(step) }))
  const [first] = failures
  if (first) {
    const status: Status = statusOf(first) === 'failed' ? 'failed' : 'error'
    const details = failures.filter(({ error }) => error).map(({ name, error }) => `${name}\n${error}`)
    return { status, durationMs, message: reasonOf(first), details: details.join('\n\n') }
  }
  const skipped = steps.find(step => statusOf(step) !== 'passed')
  return { status: skipped ? 'skipped' : 'passed', durationMs, message: causeIn(skipped?.error ?? ''), details: '' }
}

/** Undefined, pending and ambiguous steps fail the run but say nothing about the product, so they are errors. */
function statusOf({ status, isHook }: ExecutedStep): Step['status'] {
  const known = STEP_STATUSES.get(status.toLowerCase()) ?? 'error'
  return isHook && known === 'failed' ? 'error' : known
}

function toStep(step: ExecutedStep): Step {
  const status = statusOf(step)
  return isFailure({ status }) ? { name: step.name, status, message: reasonOf(step) } : { name: step.name, status }
}

function reasonOf({ name, status, error }: ExecutedStep): string {
  const word = status.toLowerCase()
  if (['undefined', 'pending', 'ambiguous'].includes(word)) return `The step "${name}" is ${word}.`
  return causeIn(error) || `"${name}" ${word === 'failed' ? 'failed' : `ended with the status "${word || 'unknown'}"`}.`
}

function causeIn(error: string): string {
  const lines = error.split('\n')
  const frame = lines.findIndex(line => FRAME.test(line))
  return (frame > 0 ? lines.slice(0, frame) : lines).join('\n').trim()
}
