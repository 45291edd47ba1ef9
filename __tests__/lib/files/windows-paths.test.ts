import { posix, win32 } from 'node:path'
import { expect, test } from '@jest/globals'
import { isInside, isSamePath, relativePath } from '../../../src/lib/files/workspace-path.js'
import { normalizePath } from '../../../src/lib/files/written-path.js'
import { Repository } from '../../../src/read/source/repository.js'

test.each([
  ['d:/A/shop/shots/a.png', true],
  ['D:\\a\\shop', true],
  ['D:\\a\\shop\\..shots', true],
  ['D:\\a\\shop-two\\a.png', false],
  ['D:\\a\\shop\\..\\a.png', false],
  ['C:\\a\\shop\\a.png', false],
  ['\\\\server\\share\\a\\shop\\a.png', false],
])('on Windows, %s is inside D:\\a\\shop: %s', (path, expected) => {
  expect(isInside('D:\\a\\shop', path, win32)).toBe(expected)
})

test('paths are case-sensitive, except on Windows', () => {
  expect(isSamePath('C:\\Shop\\', 'c:/shop', win32)).toBe(true)
  expect(isSamePath('/Shop', '/shop', posix)).toBe(false)
  expect(relativePath('C:\\Shop', 'c:\\shop\\Tests\\a.cs', win32)).toBe('Tests/a.cs')
})

test.each([
  ['C:\\shop\\100%25.png', 'C:/shop/100%25.png'],
  ['file:///C:/my%20shop/a.png', 'C:/my shop/a.png'],
  ['file:/C:/shop/a.png', 'C:/shop/a.png'],
  ['file://C:\\shop\\a.png', 'C:/shop/a.png'],
  ['FILE:///c%3A/shop/a.png', 'c:/shop/a.png'],
  ['file://localhost/home/a.png', '/home/a.png'],
  ['file:///home/100%.png', '/home/100%.png'],
  ['file://server/share/a.png', '//server/share/a.png'],
  ['\\\\?\\C:\\shop\\a.png', 'C:/shop/a.png'],
  ['\\\\?\\UNC\\server\\share\\a.png', '//server/share/a.png'],
])('%s is the path %s', (written, path) => {
  expect(normalizePath(written)).toBe(path)
})

test("a stack trace with the Windows workspace in a different letter case resolves to the repository's file", async () => {
  const repository = new Repository('D:\\Vendor\\vendor\\Shop')
  repository.files = async () => ['Tests/Cart.cs', 'Old/Tests/Cart.cs']
  expect(await repository.find('d:\\vendor\\vendor\\shop\\tests\\Cart.cs', 'Old/results.trx')).toBe('Tests/Cart.cs')
})
