import { loadRules } from '../../src/rules/load-rules.js'
import { mapTests } from '../../src/map/map-tests.js'
import { newTest } from '../../src/model/test.js'
import { folderWith } from './folder.js'

export const BUILD = {
  commit: '4f2a9c1d7e8b3a6f5c0d9e2b1a4c7f8e3d6b5a90',
  branch: 'feature/yen',
  pullRequest: 7,
  baseBranch: 'main',
  id: '812',
  attempt: 1,
  url: '',
  environment: '',
  workflow: 'CI',
  job: 'test',
  matrix: '',
  repositoryUrl: '',
  startedAt: '2026-03-04T10:00:00.000Z',
}

/** Loads the rules of a workspace that holds just these files; a plain string is railgate.yml. */
export async function rulesFrom(files, { path = undefined, prepare = workspace => workspace } = {}) {
  const workspace = folderWith(typeof files === 'string' ? { 'railgate.yml': files } : files)
  prepare(workspace)
  return loadRules({ path, cwd: workspace, workspace })
}

/** Maps tests that have passed unless they say otherwise; a plain string is a name. */
export function mapWith(rules, tests, job = {}) {
  const whole = tests.map(test =>
    newTest({ name: 'pays', status: 'passed', ...(typeof test === 'string' ? { name: test } : test) }),
  )
  return mapTests(whole, { rules, build: BUILD, env: {}, settings: {}, ...job })
}

export async function mappingsOf(files, tests, job = {}) {
  return mapWith(await rulesFrom(files), tests, job).tests.map(({ mapping }) => mapping)
}
