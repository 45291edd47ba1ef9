import { expect, test } from '@jest/globals'
import { prepareJob } from '../../../src/commands/prepare-job.js'
import { LiveJob } from '../../../src/entry/live/live-job.js'
import { newTest } from '../../../src/model/test.js'
import { folderWith } from '../../support/folder.js'
import { startJira } from '../../support/jira.js'
import { SILENT } from '../../support/log.js'
import { testRail } from '../../support/railgate.js'

test("a live batch applies onTest, and links the failure's Jira issue", async () => {
  const [sandbox, jira] = [await testRail(), await startJira()]
  sandbox.seed(['pays'])
  const runtime = { cwd: folderWith({}), env: { ...sandbox.env, ...jira.env }, log: SILENT }
  const plugin = { onTest: test => ({ ...test, name: `${test.name} C1` }) }
  const live = new LiveJob(await prepareJob({ jiraProject: 'SHOP', branch: 'main' }, runtime, [plugin]))
  live.add(newTest({ name: 'pays', status: 'failed' }))
  while (!sandbox.results().length) await new Promise(resolve => setTimeout(resolve, 50))

  expect((await live.end()).tests).toMatchObject([{ name: 'pays C1' }])
  expect(sandbox.results()).toMatchObject([{ case_id: 1, defects: 'SHOP-1' }])
  expect(jira.issues).toHaveLength(1)
}, 20_000)
