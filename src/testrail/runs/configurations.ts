import { checkAt, UserError } from '../../lib/errors.js'
import type { MappedTest } from '../../model/mapping.js'
import { fullName } from '../../model/test.js'
import type { ConfigGroup } from '../api.js'
import { findNamed, requireNamed } from '../names.js'
import type { Session } from '../session.js'

/** The ids of the `configurations` setting, in ascending order. */
export async function configurationIds({ job, tables }: Session): Promise<number[]> {
  const wanted = job.settings.configurations ?? []
  if (!wanted.length) return []
  const groups = await tables.configGroups()
  return ascending([...new Set(wanted.flatMap(line => checkAt('configurations', () => idsIn(line, groups))))])
}

/** The configurations of each run: every combination of the ids, with one id from each group. */
export async function runConfigurations({ tables }: Session, ids: number[]): Promise<number[][]> {
  return ids.length ? combine(ids, await tables.configGroups()) : [[]]
}

/** The configurations of each test's runs. Empty if the test names a configuration that TestRail does not have. */
export async function configurationsOfTests(
  session: Session,
  tests: MappedTest[],
  ofJob: number[],
): Promise<(mapped: MappedTest) => number[][]> {
  const { givenRun, problems, tables } = session
  const anyOwn = tests.some(({ mapping }) => mapping.configurations)
  if (givenRun && anyOwn) {
    const message = `run-id: all results go to R${givenRun.id}, regardless of each test's configuration. To get one run for each configuration, set plan-id instead.`
    problems.add({ level: 'warning', message })
  }
  if (givenRun || (!anyOwn && !ofJob.length)) return () => [[]]

  const groups = await tables.configGroups()
  const keyOf = ({ mapping }: MappedTest) => mapping.configurations?.join('\n') ?? ''
  const resolved = new Map<string, number[][] | UserError>()
  for (const mapped of tests) {
    const runs = resolved.get(keyOf(mapped)) ?? runsOfTest(mapped, ofJob, groups)
    resolved.set(keyOf(mapped), runs)
    if (!(runs instanceof UserError)) continue
    const { test } = mapped
    problems.notSent(
      `${test.resultFile}: "${fullName(test)}" was not recorded: ${runs.message}`,
      'tests with an unknown configuration',
      { subject: fullName(test) },
    )
  }
  return mapped => {
    const runs = resolved.get(keyOf(mapped))
    return Array.isArray(runs) ? runs : []
  }
}

/** Returns an error in the test's own configurations, but throws an error in the setting. */
function runsOfTest({ test, mapping }: MappedTest, ofJob: number[], groups: ConfigGroup[]): number[][] | UserError {
  let own: number[] = []
  try {
    for (const line of mapping.configurations ?? []) {
      const overrides = idsIn(line, groups)
      own = [...outsideGroupsOf(overrides, own, groups), ...overrides]
    }
  } catch (error) {
    if (error instanceof UserError) return error
    throw error
  }
  const inherited = outsideGroupsOf(own, ofJob, groups)
  const ambiguous = groups.find(group => membersOf(group, inherited).length > 1)
  if (!ambiguous) return combine([...inherited, ...own], groups)
  throw new UserError(
    `configurations: a run can have only one "${ambiguous.name}", but several are set and "${fullName(test)}" does not specify one. ` +
      'Report each configuration in a separate step, or set configuration in a rule.',
  )
}

function outsideGroupsOf(overrides: number[], defaults: number[], groups: ConfigGroup[]): number[] {
  return groups.flatMap(group => (membersOf(group, overrides).length ? [] : membersOf(group, defaults)))
}

function combine(ids: number[], groups: ConfigGroup[]): number[][] {
  return groups
    .map(group => membersOf(group, ids))
    .filter(members => members.length)
    .reduce<number[][]>((runs, members) => runs.flatMap(run => members.map(id => ascending([...run, id]))), [[]])
}

function membersOf({ configs }: ConfigGroup, ids: number[]): number[] {
  return configs.map(({ id }) => id).filter(id => ids.includes(id))
}

function ascending(ids: number[]): number[] {
  return ids.toSorted((a, b) => a - b)
}

function idsIn(line: string, groups: ConfigGroup[]): number[] {
  const names = /^[#\d\s,]+$/.test(line) ? line.split(',') : [line]
  return names.map(name => configurationId(name.trim(), groups))
}

/** `#11` is an id, even where a configuration is called "11". */
function configurationId(wanted: string, groups: ConfigGroup[]): number {
  const all = groups.flatMap(group => group.configs.map(each => ({ ...each, path: `${group.name}: ${each.name}` })))
  const bare = findNamed(all, wanted, 'configuration')
  return (bare ?? requireNamed(all, wanted.replace(/\s*:\s*/, ': '), 'configuration')).id
}
