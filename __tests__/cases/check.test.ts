import { expect, test } from '@jest/globals'
import { casesCheck } from '../../src/commands/cases/check.js'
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
