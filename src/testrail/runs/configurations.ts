import { checkAt, UserError } from '../../lib/errors.js'
import type { MappedTest } from '../../model/mapping.js'
import { fullName } from '../../model/test.js'
import type { ConfigGroup } from '../api.js'
import { findNamed, requireNamed, unknownName } from '../names.js'
import type { Session } from '../session.js'

/** The ids of the `configurations` setting, in rising order. */
export async function configurationIds({ job, tables }: Session): Promise<number[]> {
  const wanted = job.settings.configurations ?? []
  if (!wanted.length) return []
  const groups = await tables.configGroups()
  return rising([...new Set(wanted.flatMap(line => checkAt('configurations', () => idsIn(line, groups))))])
}

/** What the settings say of the whole job, as `Chrome, Linux`. Its tests may each go elsewhere. */
export async function configurationOfJob({ givenRun, tables }: Session, ids: number[]): Promise<string> {
  if (!ids.length) return givenRun?.config ?? ''
  const configs = (await tables.configGroups()).flatMap(group => group.configs)
  return configs.flatMap(({ id, name }) => (ids.includes(id) ? name : [])).join(', ')
}

/** The configurations of each run that the ids ask for: one of each group, in every combination. */
export async function runConfigurations({ tables }: Session, ids: number[]): Promise<number[][]> {
  return ids.length ? combine(ids, await tables.configGroups()) : [[]]
}

/** For each test, the configurations of the runs that it goes to; none where TestRail lacks one that it names. */
export async function configurationsOfTests(
  session: Session,
  tests: MappedTest[],
  ofJob: number[],
): Promise<(mapped: MappedTest) => number[][]> {
  const { givenRun, problems, tables } = session
  const anyOwn = tests.some(({ mapping }) => mapping.configurations)
  if (givenRun && anyOwn) {
    const message = `run-id: all results go to R${givenRun.id}, whatever their tests' configurations. Set plan-id instead to have a run for each.`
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

/** A fault of the test's own is answered; one of the setting is thrown. */
function runsOfTest({ test, mapping }: MappedTest, ofJob: number[], groups: ConfigGroup[]): number[][] | UserError {
  let own: number[] = []
  try {
    for (const line of mapping.configurations ?? []) {
      const upper = idsIn(line, groups)
      own = [...outsideGroupsOf(upper, own, groups), ...upper]
    }
  } catch (error) {
    if (error instanceof UserError) return error
    throw error
  }
  const inherited = outsideGroupsOf(own, ofJob, groups)
  const crowded = groups.find(group => membersOf(group, inherited).length > 1)
  if (!crowded) return combine([...inherited, ...own], groups)
  throw new UserError(
    `configurations: a run has one "${crowded.name}", several are given, and "${fullName(test)}" names none. ` +
      "Report each in a step of its own, or set a rule's configuration.",
  )
}

function outsideGroupsOf(upper: number[], lower: number[], groups: ConfigGroup[]): number[] {
  return groups.flatMap(group => (membersOf(group, upper).length ? [] : membersOf(group, lower)))
}

function combine(ids: number[], groups: ConfigGroup[]): number[][] {
  return groups
    .map(group => membersOf(group, ids))
    .filter(members => members.length)
    .reduce<number[][]>((runs, members) => runs.flatMap(run => members.map(id => rising([...run, id]))), [[]])
}

function membersOf({ configs }: ConfigGroup, ids: number[]): number[] {
  return configs.map(({ id }) => id).filter(id => ids.includes(id))
}

function rising(ids: number[]): number[] {
  return ids.toSorted((a, b) => a - b)
}

function idsIn(line: string, groups: ConfigGroup[]): number[] {
  const names = /^[#\d\s,]+$/.test(line) ? line.split(',') : [line]
  return names.map(name => configurationId(name.trim(), groups))
}

/** `#11` is an id, even where a configuration is called "11". */
function configurationId(wanted: string, groups: ConfigGroup[]): number {
  const pairs = groups.flatMap(group => group.configs.map(({ id, name }) => ({ id, name: `${group.name}: ${name}` })))
  if (/^#\d+$/.test(wanted)) {
    const found = pairs.find(({ id }) => `#${id}` === wanted)
    if (found) return found.id
    const known = pairs.map(({ id, name }) => `${name} (${id})`)
    throw new UserError(unknownName('configuration', wanted.slice(1), known))
  }
  const bare = groups.flatMap(group => findNamed(group.configs, wanted) ?? [])
  if (bare.length === 1 && bare[0]) return bare[0].id
  return requireNamed(pairs, wanted.replace(/\s*:\s*/, ': '), 'configuration').id
}
