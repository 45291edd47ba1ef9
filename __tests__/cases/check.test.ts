import { expect, test } from '@jest/globals'
import { casesCheck } from '../../src/commands/cases/check.js'
import { folderWith } from '../support/folder.js'
import { railgate } from '../support/railgate.js'
import { project, run } from './importing.js'

test('a missing file is not reported as having no broken links', async () => {
  const { text, messages } = await run(casesCheck, await project(), {}, { files: 'nope.xml' })
  expect(messages).toEqual([expect.stringContaining('nope.xml')])
  expect(text).toMatch(/^Not all links could be checked/)
  expect(text).not.toContain('no broken link')
})

test('a readable file with valid ids has no broken links', async () => {
  const server = await project()
  server.seed(['Pays'])
  const { text } = await run(casesCheck, server, { 'tests.txt': 'a.py::test_C1_pays' }, { files: 'tests.txt' })
  expect(text).toBe('Checked 1 case id in 1 test, the rules and the mappings: no broken links.')
})

test.each([
  ['fail', 1],
  ['skip', 0],
])('with unmapped: %s, an unmapped test is exit code %d', async (mode, code) => {
  const { env } = await project()
  const cwd = folderWith({ 'tests.txt': 'a.py::test_pays', 'railgate.yml': `unmapped: ${mode}` })
  const ended = await railgate(['cases', 'check', 'tests.txt'], { cwd, env })
  expect([ended.code, ended.stderr.includes('1 test has no case')]).toEqual([code, code === 1])
  expect(ended.stdout).toContain('Unmapped tests (1)')
})

test('a mapping whose file is gone is named before any test has run', async () => {
  const server = await project()
  server.seed(['a'])
  const mappings = {
    'cypress/e2e/basket.cy.ts': { 'keeps a teapot': 'C1' },
    'cypress/e2e/gone.cy.ts': { 'keeps a mug': 'C1' },
    'test_gone.py::test_add': 'C1',
    'Node.js': { starts: 'C1' },
    'serves static/app.js': 'C1',
  }
  const files = {
    'railgate.yml': 'mappings: map.json',
    'map.json': JSON.stringify(mappings),
    'web/cypress/e2e/basket.cy.ts': '',
  }
  const { text, data } = await run(casesCheck, server, files, {})
  expect(data.unusedMappings.map(each => each.missingFile)).toEqual(['cypress/e2e/gone.cy.ts', 'test_gone.py'])
  expect(text).toContain('the file cypress/e2e/gone.cy.ts does not exist')
})
