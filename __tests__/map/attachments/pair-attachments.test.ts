import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { readAttachment } from '../../../src/read/read-attachment.js'
import { withDistinctNames } from '../../../src/map/attachments/distinct-names.js'
import { pairAttachments } from '../../../src/map/attachments/pair-attachments.js'
import { newTest } from '../../../src/model/test.js'

let root, workspace

beforeEach(() => {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'railgate-')))
  workspace = join(root, 'shop')
  mkdirSync(join(workspace, 'e2e'), { recursive: true })
})
afterEach(() => rmSync(root, { recursive: true }))

function write(...paths) {
  for (const path of paths) {
    mkdirSync(dirname(join(workspace, path)), { recursive: true })
    writeFileSync(join(workspace, path), `bytes of ${path}`)
  }
}

const pair = (tests, attachments) =>
  pairAttachments(tests, { workspace, cwd: join(workspace, 'e2e'), settings: { attachments } })
const pathsOf = ({ attachments }) => attachments.map(({ path }) => path)

async function named(...paths) {
  const attachments = paths.map(path => ({ name: path, path }))
  const pays = newTest({ name: 'pays', status: 'passed', resultFile: 'reports/junit.xml', attachments })
  const problems = await pair([pays])
  return { kept: pathsOf(pays), warnings: problems.map(({ message }) => message) }
}

describe('files that a result names', () => {
  test("are found from the result file's folder, the working directory and the workspace, each once", async () => {
    write('reports/a.png', 'a.png', 'e2e/b.png', 'shots/c d.png')
    const url = pathToFileURL(join(workspace, 'shots/c d.png')).href
    expect(await named('a.png', 'b.png', 'shots\\c d.png', '../shots/c d.png', url)).toEqual({
      kept: ['reports/a.png', 'e2e/b.png', 'shots/c d.png'],
      warnings: [],
    })
  })

  test.each(['/app/e2e/shots/a.png', '/app/shots/a.png', 'D:\\a\\shop\\shots\\a.png'])(
    '%s is found by its ending',
    async path => {
      write('e2e/shots/a.png')
      expect((await named(path)).kept).toEqual(['e2e/shots/a.png'])
    },
  )

  test('a path suffix that matches two files, or only a bare name, finds none', async () => {
    write('e2e/shots/a.png', 'shots/a.png', 'b.png')
    const { kept, warnings } = await named('/app/shots/a.png', '/app/other-test/b.png')
    expect(kept).toEqual([])
    expect(warnings).toEqual([expect.stringContaining('outside'), expect.stringContaining('more than one folder')])
  })

  test('cannot be outside the workspace', async () => {
    write('../notes.txt', '../shop-two/notes.txt')
    symlinkSync(join(root, 'notes.txt'), join(workspace, 'link.png'))
    symlinkSync(root, join(workspace, 'up'))
    const paths = ['../../notes.txt', '../../shop-two/notes.txt', join(root, 'notes.txt'), 'link.png', 'up/notes.txt']
    expect(await named(...paths)).toEqual({ kept: [], warnings: [expect.stringContaining('5 attachments (outside')] })
  })

  test.each([
    '.git/config',
    '.GIT/config',
    '.env',
    'api/.Env.local',
    '.npmrc',
    '.ssh/config',
    'id_rsa',
    'tls.PEM',
    '.aws/credentials',
    'gha-creds-1.json',
  ])('%s is rejected, also behind a link or a container path', async secret => {
    write(secret)
    symlinkSync(join(workspace, secret), join(workspace, 'link.png'))
    expect(await named(secret, 'link.png', `/app/${secret}`)).toEqual({
      kept: [],
      warnings: [expect.stringContaining('3 attachments (named like a credentials file)')],
    })
  })

  test('each kind of error gets one short warning that names the result file', async () => {
    write('empty.png', 'huge.webm')
    truncateSync(join(workspace, 'empty.png'))
    truncateSync(join(workspace, 'huge.webm'), 256 * 1024 * 1024 + 1)
    const missing = Array.from({ length: 50 }, (_, index) => `gone-${index}.png`)
    const { kept, warnings } = await named(
      ...missing,
      'nul\0.png',
      'e2e',
      'https://example.com/a.png',
      'empty.png',
      'huge.webm',
    )
    expect(kept).toEqual([])
    expect(warnings).toEqual(
      [
        /51 attachments \(not found\).* and 48 more/,
        /not a regular file/,
        /\(a URL\)/,
        /\(empty\)/,
        /256 MB\): "huge.webm" in reports\/junit.xml/,
      ].map(text => expect.stringMatching(text)),
    )
  })
})

describe('files of the globs', () => {
  test('go to failed and flaky tests, attempts in order, and a notice counts the images left over', async () => {
    write('e2e/shots/auth-login-chromium-retry1/test-failed-1.png', 'e2e/shots/auth-login-chromium/test-failed-1.png')
    write(...['pays.png', 'searches.png', 'logo.png', 'notes.txt'].map(name => `e2e/shots/${name}`))
    const login = newTest({ name: 'login', classname: 'auth.spec.ts', status: 'error' })
    const pays = newTest({ name: 'pays', status: 'passed', flaky: true })
    const searches = newTest({ name: 'searches', status: 'passed' })
    expect(await pair([login, pays, searches], ['shots/**'])).toEqual([
      { level: 'notice', message: expect.stringMatching(/^1 image matched no test.*"e2e\/shots\/logo.png"/) },
    ])
    expect(login.attachments).toEqual([
      { name: 'test-failed-1.png', path: 'e2e/shots/auth-login-chromium/test-failed-1.png' },
      { name: 'test-failed-1 (2).png', path: 'e2e/shots/auth-login-chromium-retry1/test-failed-1.png' },
    ])
    expect([pays, searches].map(pathsOf)).toEqual([['e2e/shots/pays.png'], []])
  })

  test('a file that one result names goes to no other test', async () => {
    write('e2e/login.png')
    const login = newTest({ name: 'login', status: 'failed' })
    const pays = newTest({ name: 'pays', status: 'failed', attachments: [{ name: 'login.png', path: 'login.png' }] })
    expect(await pair([login, pays], ['*.png'])).toEqual([])
    expect([login, pays].map(pathsOf)).toEqual([[], ['e2e/login.png']])
  })

  test('are checked like any other', async () => {
    write('.env')
    symlinkSync(join(workspace, '.env'), join(workspace, 'e2e/login.png'))
    const login = newTest({ name: 'login', status: 'failed' })
    expect(await pair([login], ['*.png'])).toEqual([
      { level: 'warning', message: expect.stringContaining('credentials') },
    ])
    expect(login.attachments).toEqual([])
  })
})

test('an attachment is read from its own bytes or its file, and only while that may be read', async () => {
  write('a.png', '.env')
  const read = async attachment => (await readAttachment({ name: 'a.png', ...attachment }, workspace))?.toString()
  expect(await read({ base64: btoa('embedded') })).toBe('embedded')
  expect(await read({ path: 'a.png' })).toBe('bytes of a.png')
  rmSync(join(workspace, 'a.png'))
  expect(await read({ path: 'a.png' })).toBeUndefined()
  symlinkSync(join(workspace, '.env'), join(workspace, 'a.png'))
  expect(await read({ path: 'a.png' })).toBeUndefined()
})

test("a test's files differ in the letters and digits of their names", () => {
  const names = fc.array(
    fc.constantFrom('a.png', 'A.png', 'a (2).png', 'a-2.png', 'a2.png', 'é.png', '日.png', '', 'x/a.png'),
  )
  const property = fc.property(names, wanted => {
    const files = withDistinctNames(wanted.map((name, index) => ({ name, path: String(index) })))
    expect(new Set(files.map(({ name }) => name.toLowerCase().replace(/[^a-z\d]/g, ''))).size).toBe(wanted.length)
  })
  fc.assert(property, { seed: 1 })
})
