import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { folderWith } from '../support/folder.js'
import { railgate, testRail } from '../support/railgate.js'

export const FIXTURES = fileURLToPath(new URL('fixtures', import.meta.url))
export const UUID = /\b[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}\b/g

/** Each release that has samples. `sample(name)` is a scenario of scenarios.ts, with what each of its steps stored. */
export function releases() {
  return readdirSync(join(FIXTURES, 'releases')).map(version => {
    const folder = join(FIXTURES, 'releases', version)
    return {
      version,
      sample: name => JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8')),
      /** The files that a step kept, such as report.json, by their paths in its workspace. */
      files: name => filesIn(join(folder, name)),
    }
  })
}

export function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter(entry => entry.isFile())
    .map(entry => join(entry.parentPath, entry.name))
  return Object.fromEntries(
    paths.map(path => [path.slice(folder.length + 1).replaceAll('\\', '/'), readFileSync(path)]),
  )
}

/** Sends one write to TestRail's API, and returns the text of the reply. */
export async function post({ url, user, apiKey }, { method, body = undefined, attachment = undefined }) {
  const headers = { authorization: `Basic ${btoa(`${user}:${apiKey}`)}` }
  const form = new FormData()
  if (attachment) form.set('attachment', new Blob([Buffer.from(attachment.base64, 'base64')]), attachment.name)
  const response = await fetch(`${url}/index.php?/api/v2/${method}`, {
    method: 'POST',
    headers: attachment ? headers : { ...headers, 'content-type': 'application/json' },
    body: attachment ? form : JSON.stringify(body),
  })
  const reply = await response.text()
  if (!response.ok) throw new Error(`The sandbox refused ${method}: ${reply}`)
  return reply
}

/**
 * A new sandbox that holds what the release wrote in these steps of the sample. Later writes name the ids that earlier
 * ones got, so the steps must be the sample's first. Continue with `runStep` to mix the release's jobs with today's.
 */
export async function replay(sample, steps = sample.steps) {
  const sandbox = await testRail({ textFormat: sample.textFormat ?? 'markdown' })
  const uuids = new Map()
  for (const { id, uuids: recorded = [], ...write } of steps.flatMap(step => step.writes)) {
    const reply = await post(sandbox, JSON.parse(JSON.stringify(write).replace(UUID, old => uuids.get(old) ?? old)))
    if (id && JSON.parse(reply).id !== id) throw new Error(`${write.method} did not get the id ${id} again: ${reply}`)
    reply.match(UUID)?.forEach((uuid, index) => uuids.set(recorded[index], uuid))
  }
  sandbox.requests.length = 0
  return sandbox
}

/** Runs a step with today's dist, or with `program`. A step has the command's `args` or the action's `inputs`. */
export function runStep(step, { sandbox = undefined, github = undefined, jira = undefined, program = undefined } = {}) {
  const files = { ...(step.everyFormat && filesIn(join(FIXTURES, 'results'))) }
  for (const [path, content] of Object.entries(step.files ?? {}))
    files[path] = content.base64 ? Buffer.from(content.base64, 'base64') : content
  const env = { ...(!step.offline && sandbox?.env), ...(step.jira && jira.env), ...step.env }
  return step.inputs
    ? github.action(files, { inputs: step.inputs, event: step.event, env, program })
    : railgate(step.args, { cwd: folderWith(files), env, program })
}

/** What a job concluded, without its wording. */
export function outcomeOf({ code, report }) {
  const tests = report.tests.map(({ name, classname, status, message, flaky, cases, priority, change, flips }) => ({
    name,
    classname,
    status,
    message,
    flaky,
    cases,
    priority,
    change,
    flips,
  }))
  const gates = report.gates.map(({ measure, verdict, actual }) => ({ measure, verdict, actual }))
  tests.sort((one, other) => one.name.localeCompare(other.name, 'en'))
  const { verdict, totals } = report
  return JSON.parse(JSON.stringify({ code, verdict, totals, baseline: report.baseline?.totals, gates, tests }))
}

/** The ids of the cases that each result file's tests were recorded on. */
export function casesByFile({ tests }) {
  const cases = {}
  for (const { resultFile, cases: ids } of tests)
    cases[resultFile] = [...new Set([...(cases[resultFile] ?? []), ...ids])].sort((one, other) => one - other)
  return cases
}

/** Every key of a JSON value, as a path such as `tests.attachments.path`. */
export function keysOf(value, prefix = '') {
  if (!value || typeof value !== 'object') return []
  const keys = Array.isArray(value)
    ? value.flatMap(item => keysOf(item, prefix))
    : Object.entries(value).flatMap(([key, item]) => [prefix + key, ...keysOf(item, `${prefix}${key}.`)])
  return [...new Set(keys)].sort()
}
