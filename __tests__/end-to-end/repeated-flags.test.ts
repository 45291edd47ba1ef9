import { expect, test } from '@jest/globals'
import { folderWith } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { railgate, testRail } from '../support/railgate.js'

const repeated = ({ stderr }) => stderr.match(/--[\w-]+(?= is repeated)/g) ?? []

test('insights reads every suite that is named', async () => {
  const sandbox = await testRail({ suiteMode: 3 })
  const runs = ['A', 'B', 'C'].map(name => {
    const suite_id = sandbox.call('add_suite/1', { name }).id
    const [case_id] = sandbox.seed([name], suite_id)
    const { id } = sandbox.call('add_run/1', { name, suite_id })
    sandbox.call(`add_results_for_cases/${id}`, { results: [{ case_id, status_id: 1 }] })
    return id
  })
  const ended = await railgate(['insights', '--suite', 'A', '--suite', 'B', '--json'], { env: sandbox.env })
  expect([ended.report.runs.map(({ id }) => id), repeated(ended)]).toEqual([runs.slice(0, 2), []])
})

test('the last value of a repeated flag wins, with a warning that shows no value', async () => {
  const line =
    'report --files a.xml --files b.xml --branch old --branch older --branch new --matrix x --matrix x --summary --no-summary --jira-token s3cret-1 --jira-token s3cret-2 --json'
  const ended = await railgate(line.split(' '), { cwd: folderWith({ 'a.xml': junit(['a']), 'b.xml': junit(['b']) }) })
  expect([ended.code, ended.report.build.branch, ended.report.totals.total]).toEqual([0, 'new', 2])
  expect(repeated(ended)).toEqual(['--branch', '--summary', '--jira-token'])
  expect(ended.stderr).not.toContain('s3cret')
})

test('a trcli line warns too', async () => {
  expect(repeated(await railgate('parse_junit --title a --title b -f a.xml'.split(' ')))).toEqual(['--title'])
})
