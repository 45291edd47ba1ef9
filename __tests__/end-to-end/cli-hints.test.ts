import { expect, test } from '@jest/globals'
import { folderWith } from '../support/folder.js'
import { junit } from '../support/junit.js'
import { railgate } from '../support/railgate.js'

test('the command says where the report is, but only when it wrote one', async () => {
  const cwd = folderWith({ 'results.xml': junit(['adds']) })
  const printed = async (...flags) => (await railgate(['results.xml', '--output', 'out', ...flags], { cwd })).stdout
  expect(await printed()).toMatch(/\nReport: out\/report.html\n$/)
  expect(await printed('--dry-run')).not.toContain('report.html')
})

test("the help names trcli's commands", async () => {
  expect((await railgate(['--help'])).stdout).toMatch(/trcli commands parse_junit, parse_robot and add_run/)
})
