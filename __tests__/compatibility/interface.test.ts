import { describe, expect, test } from '@jest/globals'
import { railgate, ROOT, testRail } from '../support/railgate.js'
import { folderWith } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { actionNames, commandsOf, environmentNames, exportedNames, firstRejectedFlag, rulesKeys } from './interface.js'
import { releases } from './samples.js'

const missing = (released, today = []) => released.filter(name => !today.includes(name))
const missingByGroup = (released, today) =>
  Object.entries(released).flatMap(([group, names]) => missing(names, today[group]).map(name => `${group}: ${name}`))

describe.each(releases())('nothing that $version offers has disappeared', ({ sample }) => {
  const released = sample('interface')

  test("the action's inputs and outputs", () => {
    expect(missingByGroup(released.action, actionNames(ROOT))).toEqual([])
  })

  test('commands', async () => {
    const today = await Promise.all([commandsOf(ROOT), commandsOf(ROOT, ['cases'])])
    expect(missing(released.commands, today.flat())).toEqual([])
  })

  test.each(Object.keys(released.flags))('the flags of %s', async command => {
    expect(await firstRejectedFlag(ROOT, command, released.flags[command])).toBeUndefined()
  })

  test('environment variables', async () => {
    expect(missing(released.environment, await environmentNames(ROOT))).toEqual([])
  })

  test("the package's exports and exported types", async () => {
    expect(missingByGroup(released.exports, await exportedNames(ROOT))).toEqual([])
  })

  test('the keys of the rules file, and their values', () => {
    expect(missing(released.rulesKeys, rulesKeys(ROOT))).toEqual([])
  })
})

test("trcli's environment variables are read", async () => {
  const sandbox = await testRail()
  const cwd = folderWith({ 'results.xml': junit(['pays']), 'trcli.yml': 'project_id: 1' })
  const env = {
    TR_CLI_HOST: sandbox.url,
    TR_CLI_USERNAME: sandbox.user,
    TR_CLI_KEY: sandbox.apiKey,
    TR_CLI_CONFIG: 'trcli.yml',
    TR_CLI_PARSE_JUNIT_FILE: 'results.xml',
    TR_CLI_PARSE_JUNIT_TITLE: 'Nightly',
  }
  expect((await railgate(['-y', 'parse_junit'], { cwd, env })).code).toBe(0)
  expect(sandbox.store.runs.all().map(run => run.name)).toEqual(['Nightly'])
  expect(sandbox.results()).toHaveLength(1)
})

test('a flag that a command lacks is noticed', async () => {
  expect(await firstRejectedFlag(ROOT, 'report', ['--json', '--gone <value>'])).toBe('--gone <value>')
})
