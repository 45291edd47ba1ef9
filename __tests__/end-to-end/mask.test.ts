import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { gunzipSync } from 'node:zlib'
import { expect, test } from '@jest/globals'
import { startJira } from '../support/jira.js'
import { junit } from '../support/junit.js'
import { gitHub, testRail } from '../support/railgate.js'
import { serve } from '../support/servers.js'
import { recordsIn } from '../support/workflow.js'

// No other text has Greek letters, so a single one is a leak.
const SECRET = 'αβγδεζηθικ'
const LEAK = /[α-ω]/

async function redacted(failure, mask) {
  const sandbox = await testRail()
  const { report, code } = await sandbox.report(junit([{ name: 'pays', failure }]), [], { RAILGATE_MASK: mask })
  const warnings = report.problems.map(({ message }) => message).filter(message => message.startsWith('mask'))
  return { ...report.tests[0], code, warnings }
}

test('a masked value reaches no log, report or service', async () => {
  const [github, sandbox, jira] = await Promise.all([gitHub(), testRail(), startJira()])
  sandbox.seed(['Pays'])
  const posted = []
  const chat = await serve(async (request, response) => response.end(String(posted.push(await text(request)) && 'ok')))
  const results = junit([{ name: `C1 pays ${SECRET}`, failure: `login ${SECRET}`, details: `at ${SECRET}` }])
  const inputs = {
    mask: `other-value\n${SECRET}`,
    templates: 'junit',
    'slack-webhook': chat.url,
    'jira-project': 'SHOP',
    'jira-branches': '*',
  }
  const { stdout, summary, cwd } = await github.action(results, { sandbox, event: 'push', inputs, env: jira.env })

  expect(stdout).toContain(`::add-mask::${SECRET}`)
  const places = [
    stdout.replace(/^::add-mask::.*/gm, ''),
    summary,
    readFileSync(join(cwd, 'railgate-report/exports/junit.xml'), 'utf8'),
    gunzipSync(recordsIn(sandbox)[0].data).toString(),
    ...['report.json', 'report.html'].map(name => github.artifacts[0].files.get(name).toString()),
    ...[github.checks, sandbox.results(), jira.issues, posted].map(each => JSON.stringify(each)),
  ]
  for (const place of places) {
    expect(place).toMatch(/login (\\*\*){3}/)
    expect(place).not.toMatch(LEAK)
  }
})

test.each([
  ['contain each other', 'hunter2\nhunter2-admin', 'as hunter2-admin', 'as ***'],
  ['overlap', 'abcdef12\nef123456', 'as abcdef123456', 'as ***'],
  ['have several lines', '{\r\n  first-line\r\n  second-line\r\n}', '{ first-line second-line }', '{ *** *** }'],
  ['are encoded', 'p@ss "word"', 'p%40ss%20%22word%22 p%40ss+%22word%22 p@ss \\"word\\"', '*** *** ***'],
])('values that %s', async (_, mask, failure, message) => {
  expect(await redacted(failure, mask)).toMatchObject({ message, warnings: [] })
})

test('a short value gets a warning that does not show it', async () => {
  const { warnings } = await redacted('no', '4711')
  expect(warnings).toEqual([expect.stringContaining('1 line with fewer than 6 characters')])
  expect(warnings[0]).not.toContain('4711')
})

test('a value that is also a status does not hide a failure', async () => {
  expect(await redacted('it failed', 'failed')).toMatchObject({ status: 'failed', message: 'it ***', code: 1 })
})

test('a baseline from before the value was masked does not show it', async () => {
  const github = await gitHub()
  const { report } = await github.action(junit(['stays', `goes ${SECRET}`]), { inputs: { artifact: 'off' } })
  const files = { 'results.xml': junit(['stays']), 'base.json': JSON.stringify(report) }
  const { summary } = await github.action(files, { inputs: { baseline: 'base.json', artifact: 'off', mask: SECRET } })
  expect(summary).toContain('goes')
  expect(summary).not.toMatch(LEAK)
})
