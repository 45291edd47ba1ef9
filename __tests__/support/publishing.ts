import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeEach, jest } from '@jest/globals'
import { publish } from '../../src/publish/publish.js'
import { folderWith } from './folder.js'
import { type GitHubStandIn, TOKEN, startGitHub } from './github-stand-in.js'
import { SILENT } from './log.js'

const SCREENSHOTS = ['locked.png', 'pays in yen (failed).png', 'hostile.png']

/** Gives each test a workspace with the sample reports' screenshots, a GitHub stand-in, and a way to publish. */
export function usePublishing() {
  const scene = { github: {} as GitHubStandIn, scratch: '', workspace: '', publish: publishInStep }

  beforeEach(async () => {
    scene.github = await startGitHub()
    scene.scratch = folderWith(Object.fromEntries(SCREENSHOTS.map(name => [`shop/screenshots/${name}`, name])))
    scene.workspace = join(scene.scratch, 'shop')
  })

  afterEach(() => scene.github.close())

  async function publishInStep(report, { settings = {}, inWorkflow = true, ...options } = {}) {
    const { workspace } = scene
    const step = scene.github.step({ workspace, ...options })
    const annotations = []
    const runner = {
      annotate: annotation => annotations.push(annotation),
      appendSummary: async text => appendFileSync(step.env.GITHUB_STEP_SUMMARY, text),
    }
    const defaults = { output: 'railgate-report', comment: 'always', summary: true, timeout: 30, artifact: 'off' }
    const job = {
      cwd: workspace,
      workspace,
      env: step.env,
      log: SILENT,
      runner: inWorkflow ? runner : undefined,
      settings: { ...defaults, check: true, annotations: true, githubToken: TOKEN, ...settings },
      build: report.build,
    }
    // The toolkit's artifact client reads the process's own environment, and prints workflow commands.
    const before = process.env
    process.env = { ...before, ...step.env }
    const printing = jest.spyOn(process.stdout, 'write').mockReturnValue(true)
    const published = await publish(report, job).finally(() => {
      process.env = before
      printing.mockRestore()
    })
    return { ...published, annotations, summary: step.summary() }
  }

  return scene
}
