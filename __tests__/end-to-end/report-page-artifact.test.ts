import { expect, test } from '@jest/globals'
import { junit } from '../support/junit.js'
import { gitHub, PNG } from '../support/railgate.js'

const inside = '<system-out>[[ATTACHMENT|page.png]]\n[[ATTACHMENT|video.webm]]</system-out>'
const FILES = { 'results.xml': junit([{ name: 'pays', failure: 'no', inside }]), 'page.png': PNG, 'video.webm': 'film' }
const urlOf = id => `https://github.localhost/example/shop/actions/runs/9001/artifacts/${id}`
const namesIn = github => github.artifacts.map(({ name }) => name)

test('"Full report" is the page itself, with its screenshots, beside the archive', async () => {
  const github = await gitHub()
  const { report } = await github.action(FILES)
  expect(github.uploads.map(({ name, type }) => [name, type])).toEqual([
    ['railgate-report-test', 'application/zip'],
    ['railgate-page-test.html', 'text/html'],
  ])
  expect(report).toMatchObject({ artifactUrl: urlOf(1), pageUrl: urlOf(2) })
  expect(github.comments[0].body).toContain(`[Full report](${urlOf(2)}) · [Download](${urlOf(1)})`)
  const page = github.artifacts[1].zip.toString()
  expect(page).toContain(`data:image/png;base64,${PNG.toString('base64')}`)
  expect(page).toContain(`<a href="${urlOf(1)}">video.webm</a>`)
})

test.each([
  [0, 'railgate-page-test.html', 'the artifact'],
  [1, 'railgate-report-test', "the report's page"],
])('if upload %i fails, the link leads to %s', async (after, name, failed) => {
  const github = await gitHub()
  github.inject({ on: /CreateArtifact/, kind: 'refusal', after })
  const { report } = await github.action(FILES)
  expect(namesIn(github)).toEqual([name])
  expect(github.comments[0].body).toContain(`[Full report](${urlOf(1)})</sub>`)
  expect(report.problems.map(({ message }) => message).join()).toContain(`Could not publish ${failed}`)
})

test('a re-run links to its own page, even with a long name', async () => {
  const github = await gitHub()
  const inputs = { artifact: '結果'.repeat(90) }
  await github.action(FILES, { inputs })
  await github.action(FILES, { inputs, env: { GITHUB_RUN_ATTEMPT: '2' } })
  expect(new Set(namesIn(github)).size).toBe(4)
  expect(github.comments[0].body).toContain(`[Full report](${urlOf(4)})`)
})

test('from-artifacts does not download the page', async () => {
  const github = await gitHub()
  await github.action(junit(['pays']), { inputs: { artifact: 'unit' } })
  const inputs = { files: '', artifact: 'off', 'from-artifacts': '*' }
  const { report } = await github.action({}, { inputs, env: { GITHUB_JOB: 'merge' } })
  expect(namesIn(github)).toEqual(['unit', 'railgate-page-unit.html'])
  expect([report.totals.total, report.problems.filter(({ level }) => level !== 'notice')]).toEqual([1, []])
  expect(github.requests).not.toContain('GET /blob/artifacts/2')
})
