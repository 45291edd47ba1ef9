import { STAGES } from './repository.js'

const LEGS = ['chrome', 'firefox']
const stage = (name, checkName) => ({ name, checkName, selects: test => test.stage === checkName })
const shards = count =>
  Array.from({ length: count }, (_, at) => ({
    name: 'test',
    shard: { index: at + 1, count },
    selects: (_, index) => index % count === at,
  }))

/** The ways in which a workflow can run the tests. With `isOneJob`, all commands are steps that share a workspace. */
export const LAYOUTS = {
  plain: { jobs: [{ name: 'test' }] },
  matrix: { jobs: LEGS.map(leg => ({ name: 'test', leg })) },
  shards: { jobs: shards(2), hasFinish: true },
  'shards with start': { jobs: shards(3), hasStart: true, hasFinish: true },
  stages: { jobs: STAGES.map(name => stage(name, name)), hasStart: true, hasFinish: true, expect: STAGES },
  legs: { jobs: LEGS.map(leg => ({ name: 'test', leg, checkName: leg })), hasFinish: true, expect: LEGS },
  steps: { jobs: STAGES.map(name => stage('test', name)), isOneJob: true, hasStart: true, hasFinish: true },
  'steps with expect': {
    jobs: STAGES.map(name => stage('test', name)),
    isOneJob: true,
    hasFinish: true,
    expect: STAGES,
  },
}
