import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { exitCodeOf } from '../../src/commands/exit-code.js'
import { explain } from '../../src/commands/explain/explain.js'
import { prepareJob } from '../../src/commands/prepare-job.js'
import { folderWith } from '../support/folder.js'
import { junit, numbered } from '../support/junit.js'
import { SILENT } from '../support/log.js'
import { PNG, ROOT, testRail } from '../support/railgate.js'

const RULES = `rules:
  name ~ pays: { priority: High }
  name ~ draft: { ignore: true }
  name ~ shaky: { quarantine: true }
statuses:
  name ~ euros: Blocked
gates:
  - { priority: Critical, maxFailures: 0 }
  - { priority: Low, minPassRate: 90 }
`
const FILES = {
  'railgate.yml': RULES,
  'shots/pays in yen.png': PNG,
  'junit.xml': junit([
    { name: 'pays in yen', failure: 'declined' },
    { name: 'pays in euros', failure: 'declined' },
    { name: 'shaky search', failure: 'timeout' },
    { name: 'logs out', failure: 'still in' },
    'C1 lists @low',
    'a draft',
  ]),
}

async function explained(wanted, { env = {}, files = FILES, ...given } = {}) {
  const cwd = folderWith(files)
  const settings = { files: 'junit.xml', attachments: 'shots/*', test: wanted, ...given }
  const job = await prepareJob(settings, { cwd, env, log: SILENT })
  const answer = await explain(job)
  return { ...answer, cwd, fate: answer.data.tests[0]?.fate, code: exitCodeOf(answer, job.settings) }
}

test('the example in the manual is what it prints, and nothing is written', async () => {
  const sandbox = await testRail()
  sandbox.seed([{ title: 'pays in yen', section: 'Money', priority: 'Critical' }])
  const files = { ...FILES, 'junit.xml': junit([{ name: 'pays in yen', failure: 'declined' }]) }
  const before = sandbox.writes()
  const { text, code, cwd } = await explained('in yen', { env: sandbox.env, files, unmapped: 'create' })
  expect(readFileSync(join(ROOT, 'docs/mapping.md'), 'utf8')).toContain(`'in yen'\n${text}\n\`\`\``)
  expect([code, sandbox.writes()]).toEqual([0, before])
  expect(readdirSync(cwd).sort()).toEqual(['junit.xml', 'railgate.yml', 'shots'])
})

test('a failure whose case cannot be read counts in every gate, whatever the default priority', async () => {
  const rules = 'rules: { defaults: { priority: Medium } }\ngates: [{ priority: Low, maxFailures: 0 }]'
  const env = { TESTRAIL_URL: (await testRail()).url }
  const { text, fate } = await explained('logs out', { env, files: { ...FILES, 'railgate.yml': rules } })
  expect(text).toContain(
    'unknown: its case could not be read from TestRail, so its failure counts in the gates of every priority ("Medium" from',
  )
  expect(text).toContain('counted by "Low failures" (level fail): failed')
  expect(fate.blocking).toBe(true)
})

test('a gate that only warns is described as in the report', async () => {
  const files = { ...FILES, 'railgate.yml': 'gates: [{ maxFailures: 0, level: warn }]' }
  expect((await explained('logs out', { files })).text).toContain('(level warn): warned')
})

test('it explains each way that a case is found', async () => {
  const { env, seed } = await testRail()
  seed(['lists', { title: 'Other', custom_automation_id: 'Shop.logs out' }, 'pays in yen'])
  const caseOf = async (name, unmapped?) => (await explained(name, { env, unmapped })).fate.case
  expect(await caseOf('lists')).toMatchObject({ ids: [1], why: 'named by its name' })
  expect(await caseOf('c2')).toMatchObject({ ids: [2], why: 'found by its automation id', title: 'logs out' })
  expect(await caseOf('yen')).toMatchObject({ ids: [3], why: 'found by its section and title' })
  expect((await caseOf('euros')).why).toContain('is unmapped')
  expect((await caseOf('euros', 'bucket')).why).toContain('catch-all')
})

test("a new case's priority and status are traced to their lines", async () => {
  const { env } = await testRail()
  const { fate } = await explained('euros', { env, unmapped: 'create' })
  expect(fate.case.why).toContain('a new one would be created')
  expect(fate.priority).toEqual({ name: 'High', why: 'from the rule "name ~ pays" (railgate.yml:2)' })
  expect(fate.posts).toEqual({ status: 'Blocked', why: 'set by the status rule "name ~ euros" (railgate.yml:6)' })
})

test('with TestRail off, it says what counts a test and what does not', async () => {
  const { fate } = await explained('logs out')
  expect(fate.priority.why).toContain('counts as the highest')
  expect(fate.gates.map(({ leftOut }) => leftOut)).toEqual([undefined, "The test's priority is unknown."])
  expect((await explained('lists')).fate.priority).toEqual({ name: 'Low', why: 'from its tag "low"' })
  expect((await explained('shaky')).text).toMatch(/No gate counts it.\n.*quarantined/)
  expect((await explained('draft')).text).toMatch(/railgate.yml:3 {2}name ~ draft\n {2}Ignored/)
})

test('no match is bad input, with the nearest name first', async () => {
  const { code, problems } = await explained('shakey')
  expect(code).toBe(2)
  expect(problems.at(-1).message).toContain('Closest matches: "shaky search"')
})

test('many matches are cut, and the whole name comes first', async () => {
  const files = { 'junit.xml': junit([...numbered(30, n => `adds ${n}`), 'adds']) }
  const { data, text } = await explained('ADDS', { files })
  expect([data.matches, data.tests.length, data.tests[0].name]).toEqual([31, 20, 'Shop › adds'])
  expect(text).toContain('… and 11 more tests.')
})

test('without a name it shows the flag, and without results it does not blame the name', async () => {
  await expect(explained(undefined)).rejects.toThrow("--test 'pays in yen'")
  const { code, problems } = await explained('yen', { files: { 'railgate.yml': RULES } })
  expect(code).toBe(2)
  expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('No file matches "junit.xml"')])
})
