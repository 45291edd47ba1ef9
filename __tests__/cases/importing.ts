import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@jest/globals'
import { casesExport } from '../../src/commands/cases/export.js'
import { casesImport } from '../../src/commands/cases/import.js'
import { prepareJob } from '../../src/commands/prepare-job.js'
import { folderWith } from '../support/folder.js'
import { SILENT } from '../support/log.js'
import { testRail } from '../support/railgate.js'

export const project = (options = {}) =>
  testRail({
    caseFields: [
      { name: 'due', label: 'Due', type: 'date' },
      { name: 'browsers', label: 'Browsers', type: 'multiSelect', items: ['Chrome', 'Firefox', 'Safari, iOS'] },
      { name: 'reviewed', label: 'Reviewed', type: 'checkbox' },
      { name: 'owner', label: 'Owner', type: 'user' },
    ],
    ...options,
  })

export async function run(command, { env }, files, given) {
  const cwd = folderWith(files)
  const answer = await command(await prepareJob(given, { cwd, env, log: SILENT }))
  const messages = answer.problems.filter(({ level }) => level !== 'notice').map(({ message }) => message)
  return { ...answer, messages, saved: () => readFileSync(join(cwd, answer.data.file), 'utf8') }
}

export const importing = (server, files, given = {}) =>
  run(casesImport, server, files, { files: Object.keys(files)[0], ...given })
export const exported = async (server, file) => (await run(casesExport, server, {}, { files: file })).saved()

/** The visible content of a suite, in order and without ids. */
export function treeOf(server) {
  const seen = /^(title|section|priority|type|estimate|refs|labels|milestone_id|template_id|custom_.*)$/
  return server.call('get_sections/1&suite_id=1').sections.map(({ id, name, depth, description }) => ({
    name,
    depth,
    description,
    cases: server
      .cases()
      .filter(({ section_id }) => section_id === id)
      .map(row => ({ ...row, labels: row.labels?.map(({ title }) => title) }))
      .map(row => Object.fromEntries(Object.entries(row).filter(([key]) => seen.test(key)))),
  }))
}

export async function expectNoWrite(server, files) {
  const before = server.writes().length
  expect((await importing(server, files)).verdict).toBe('passed')
  expect(server.writes().slice(before)).toEqual([])
}
