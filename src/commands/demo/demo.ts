import { readFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { packageRoot } from '../../job/package.js'
import type { Runtime } from '../../job/runtime.js'
import type { RawSettings } from '../../job/settings.js'
import { groupBy } from '../../lib/collections.js'
import { type Sandbox, startSandbox } from '../../sandbox/sandbox.js'
import type { Named } from '../../testrail/api.js'
import { insights } from '../insights.js'
import { prepareJob } from '../prepare-job.js'
import { report } from '../report.js'
import { seedHistory } from './sample-history.js'

interface SampleCase {
  section: string
  title: string
  priority: string
  type: string
}

/** Runs `report` on the bundled example and `insights` on a sample history, in a sandbox that the caller must close. */
export async function demo(output: string, { cwd, log }: Runtime) {
  const example = join(packageRoot(), 'examples', 'demo')
  const sandbox = await startSandbox()
  try {
    seed(sandbox, JSON.parse(await readFile(join(example, 'cases.json'), 'utf8')) as SampleCase[])
    const given: RawSettings = {
      files: 'results/junit.xml',
      attachments: 'results/**/*.png',
      output: resolve(cwd, output),
      testrailUrl: sandbox.url,
      testrailUser: sandbox.user,
      testrailApiKey: sandbox.apiKey,
      branch: 'discount-codes',
      commit: '4f2c9e1b7a3d5086c1e4f7a9b2d8c6e0a5f3b719',
    }
    // The user's environment is not passed on, so that the demo cannot reach their TestRail or their pull request.
    const job = await prepareJob(given, { cwd: example, env: { GITHUB_WORKSPACE: example }, log })
    const reported = await report(job)
    seedHistory(sandbox)
    await insights(
      { ...job, settings: { ...job.settings, branch: 'main' }, log: { info() {}, progress() {} } },
      { sample: true },
    )
    return { job, report: reported, sandbox }
  } catch (error) {
    await sandbox.close()
    throw error
  }
}

function seed(sandbox: Sandbox, cases: SampleCase[]): void {
  const priorities = sandbox.call<Named[]>('get_priorities')
  const types = sandbox.call<Named[]>('get_case_types')
  const names = groupBy(cases, ({ section }) => section).keys()
  const sections = new Map(
    Array.from(names, name => [name, sandbox.call<Named>('add_section/1', { suite_id: 1, name }).id]),
  )
  for (const { section, title, priority, type } of cases) {
    sandbox.call(`add_case/${sections.get(section)}`, {
      title,
      priority_id: priorities.find(({ name }) => name === priority)?.id,
      type_id: types.find(({ name }) => name === type)?.id,
    })
  }
}
