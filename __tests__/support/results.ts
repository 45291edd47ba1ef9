import { readFileSync } from 'node:fs'
import { NO_RULES } from '../../src/model/rules.js'
import { readResults } from '../../src/read/read-results.js'
import { folderWith } from './folder.js'
import { SILENT } from './log.js'

export const fixture = name => readFileSync(new URL(`../read/fixtures/${name}.xml`, import.meta.url), 'utf8')

export const suiteOf = testcases => `<testsuite name="Cart">${testcases}</testsuite>`

export function readFolder(cwd, settings = {}, rules = NO_RULES) {
  return readResults({
    cwd,
    workspace: cwd,
    log: SILENT,
    rules,
    settings: { files: ['**'], output: 'railgate-report', ...settings },
  })
}

export const readFiles = (files, settings) => readFolder(folderWith(files), settings)

export const testsIn = async (xml, settings) => (await readFiles({ 'results.xml': xml }, settings)).tests
