import { expect, test } from '@jest/globals'
import { digestOfInputs } from '../../scripts/dist-digest.js'
import ensureFreshDist from '../../scripts/jest-fresh-dist.js'
import { folderWith } from '../support/folder.js'

const SOURCES = { 'src/a/b.ts': 'one\ntwo\n', 'package-lock.json': '{}', 'scripts/bundle.js': '' }

function checkInCi(changes) {
  const digest = digestOfInputs(folderWith(SOURCES))
  const rootDir = folderWith({ ...SOURCES, 'dist/inputs.sha256': `${digest}\n`, ...changes })
  return () => ensureFreshDist({ ci: true, rootDir })
}

test.each([
  ['a source changes', { 'src/a/b.ts': 'one\n' }],
  ['a source is added', { 'src/c.ts': '' }],
  ['the lock file changes', { 'package-lock.json': '[]' }],
  ['the build script changes', { 'scripts/bundle.js': '1' }],
])('dist/ is stale when %s', (_, changes) => {
  expect(checkInCi(changes)).toThrow('Run `npm run bundle`')
})

test('dist/ is stale without a digest', () => {
  expect(() => ensureFreshDist({ ci: true, rootDir: folderWith(SOURCES) })).toThrow('Run `npm run bundle`')
})

test.each([
  ['line endings change', { 'src/a/b.ts': 'one\r\ntwo\r\n' }],
  ['a test or a page is added', { '__tests__/a.test.ts': '', 'docs/a.md': '' }],
])('dist/ stays fresh when %s', (_, changes) => {
  expect(checkInCi(changes)).not.toThrow()
})
