import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { expect, test } from '@jest/globals'
import { startJira } from '../support/jira.js'
import { gitHub } from '../support/railgate.js'
import { closedAfterTest, serve } from '../support/servers.js'
import * as names from './interface.js'
import { casesByFile, FIXTURES, keysOf, outcomeOf, post, runStep, UUID } from './samples.js'
import { SCENARIOS } from './scenarios.js'

// Run by scripts/freeze-release.js, not by `npm test`.

const root = dirname(process.env.RELEASE_DIST)
const program = join(root, 'dist/index.js')
const folder = join(FIXTURES, 'releases', JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).version)
if (existsSync(folder)) throw new Error(`${folder} exists. The samples of a release are never recorded again.`)
mkdirSync(folder, { recursive: true })

const save = (name, value) => writeFileSync(join(folder, `${name}.json`), `${JSON.stringify(value, null, 2)}\n`)

/** The release's own sandbox, behind a proxy that notes each accepted write. */
async function recordingSandbox(textFormat = 'markdown') {
  const child = spawn(process.execPath, [program, 'sandbox', '--text-format', textFormat])
  closedAfterTest({ close: () => child.kill() })
  let printed = ''
  while (!/TESTRAIL_API_KEY=.*\n/.test(printed)) printed += await once(child.stdout, 'data')
  const env = Object.fromEntries(Array.from(printed.matchAll(/export (\w+)=(.*)/g), match => match.slice(1)))
  const writes = []

  async function forward(request, response) {
    const { method, headers } = request
    const type = { 'content-type': headers['content-type'] ?? 'application/json' }
    const body = method === 'POST' ? await buffer(request) : undefined
    const reply = await fetch(env.TESTRAIL_URL + request.url, {
      method,
      body,
      headers: { ...type, authorization: headers.authorization },
    })
    const text = await reply.text()
    if (body && reply.ok) {
      const { id } = JSON.parse(text || '{}')
      writes.push({
        method: request.url.split('/api/v2/')[1],
        ...(await contentOf(body, type)),
        id: typeof id === 'number' ? id : undefined,
        uuids: text.match(UUID) ?? undefined,
      })
    }
    response.writeHead(reply.status, { 'content-type': 'application/json' }).end(text)
  }

  // One request at a time, so that a replay in this order gives the same ids.
  let queue = Promise.resolve()
  const { url } = await serve((request, response) => (queue = queue.then(() => forward(request, response))))
  return { url, user: env.TESTRAIL_USER, apiKey: env.TESTRAIL_API_KEY, env: { ...env, TESTRAIL_URL: url }, writes }
}

async function contentOf(body, headers) {
  if (headers['content-type'].includes('json')) return { body: JSON.parse(body.toString() || '{}') }
  const file = (await new Response(body, { headers }).formData()).get('attachment')
  return { attachment: { name: file.name, base64: Buffer.from(await file.arrayBuffer()).toString('base64') } }
}

test.each(Object.keys(SCENARIOS))('%s', async name => {
  const { textFormat, steps } = SCENARIOS[name]
  const [sandbox, github, jira] = [await recordingSandbox(textFormat), await gitHub(), await startJira()]
  const recorded = []
  for (const { seed, ...step } of steps) {
    if (seed) {
      for (const write of seed) await post(sandbox, write)
      recorded.push({ writes: sandbox.writes.splice(0) })
      continue
    }
    const ended = await runStep(step, { sandbox, github, jira, program })
    if (ended.code > 1) throw new Error(ended.stdout + ended.stderr)
    // report.html and summary.md are never read again.
    const filter = path => !/\.(html|md)$/.test(path)
    if (step.keep) cpSync(join(ended.cwd, step.keep), join(folder, name, step.keep), { recursive: true, filter })
    const report = ended.report?.gates && ended.report
    const stored = {
      ...step,
      writes: sandbox.writes.splice(0),
      ...(report && (step.everyFormat ? { cases: casesByFile(report) } : { outcome: outcomeOf(ended) })),
      github: step.inputs && {
        comments: github.comments,
        checks: github.checks.map(check => check.name),
        artifacts: github.artifacts.map(artifact => artifact.name),
        outputs: Object.keys(ended.outputs),
      },
      issues: step.jira && jira.issues,
    }
    if (report && !step.everyFormat && recorded.length === steps.length - 1) stored.reportKeys = keysOf(report)
    recorded.push(JSON.parse(JSON.stringify(stored)))
  }
  save(name, { textFormat, steps: recorded })
})

async function acceptedFlags(command, candidates) {
  const rejected = await names.firstRejectedFlag(root, command, candidates)
  return rejected
    ? acceptedFlags(
        command,
        candidates.filter(flag => flag !== rejected),
      )
    : candidates
}

test('interface', async () => {
  const listed = [...(await names.commandsOf(root)), ...(await names.commandsOf(root, ['cases']))]
  const commands = listed.filter(command => !/^cases$|help$/.test(command))
  const withNegations = flags =>
    flags.flatMap(flag => (flag.endsWith('[on|off]') ? [flag, `--no-${flag.slice(2, -9)}`] : flag))
  // A command also accepts the common settings that it has no use for, and its help leaves them out.
  const common = await acceptedFlags('init', withNegations(await names.listedFlags(root, 'report')))
  const flags = {}
  for (const command of [...commands, 'parse_junit', 'parse_robot', 'add_run']) {
    const own = withNegations(await names.listedFlags(root, command))
    const hidden = /^(demo|sandbox)$|_/.test(command) ? [] : common
    flags[command] = await acceptedFlags(command, [...new Set([...own, ...hidden])])
    expect(flags[command]).toEqual(expect.arrayContaining(own))
  }
  save('interface', {
    action: names.actionNames(root),
    commands,
    flags,
    environment: await names.environmentNames(root),
    exports: await names.exportedNames(root),
    rulesKeys: names.rulesKeys(root),
  })
}, 600_000)
