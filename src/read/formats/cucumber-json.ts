import { fields, type Fields, lineNumber, numberOrZero, objects, text, texts } from '../../lib/json.js'
import { isFailure, type Test } from '../../model/test.js'
import type { Format } from '../format.js'
import {
  type Embedding,
  type ExecutedStep,
  LOG_TYPE,
  numberRows,
  type Scenario,
  scenarioTest,
} from './cucumber-scenario.js'
import { outsideError } from './run-failure.js'

/** The suffix that behave adds to the name of an outline row: ` -- @1.2 Small carts`. */
const BEHAVE_ROW = / -- @\d+\.\d+(?: [^\n]*)?$/
const FAILED = /fail|error|undefined/

export const cucumberJson: Format<'json'> = {
  name: 'Cucumber JSON',
  kind: 'json',
  recognizes: ({ value }) => objects(value).some(isFeature),
  read: ({ value }) => numberRows(objects(value).flatMap(readFeature)),
}

function isFeature({ elements, keyword, uri, location }: Fields): boolean {
  const hasSteps = objects(elements).some(({ steps }) => Array.isArray(steps))
  return hasSteps ? Boolean(keyword || uri) : Boolean(keyword) && text(uri ?? location).includes('.feature')
}

function readFeature(feature: Fields): Test[] {
  const tests: Test[] = []
  let background: Fields[] = []
  for (const element of objects(feature.elements)) {
    const ran = objects(element.steps).some(step => step.result)
    // The JVM and Ruby repeat the background before each scenario. behave lists it once, without results.
    if (element.type === 'background') background = ran ? [...background, element] : background
    else if (ran || element.type !== 'scenario_outline') {
      tests.push(scenarioTest(toScenario(feature, element, background)))
      background = []
    }
  }
  if (background.length) tests.push(...backgroundFailure(feature, background))
  if (FAILED.test(text(feature.status)) && !tests.some(isFailure)) tests.push(featureFailure(feature))
  return tests
}

function toScenario(feature: Fields, scenario: Fields, background: Fields[]): Scenario {
  const parts = [...background, scenario]
  const hooks = (when: string, name: string) =>
    parts.flatMap(part => objects(part[when])).map(hook => ({ ...hook, keyword: name, hidden: true }))
  const own = parts.flatMap(part => objects(part.steps)).flatMap(withStepHooks)
  const all: Fields[] = [...hooks('before', 'Before'), ...own, ...hooks('after', 'After')]
  const isBehave = 'location' in scenario
  const steps = all.map(step => toStep(step, isBehave))
  const featureTags = tagsOf(feature)
  return {
    feature: text(feature.name),
    featureTags,
    tags: isBehave ? featureTags.concat(tagsOf(scenario)) : tagsOf(scenario),
    name: isBehave ? text(scenario.name).replace(BEHAVE_ROW, '') : text(scenario.name),
    description: texts(scenario.description).join('\n'),
    uri: uriOf(feature),
    line: lineNumber(scenario.line ?? text(scenario.location).split(':').at(-1)),
    steps: steps.concat(unlistedHook(text(scenario.status), steps)),
    embeddings: [...all, scenario].flatMap(embeddingsOf),
  }
}

function withStepHooks(step: Fields): Fields[] {
  const hooks = (list: unknown, keyword: string) => objects(list).map(hook => ({ ...hook, keyword, hidden: true }))
  return [...hooks(step.before, 'Before'), step, ...hooks(step.after, 'After')]
}

function toStep(step: Fields, isBehave: boolean): ExecutedStep {
  const result = fields(step.result)
  const isHook = step.hidden === true
  return {
    name: isHook ? 'Hook' : `${text(step.keyword).trim()} ${text(step.name)}`,
    isHook,
    // behave writes no result for a step that it did not reach, and uses seconds instead of nanoseconds.
    status: isBehave && !step.result ? 'skipped' : text(result.status),
    durationMs: numberOrZero(result.duration) * (isBehave ? 1e3 : 1e-6),
    error: [result.error_message].flat().map(text).join('\n'),
  }
}

/** behave lists no hooks, so only the scenario's own status shows that one failed. */
function unlistedHook(status: string, steps: ExecutedStep[]): ExecutedStep[] {
  const isUnexplained = FAILED.test(status) && steps.every(step => /^(?:passed|skipped|untested)$/i.test(step.status))
  return isUnexplained ? [{ name: 'Hook', isHook: true, status: 'failed', durationMs: 0, error: '' }] : []
}

function embeddingsOf({ embeddings, output }: Fields): Embedding[] {
  const logs = texts(output).map(line => ({ mediaType: LOG_TYPE, name: '', base64: toBase64(line) }))
  const files = objects(embeddings).map(({ mime_type, media, name, data }) => {
    const mediaType = text(mime_type ?? fields(media).type)
    const written = text(data)
    // Older versions of cucumber-js embed text without encoding it.
    const isPlain = /[^A-Za-z0-9+/=\r\n]/.test(written) || written.replace(/[\r\n]/g, '').length % 4 !== 0
    return {
      mediaType,
      name: text(name),
      base64: isPlain && /^text|json/.test(mediaType) ? toBase64(written) : written,
    }
  })
  return logs.concat(files)
}

function toBase64(plain: string): string {
  return Buffer.from(plain).toString('base64')
}

/** behave writes tags as strings without `@`. */
function tagsOf({ tags }: Fields): string[] {
  const named = objects(tags).map(tag => text(tag.name))
  return named.filter(Boolean).concat(texts(tags).map(tag => `@${tag}`))
}

function uriOf({ uri, location }: Fields): string {
  return text(uri) || text(location).replace(/:\d+$/, '')
}

/** A background with no scenario after it is reported only if it failed. */
function backgroundFailure(feature: Fields, background: Fields[]): Test[] {
  const test = scenarioTest(toScenario(feature, { name: 'Background' }, background))
  return isFailure(test) ? [outsideError(test)] : []
}

function featureFailure(feature: Fields): Test {
  const name = text(feature.name)
  const message = 'The feature failed outside its scenarios.'
  return outsideError({ name, suite: [name], message, file: uriOf(feature) })
}
