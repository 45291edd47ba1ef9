import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { findFiles } from '../../../src/lib/files/find-files.js'
import { folderWith } from '../../support/folder.js'

const root = folderWith([
  'a.xml',
  'out/b.xml',
  'out/c.txt',
  'out/old/d.xml',
  'app/[id]/e (1).xml',
  '.reports/f.xml',
  'node_modules/g.xml',
  '.git/h.xml',
])
const E = 'app/[id]/e (1).xml'

test.each([
  [['**/*.xml'], ['a.xml', E, 'out/b.xml', 'out/old/d.xml']],
  [['!**/old/**', 'out/**/*.xml'], ['out/b.xml']],
  [['out', '!out/old', '!**/*.txt'], ['out/b.xml']],
  [['./out/*.xml', 'out/b.xml'], ['out/b.xml']],
  [['out\\old\\*.xml'], ['out/old/d.xml']],
  [['out/*.{txt,json}'], ['out/c.txt']],
  [['*/old/'], ['out/old/d.xml']],
  [[E], [E]],
  [['app/[id]/*.xml'], [E]],
  [['**/.reports/*'], ['.reports/f.xml']],
  [['node_modules/*.xml'], ['node_modules/g.xml']],
  [['out/../*.xml'], ['a.xml']],
  [['missing/**', ''], []],
])('%j finds %j', async (globs, found) => {
  expect(await findFiles(globs, root)).toEqual(found.map(path => join(root, path)))
})

test.each(['.xml', '-out.xml', ''])('*%s finds the same files as the equivalent glob with brackets', async ending => {
  const folder = folderWith(['a.xml', '.xml', '.b.xml', 'c.XML', 'axml', 'd.xml.gz', '-out.xml', 'e-out.xml'])
  const bracketed = ending ? `*${ending.slice(0, -1)}[l]` : '?*'
  const found = await findFiles([`*${ending}`], folder)
  expect(found).toContain(join(folder, 'e-out.xml'))
  expect(found).toEqual(await findFiles([bracketed], folder))
})

test('a glob may be absolute or lead out of the working folder', async () => {
  const found = await findFiles([join(root, 'out/*.xml'), '../*.xml'], join(root, 'app'))
  expect(found).toEqual([join(root, 'a.xml'), join(root, 'out/b.xml')])
})

test('links are followed, loops end, and a file reached twice counts once', async () => {
  const folder = folderWith(['one/a.xml', 'two/b.xml'])
  symlinkSync('../two', join(folder, 'one/next'))
  symlinkSync('../one', join(folder, 'two/next'))
  symlinkSync('..', join(folder, 'one/up'))
  symlinkSync('gone', join(folder, 'one/broken.xml'))
  expect(await findFiles(['**/*.xml'], folder)).toEqual([join(folder, 'one/a.xml'), join(folder, 'two/b.xml')])
  expect(await findFiles(['one/**/b.xml'], folder)).toEqual([join(folder, 'one/next/b.xml')])
})
