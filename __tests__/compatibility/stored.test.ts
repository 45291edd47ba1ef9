import { describe, expect, test } from '@jest/globals'
import { startJira } from '../support/jira.js'
import { junit } from '../support/junit.js'
import { gitHub, testRail } from '../support/railgate.js'
import { casesByFile, keysOf, outcomeOf, releases, replay, runStep } from './samples.js'

const rows = (table, ...keys) => table.all().map(row => keys.map(key => row[key]))
const postedResults = sandbox => sandbox.results().filter(result => result.status_id)
const casesInRun = sandbox => [...sandbox.store.runs.get(1).tests.values()].map(test => test.case_id).sort()
const caseWrites = sandbox =>
  sandbox.writes().filter(method => /case|section|suite/.test(method) && !/result/.test(method))
const byName = (report, name) => report.tests.find(test => test.name === name)

/** What a person sees in TestRail, without the texts that Railgate words. */
const contents = sandbox => ({
  cases: sandbox.cases().map(row => [row.id, row.section, row.title, row.priority, row.type, row.custom_automation_id]),
  milestones: rows(sandbox.store.milestones, 'name'),
  plans: rows(sandbox.store.plans, 'name'),
  runs: rows(sandbox.store.runs, 'name', 'config_ids'),
  results: postedResults(sandbox)
    .map(result => [result.run_id, result.case_id, result.status_id, result.defects, result.attachment_ids.length])
    .sort(),
})

/** Replays the release's first steps, and has today's code do the last `count`. */
async function continueSample(sample, count = 1) {
  const sandbox = await replay(sample, sample.steps.slice(0, -count))
  const github = await gitHub()
  let ended
  for (const step of sample.steps.slice(-count)) ended = await runStep(step, { sandbox, github })
  return { sandbox, ended, last: sample.steps.at(-1) }
}

function expectSameOutcome(ended, step, { repeated = false } = {}) {
  expect(outcomeOf(ended)).toMatchObject(step.outcome)
  // A job that is repeated creates no case.
  const keys = [...keysOf(ended.report), ...(repeated ? ['tests.newCase'] : [])]
  expect(step.reportKeys.filter(key => !keys.includes(key))).toEqual([])
}

describe.each(releases())('what $version stored', ({ sample, files }) => {
  describe('fingerprints, default run names and signatures', () => {
    test.each(['gitlab', 'local', 'configuration'])('%s: the same job adds nothing', async name => {
      const sandbox = await replay(sample(name))
      const [step] = sample(name).steps
      const before = contents(sandbox)
      expectSameOutcome(await runStep(step, { sandbox }), step, { repeated: true })
      expect(before.results.length).toBeGreaterThan(0)
      expect(contents(sandbox)).toEqual(before)
    })

    test('another build does add its results', async () => {
      const sandbox = await replay(sample('gitlab'))
      const [step] = sample('gitlab').steps
      const before = postedResults(sandbox).length
      await runStep({ ...step, env: { ...step.env, CI_PIPELINE_ID: '311' } }, { sandbox })
      expect(postedResults(sandbox)).toHaveLength(2 * before)
    })

    test.each(['github-pull-request', 'github-matrix-leg'])(
      '%s: the same job adds nothing, updates the comment, and keeps the names of its check and artifact',
      async name => {
        const [sandbox, github] = [await replay(sample(name)), await gitHub()]
        const [step] = sample(name).steps
        const [comment] = step.github.comments
        github.comments.push({ ...comment, body: `${comment.body}\n\nOut of date` })
        const before = contents(sandbox)

        const ended = await runStep(step, { sandbox, github })
        expectSameOutcome(ended, step, { repeated: true })
        expect(contents(sandbox)).toEqual(before)
        expect(github.comments).toEqual([{ ...comment, body: expect.not.stringContaining('Out of date') }])
        expect(github.checks.map(check => check.name)).toEqual(step.github.checks)
        expect(github.artifacts.map(artifact => artifact.name)).toEqual(expect.arrayContaining(step.github.artifacts))
        expect(Object.keys(ended.outputs)).toEqual(expect.arrayContaining(step.github.outputs))
      },
    )
  })

  describe('report.json', () => {
    const send = name => ({ args: ['report', 'railgate-report/report.json'], files: files(name) })

    test('is sent later under its own build, with its screenshot, and only once', async () => {
      const sandbox = await testRail()
      const step = send('report-not-sent')
      const [{ files: workspace, outcome }] = sample('report-not-sent').steps
      step.files['railgate.yml'] = workspace['railgate.yml']
      const { report } = await runStep(step, { sandbox })
      const saved = JSON.parse(step.files['railgate-report/report.json'])
      expect(report.build).toMatchObject({ commit: saved.build.commit, branch: 'main', id: '7' })
      expect(report.totals).toMatchObject({ ...outcome.totals, unmapped: 0 })
      expect(rows(sandbox.store.runs, 'name')).toEqual([['Sent later']])
      expect(sandbox.store.attachments.where(file => file.result_id)).toHaveLength(1)
      expect(
        sandbox
          .cases()
          .map(row => row.title)
          .sort(),
      ).toEqual(outcome.tests.map(test => test.name))

      const sent = contents(sandbox)
      await runStep(step, { sandbox })
      expect(contents(sandbox)).toEqual(sent)
    })

    test('adds nothing where the release has sent it', async () => {
      const sandbox = await replay(sample('github-pull-request'))
      const before = contents(sandbox)
      const { report } = await runStep(send('github-pull-request'), { sandbox })
      expect(report.testrail.runs).toMatchObject([{ id: 1 }])
      expect(contents(sandbox)).toEqual(before)
    })

    test('is a baseline', async () => {
      const { report } = await runStep({
        args: ['report', 'results.xml', '--baseline', 'railgate-report/report.json', '--output', 'today', '--json'],
        files: { ...files('github-pull-request'), 'results.xml': junit(['pays', { name: 'sorts', failure: 'no' }]) },
      })
      expect(report.baseline.totals.total).toBe(4)
      expect([byName(report, 'pays').change, byName(report, 'sorts').change]).toEqual(['fixed', 'new'])
    })
  })

  describe('shards and stages', () => {
    describe.each(['shards', 'shards-in-plan', 'stages'])('%s', name => {
      test.each([
        ["the release's jobs", 1],
        ["a job of the release's and one of today's", 2],
      ])('finish combines %s, and prunes the run', async (_, count) => {
        const { sandbox, ended, last } = await continueSample(sample(name), count)
        expectSameOutcome(ended, last)
        expect(ended.report.tests).toHaveLength(6)
        expect(casesInRun(sandbox)).not.toContain(5)
        expect(casesInRun(sandbox)).toEqual(casesInRun(await replay(sample(name))))
      })
    })

    test("finish notices that the release's second shard is missing, and does not prune", async () => {
      const { steps } = sample('shards-in-plan')
      const sandbox = await replay(sample('shards-in-plan'), steps.slice(0, 2))
      const { report } = await runStep({ ...steps.at(-1), files: {} }, { sandbox })
      expect(report).toMatchObject({ verdict: 'failed', totals: { total: 4 } })
      expect(casesInRun(sandbox)).toContain(5)
    })

    test('finish does not prune a run whose cases were chosen', async () => {
      const { sandbox, ended, last } = await continueSample(sample('chosen-cases'))
      expectSameOutcome(ended, last)
      expect(casesInRun(sandbox)).toEqual([1, 2, 3, 4, 5])
    })
  })

  describe('history', () => {
    test.each(['history-in-runs', 'history-in-plans'])('%s gives the baseline and the flaky counts', async name => {
      const { ended, last } = await continueSample(sample(name))
      expectSameOutcome(ended, last)
      expect(byName(ended.report, 'sorts')).toMatchObject({ change: 'new', flips: { failed: 1, flaky: 1, of: 3 } })
      expect(byName(ended.report, 'pays').change).toBe('still-failing')
      expect(byName(ended.report, 'lists').change).toBe('fixed')
    })

    test("the release's builds and today's form one history", async () => {
      const { ended, last } = await continueSample(sample('history-in-runs'), 2)
      expectSameOutcome(ended, last)
    })

    test("a run is a baseline by its id, with what its results' footers say", async () => {
      const { ended, last } = await continueSample(sample('footers'))
      expectSameOutcome(ended, last)
      expect(byName(ended.report, 'C1 pays').change).toBe('fixed')
    })

    test('finish does not count a failure that the release marked as known', async () => {
      const { ended, last } = await continueSample(sample('marked-failure'))
      // Its only test is that failure, so no test passed. That is now a warning.
      const gates = [...last.outcome.gates, { measure: 'nothing-judged', verdict: 'failed' }]
      expectSameOutcome(ended, { ...last, outcome: { ...last.outcome, gates, verdict: 'warned' } })
      expect(ended).toMatchObject({ code: 0, report: { totals: { failed: 1 } } })
    })

    test.each([
      ['reads which tests failed on a shared case', -1],
      ['does not mark a known failure again', undefined],
    ])('analyze %s', async (_, end) => {
      const { steps } = sample('shared-case')
      const sandbox = await replay(sample('shared-case'), steps.slice(0, end))
      expect((await runStep(steps.at(-1), { sandbox })).code).toBe(0)
      const marks = postedResults(sandbox).filter(result => result.defects)
      expect(marks).toMatchObject([{ case_id: 1, defects: 'SHOP-12' }])
    })
  })

  describe('automation ids', () => {
    /** As a person might, so that nothing but its automation id can find a case. */
    const renameCases = sandbox =>
      sandbox.cases().forEach(({ id }) => sandbox.call(`update_case/${id}`, { title: `Case ${id}` }))

    test('the tests of every result format find their cases', async () => {
      const sandbox = await replay(sample('automation-ids'))
      const step = sample('automation-ids').steps.at(-1)
      renameCases(sandbox)
      const { report } = await runStep(step, { sandbox })
      expect(casesByFile(report)).toMatchObject(step.cases)
      expect(caseWrites(sandbox)).toEqual([])
    })

    test('cases sync finds its cases and sections', async () => {
      const { steps } = sample('cases-sync')
      const sandbox = await replay(sample('cases-sync'), steps.slice(0, 1))
      const before = contents(sandbox)
      expect((await runStep(steps[0], { sandbox })).code).toBe(0)
      expect(caseWrites(sandbox)).toEqual([])
      expect(contents(sandbox)).toEqual(before)
    })

    test('cases sync knows which file keeps a section, and archives the case that left it', async () => {
      const { sandbox } = await continueSample(sample('cases-sync'))
      expect(sandbox.cases().filter(row => row.section === 'Archive')).toMatchObject([{ title: 'Pays in cash' }])
      expect(contents(sandbox)).toEqual(contents(await replay(sample('cases-sync'))))
    })
  })

  test("Jira's issues are found by their labels: one stays open, one is closed, and none is opened", async () => {
    const [first, second] = sample('jira').steps
    const [sandbox, jira] = [await replay(sample('jira'), [first]), await startJira()]
    for (const issue of first.issues) jira.add({ ...issue, summary: 'Renamed', description: '' })
    await runStep(second, { sandbox, jira })
    const states = issues => issues.map(({ key, closed }) => [key, Boolean(closed)])
    expect(states(jira.issues)).toEqual(states(second.issues))
    expect(jira.issues.filter(issue => issue.closed)).toHaveLength(1)
    expect(contents(sandbox)).toEqual(contents(await replay(sample('jira'))))
  })

  describe.each(['cases.csv', 'cases.xml'])('the export %s', file => {
    const importInto = sandbox => runStep({ args: ['cases', 'import', file], files: files('exports') }, { sandbox })
    const FIELDS = [
      'title',
      'priority',
      'refs',
      'estimate',
      'custom_automation_id',
      'custom_preconds',
      'custom_steps_separated',
    ]
    const catalog = sandbox => ({
      sections: rows(sandbox.store.sections, 'name', 'parent_id', 'description'),
      cases: sandbox
        .cases()
        .map(row => [row.section_id, ...FIELDS.map(field => row[field])])
        .sort(),
    })

    test('restores its suite, with both sections of one name', async () => {
      const sandbox = await testRail()
      expect((await importInto(sandbox)).code).toBe(0)
      expect(catalog(sandbox)).toEqual(catalog(await replay(sample('exports'))))
    })

    test('changes nothing in the suite that it came from', async () => {
      const sandbox = await replay(sample('exports'))
      expect((await importInto(sandbox)).code).toBe(0)
      expect(sandbox.writes()).toEqual([])
    })
  })

  test.each(['rules-yaml', 'rules-json'])('%s gives the same cases, results and verdict', async name => {
    const { sandbox, ended, last } = await continueSample(sample(name))
    expectSameOutcome(ended, last)
    expect(contents(sandbox)).toEqual(contents(await replay(sample(name))))
  })
})
