import { expect, jest, test } from '@jest/globals'
import { Command } from 'commander'
import { explainUnknownFlag, withSettings } from '../../../src/entry/cli/flags.js'
import { COMMANDS } from '../../../src/commands/registry.js'

// Jest cannot load named exports from package.json.
jest.unstable_mockModule('../../../src/job/version.js', () => ({ VERSION: '0.0.0' }))
const { runCli } = await import('../../../src/entry/cli/main.js')

const commandFor = name =>
  withSettings(
    new Command(name).exitOverride(),
    COMMANDS.find(known => known.name === name),
  )

test.each(COMMANDS.flatMap(known => (known.examples ?? []).map(line => [known.name, line, known])))(
  'the example "%s %s" has only flags that its help lists',
  (name, line, { acceptsConfirm }) => {
    const help = `${commandFor(name).helpInformation()} --json ${acceptsConfirm ? '--confirm ' : ''}`
    expect(line.match(/--[\w-]+/g)?.filter(flag => !help.includes(`${flag} `)) ?? []).toEqual([])
  },
)

test('a shared setting that a command does not use is accepted, but not listed', () => {
  const command = commandFor('cases sync')
  expect(command.helpInformation()).not.toContain('--comment')
  expect(command.parse(['--comment', 'off'], { from: 'user' }).opts()).toEqual({ comment: 'off' })
})

test('a mistyped flag gets a suggestion, and its value is not shown', () => {
  expect(explainUnknownFlag("error: unknown option '--testrail-apikey=s3cret'\n", commandFor('report'))).toBe(
    'error: unknown flag "--testrail-apikey". Did you mean "--testrail-api-key"?\n',
  )
})

test.each([
  ['report --prune off', '"--prune" is a flag of "finish", not of "report".'],
  ['results.xml --prune=s3cret', '"--prune" is a flag of "finish", not of "report".'],
  ['cases check --archive Old', '"--archive" is a flag of "cases sync", not of "cases check".'],
  ['finish --no-grep', '"--no-grep" is a flag of "start" and "select", not of "finish".'],
  ['demo --port 80', '"--port" is a flag of "sandbox", not of "demo".'],
])('"%s" names the command that has the flag', async (line, message) => {
  const write = jest.spyOn(process.stderr, 'write').mockReturnValue(true)
  const code = await runCli(line.split(' '))
  const stderr = write.mock.calls.map(([text]) => text).join('')
  write.mockRestore()
  expect([code, stderr]).toEqual([2, `error: ${message}\n`])
})
