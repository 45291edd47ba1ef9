import { expect, test } from '@jest/globals'
import { Command } from 'commander'
import { withNearestFlag, withSettings } from '../../../src/entry/cli/flags.js'
import { COMMANDS } from '../../../src/commands/registry.js'

const commandFor = name =>
  withSettings(
    new Command(name).exitOverride(),
    COMMANDS.find(known => known.name === name),
  )

test.each(COMMANDS.flatMap(known => (known.examples ?? []).map(line => [known.name, line, known])))(
  'the example "%s %s" has only flags that its help lists',
  (name, line, { confirms }) => {
    const help = `${commandFor(name).helpInformation()} --json ${confirms ? '--confirm ' : ''}`
    expect(line.match(/--[\w-]+/g)?.filter(flag => !help.includes(`${flag} `)) ?? []).toEqual([])
  },
)

test('a shared setting that means nothing to a command is taken, but not listed', () => {
  const command = commandFor('cases sync')
  expect(command.helpInformation()).not.toContain('--comment')
  expect(command.parse(['--comment', 'off'], { from: 'user' }).opts()).toEqual({ comment: 'off' })
})

test('a mistyped flag gets the nearest one, and its value is not shown', () => {
  expect(withNearestFlag("error: unknown option '--testrail-apikey=s3cret'\n", commandFor('report'))).toBe(
    'error: unknown flag "--testrail-apikey". Did you mean "--testrail-api-key"?\n',
  )
})
