import { mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { usePublishing } from '../support/publishing.js'
import { greenReport, hugeReport, redReport, reportOf, sampleBuild, sampleTest } from '../support/sample-report.js'

const scene = usePublishing()
const inFolder = (path = '') => join(scene.workspace, 'railgate-report', path)
const read = path => readFileSync(inFolder(path), 'utf8')
const local = { inWorkflow: false }
const withFiles = (...attachments) => reportOf([sampleTest({ status: 'failed', attachments })])
const embedded = (name, text) => ({ name, base64: btoa(text) })

describe('the output folder', () => {
  test('contains the report, the page, the summary and the screenshots; outside a workflow GitHub is not called', async () => {
    const { tests, problems } = await scene.publish(redReport(), local)
    expect(problems).toEqual([])
    expect(readdirSync(inFolder())).toEqual(['attachments', 'report.html', 'report.json', 'summary.md'])
    expect(JSON.parse(read('report.json'))).toEqual({ ...redReport(), tests })
    const [screenshot] = tests.find(each => each.name === 'pays in yen').attachments
    expect(screenshot.path).toBe('screenshots/pays in yen (failed).png')
    expect(read(screenshot.saved)).toBe('pays in yen (failed).png')
    expect(scene.github.requests).toEqual([])
  })

  test.each([0, 500, 1001])('report.json reads back with %i tests', async total => {
    await scene.publish(hugeReport(total, 0), local)
    expect(JSON.parse(read('report.json'))).toEqual(hugeReport(total, 0))
  })

  test('files with the same name are all kept, names are sanitised, and embedded bytes are removed', async () => {
    const names = ['a.png', 'a.png', '../../x: "y"?.png', '請'.repeat(300), '']
    const { tests } = await scene.publish(withFiles(...names.map((name, n) => embedded(name, `picture ${n}`))), local)
    expect(tests[0].attachments.map(({ saved }) => read(saved))).toEqual(names.map((_, n) => `picture ${n}`))
    expect(tests[0].attachments[2].saved).toMatch(/^attachments\/x-y-\w{12}\.png$/)
    expect(read('report.json') + JSON.stringify(tests)).not.toContain('base64')
  })

  test('a missing file is reported, and the others are still saved', async () => {
    const { tests, problems } = await scene.publish(
      withFiles({ name: 'gone.png', path: 'gone.png' }, embedded('b', 'b')),
      local,
    )
    expect(tests[0].attachments.map(each => Boolean(each.saved))).toEqual([false, true])
    expect(problems).toMatchObject([{ kind: 'delivery', message: expect.stringContaining('gone.png') }])
  })

  test('nothing is written through symbolic links inside it', async () => {
    const elsewhere = join(scene.scratch, 'elsewhere')
    for (const folder of [elsewhere, inFolder()]) mkdirSync(folder)
    writeFileSync(join(elsewhere, 'notes'), 'mine')
    symlinkSync(join(elsewhere, 'notes'), inFolder('report.json'))
    symlinkSync(elsewhere, inFolder('attachments'))
    await scene.publish(redReport(), local)
    expect(readdirSync(elsewhere)).toEqual(['notes'])
    expect(readFileSync(join(elsewhere, 'notes'), 'utf8')).toBe('mine')
    expect(JSON.parse(read('report.json')).verdict).toBe('failed')
  })

  test('a folder that is itself a link is rejected, and the comment is still posted', async () => {
    symlinkSync(scene.scratch, join(scene.workspace, 'railgate-report'))
    const { problems } = await scene.publish(redReport())
    expect(problems).toMatchObject([{ kind: 'delivery', message: expect.stringMatching(/symbolic link.*"output"/) }])
    expect(readdirSync(scene.scratch)).toEqual(['shop'])
    expect(scene.github.comments).toHaveLength(1)
  })

  test('a dry run writes the job summary and nothing else', async () => {
    const { summary, annotations } = await scene.publish(redReport(), {
      settings: { dryRun: true, artifact: undefined },
    })
    expect(summary).toContain('pays in yen')
    expect([readdirSync(scene.workspace), scene.github.requests, annotations]).toEqual([['screenshots'], [], []])
  })
})

describe('the artifact', () => {
  const settings = { artifact: undefined }

  test('contains only the files that were written, and is linked from the comment and the saved report', async () => {
    mkdirSync(inFolder())
    writeFileSync(inFolder('notes.txt'), 'mine')
    const { artifactUrl, tests } = await scene.publish(redReport({ artifactUrl: undefined }), { settings })
    const [{ name, files }] = scene.github.artifacts
    const copies = tests.flatMap(each => each.attachments.map(({ saved }) => saved))
    expect(name).toBe('railgate-report-test')
    expect([...files.keys()].sort()).toEqual([...copies, 'report.html', 'report.json', 'summary.md'].sort())
    expect(artifactUrl).toBe('https://github.localhost/example/shop/actions/runs/9001/artifacts/1')
    expect(scene.github.comments[0].body).toContain(artifactUrl)
    expect(JSON.parse(read('report.json')).artifactUrl).toBe(artifactUrl)
  })

  test('its name includes the matrix leg, and handles forbidden characters and a duplicate name', async () => {
    const report = greenReport({ build: sampleBuild({ matrix: 'node:20, a/b' }) })
    await scene.publish(report, { settings })
    expect((await scene.publish(report, { settings })).problems).toEqual([])
    const name = 'railgate-report-test (node-20, a-b)'
    expect(scene.github.artifacts.map(each => each.name)).toEqual([
      name,
      'railgate-page-test (node-20, a-b).html',
      expect.stringContaining(`${name}-`),
      expect.stringMatching(/^railgate-page-test \(node-20, a-b\)-\w+\.html$/),
    ])
  })

  test.each([
    ['a run step', { ACTIONS_RUNTIME_TOKEN: undefined }, []],
    ['Enterprise Server', { GITHUB_SERVER_URL: 'http://127.0.0.1' }, ['notice']],
  ])('%s uploads no artifact', async (_, env, levels) => {
    const { problems } = await scene.publish(greenReport(), { settings, env })
    expect(problems.map(problem => problem.level)).toEqual(levels)
    expect(scene.github.uploads).toEqual([])
  })
})
