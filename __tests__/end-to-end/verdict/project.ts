import { runStep, spawnStep, step } from '../../support/jobs.js'
import { junit, numbered } from '../../support/junit.js'
import { testRail } from '../../support/railgate.js'
import { OUTAGE } from '../../support/workflow.js'

/** C1 is Critical, C2 is High, and the others are Medium. */
export const ALL = numbered(30, n => `C${n} test`)
export const without = (...ids) => ALL.filter((_, index) => !ids.includes(index + 1))
export const failing = (...ids) => ALL.map((name, index) => ({ name, failure: ids.includes(index + 1) && 'no' }))
export const skipping = (...ids) => ALL.map((name, index) => ({ name, skipped: ids.includes(index + 1) && 'later' }))

export const gates = (...written) => `gates: [${written.map(gate => `{ ${gate} }`).join()}]\n`
/** The verdict, followed by the safeguards that fired. */
export const outcome = ({ verdict, safeguards }) => [verdict, ...safeguards.map(({ code }) => code)].join(' ')
export const missingOf = ({ missing }) => missing.map(({ name, reason }) => `${name}: ${reason}`)

/** A sandbox with the cases of ALL, and the builds of one branch. Each build has a commit of its own. */
export async function project(rules = '', options = {}) {
  const sandbox = await testRail(options)
  const priorities = options.priorities ? [] : ['Critical', 'High']
  sandbox.seed(ALL.map((title, index) => ({ title, priority: priorities[index] })))
  let builds = 0
  const newBuild = (shared = {}) => {
    const id = String(++builds)
    const build = { buildId: id, commit: id.padEnd(40, 'c'), ...shared }
    const stepOf = (command, tests, { rules: own = rules, workspace = {}, ...given } = {}) =>
      step(
        command,
        { ...build, ...given },
        { 'railgate.yml': own || 'rules: {}', ...(tests && { 'results.xml': junit(tests) }), ...workspace },
      )
    return {
      start: given => runStep(sandbox, stepOf('start', undefined, given)),
      report: (tests, given) => runStep(sandbox, stepOf('report', tests, given)),
      finish: given => runStep(sandbox, stepOf('finish', undefined, given)),
      spawn: (tests, given) => spawnStep(sandbox, stepOf('report', tests, given)),
      offline: (tests, { env = {}, ...given } = {}) => runStep({ env }, stepOf('report', tests, given)),
    }
  }
  return Object.assign(sandbox, {
    newBuild,
    build: (tests, given) => newBuild().report(tests, given),
    /** The same through the built program. */
    spawn: (tests, given) => newBuild().spawn(tests, given),
    /** A build that has only `env`, and so no connection. */
    offline: (tests, given) => newBuild().offline(tests, given),
    async sharded(shards, given = {}) {
      const build = newBuild()
      for (const [index, tests] of shards.entries())
        await build.report(tests, { shard: `${index + 1}/${shards.length}`, ...given })
      return build.finish(given)
    },
    async inOutage(tests, given = {}) {
      void sandbox.inject(OUTAGE)
      return newBuild()
        .report(tests, { timeout: '1', ...given })
        .finally(() => sandbox.recover())
    },
  })
}

export const asBaseline = report => ({ baseline: 'main.json', workspace: { 'main.json': JSON.stringify(report) } })
