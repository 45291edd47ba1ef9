import { timeRatio } from '../figures.js'
import { checkedReport, junit, numbered, sampleTest, write } from '../inputs.js'
import { inTurns, node, RAILGATE } from '../measure.js'

const JOBS = [
  { name: '`--version`', args: ['--version'], limit: 2 },
  { name: '10 tests, TestRail off', args: ['report', 'reports/junit.xml'], limit: 7 },
  { name: '10 tests by a glob, with a rules file', args: ['report', '**/*.xml', '--rules', 'gates.yml'], limit: 7 },
]

async function startUpTimes(cwd) {
  write(cwd, 'reports/junit.xml', junit(numbered(10, sampleTest)))
  write(cwd, 'gates.yml', 'gates:\n  - { priority: Critical, maxFailures: 0 }\n  - { minPassRate: 90 }\n')
  const commands = [['-e', '0'], ...JOBS.map(({ args }) => [RAILGATE, ...args])]
  const [bare, ...times] = await inTurns(
    21,
    commands.map(args => () => node(args, { cwd })),
  )
  checkedReport(cwd, 10)
  return JOBS.map(({ name, limit }, index) =>
    timeRatio(name, { of: times[index], to: bare, baseline: '`node -e 0`', limit }),
  )
}

export const startUp = [startUpTimes]
