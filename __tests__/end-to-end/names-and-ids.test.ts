import { expect, test } from '@jest/globals'
import { junit } from '../support/junit.js'
import { testRail } from '../support/railgate.js'

async function seeded() {
  const sandbox = await testRail()
  sandbox.seed(['Pays'])
  return Object.assign(sandbox, {
    pays: (...flags) => sandbox.report(junit(['C1 pays']), ['--timeout', '2', ...flags]),
  })
}
const messages = ({ report }) => report.problems.map(({ message }) => message).join('\n')

test('an active project or suite beats a completed one, and two active ones are an error', async () => {
  const sandbox = await seeded()
  const project = sandbox.call('add_project', { name: 'Webshop', suite_mode: 3 })
  const suites = [1, 2].map(() => sandbox.call(`add_suite/${project.id}`, { name: 'Web' }).id)
  const report = () => sandbox.report(junit(['pays']), ['--project=Webshop', '--suite=Web', '--unmapped=create'])
  expect(messages(await report())).toContain('"Webshop" (#1) and "Webshop" (#2)')
  sandbox.store.projects.get(1).is_completed = true
  expect(messages(await report())).toContain('"Web" (#2) and "Web" (#3)')
  sandbox.store.suites.get(suites[0]).is_completed = true
  expect((await report()).code).toBe(0)
  expect(sandbox.store.runs.all()).toMatchObject([{ suite_id: suites[1] }])
})

test('a sub-milestone is found or created by its path, and an ambiguous one costs no result', async () => {
  const sandbox = await seeded()
  for (const name of ['Release 4', 'Release 5'])
    sandbox.call('add_milestone/1', { name: 'Beta', parent_id: sandbox.call('add_milestone/1', { name }).id })
  const ambiguous = await sandbox.pays('--run=A', '--milestone=Beta')
  expect([ambiguous.code, ambiguous.report.testrail.status]).toEqual([2, 'uploaded'])
  expect(messages(ambiguous)).toContain('"Release 4 > Beta" (#2) and "Release 5 > Beta" (#4)')
  await sandbox.pays('--run=B', '--milestone=Release 5 > Beta')
  await sandbox.pays('--run=C', '--milestone=Release 5 > RC')
  expect(sandbox.store.runs.all().map(run => run.milestone_id)).toEqual([null, 4, 5])
  expect(sandbox.store.milestones.get(5)).toMatchObject({ name: 'RC', parent_id: 3 })
})

test('an id creates nothing, and a number that is both a name and an id is an error', async () => {
  const sandbox = await seeded()
  for (const flag of ['--milestone=99', '--milestone=M99', '--suite=S99'])
    expect(messages(await sandbox.pays(flag, '--unmapped=create'))).toContain('An id never creates')
  expect([sandbox.store.milestones.size, sandbox.store.suites.size]).toEqual([0, 1])

  await sandbox.pays('--run=A', '--milestone="2"')
  await sandbox.pays('--run=B', '--milestone={{buildId}}', '--build-id=1')
  expect(sandbox.store.milestones.all().map(({ name }) => name)).toEqual(['2', '1'])
  expect(messages(await sandbox.pays('--run=C', '--milestone=2'))).toContain('"2" (#1) and "1" (#2)')
  await sandbox.pays('--run=D', '--milestone=#2')
  expect(sandbox.store.runs.all().at(-1).milestone_id).toBe(2)
})

test.each(['run', 'plan'])('two open %ss that people gave one name are an error', async noun => {
  const sandbox = await seeded()
  for (let time = 0; time < 2; time++) sandbox.call(`add_${noun}/1`, { suite_id: 1, name: 'Release' })
  expect(messages(await sandbox.pays(`--${noun}=Release`))).toMatch(`"Release" (#1) and "Release" (#2). Set ${noun}-id`)
  expect(sandbox.store.results.size).toBe(0)
})

test.each(['run', 'plan'])('a new milestone for an existing %s is a warning', async noun => {
  const sandbox = await seeded()
  const report = (...flags) => sandbox.pays(`--${noun}=Nightly`, ...flags)
  await report('--milestone=1.0')
  expect(messages(await report('--milestone=1.0'))).not.toContain('milestone')
  for (const flags of [[], ['--dry-run', '--json']])
    expect(messages(await report('--milestone=2.0', ...flags))).toMatch(/"2.0" was not applied.*milestone "1.0"/)
  expect(sandbox.store.milestones.size).toBe(1)
})

test("a changed testSuite keeps the test's case, and says so", async () => {
  const sandbox = await testRail()
  const report = suite =>
    sandbox.report(
      {
        'results.xml': junit(['pays']),
        'railgate.yml': `unmapped: create\nrules: { always: { testSuite: ${suite} } }`,
      },
      ['--build-id', suite],
    )
  await report('Web')
  expect(messages(await report('API'))).toContain('matches C1 in "Web"')
  expect([sandbox.store.cases.size, sandbox.results().map(result => result.case_id)]).toEqual([1, [1, 1]])
})
