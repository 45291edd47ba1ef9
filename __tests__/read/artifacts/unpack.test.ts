import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { fullQuota, unpack } from '../../../src/read/artifacts/unpack.js'
import { folderWith } from '../../support/folder.js'
import { zipOf } from '../../support/github/artifacts.js'

function unpacking(zip, quota = {}) {
  const root = folderWith({ zip })
  return { root, done: unpack(join(root, 'zip'), join(root, 'out'), { ...fullQuota(), ...quota }) }
}

test('files are unpacked, and links are skipped', async () => {
  const { done } = unpacking(await zipOf({ 'a/é.xml': 'x', 'b\\c.xml': '', link: { link: 'a' } }))
  expect(await done).toEqual(['a/é.xml', 'b/c.xml'])
})

test.each([
  [{ '../a.xml': 'x' }, {}],
  [{ 'a\\..\\..\\a.xml': 'x' }, {}],
  [{ 'a.xml': 'x'.repeat(11) }, { bytes: 10 }],
  [{ 'a.xml': '', 'b.xml': '' }, { files: 1 }],
])('nothing of %j is written within %j', async (files, quota) => {
  const { root, done } = unpacking(await zipOf(files), quota)
  await expect(done).rejects.toThrow('cannot be unpacked')
  expect(readdirSync(root)).toEqual(['zip'])
})

test('an entry is not written beyond the size that it states', async () => {
  const zip = await zipOf({ 'a.xml': 'x'.repeat(5_000_000) })
  zip.writeUInt32LE(10, zip.lastIndexOf('PK\x01\x02') + 24)
  const { root, done } = unpacking(zip)
  await expect(done).rejects.toThrow('cannot be unpacked')
  expect(statSync(join(root, 'out/a.xml'), { throwIfNoEntry: false })?.size ?? 0).toBeLessThan(1_000_000)
})
