import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { matchFiles } from '../../../src/map/attachments/match-files.js'
import { newTest } from '../../../src/model/test.js'

const failed = (name, more = {}) => newTest({ name, status: 'failed', ...more })
const passed = (name, more = {}) => newTest({ name, status: 'passed', ...more })
const ownerOf = (path, ...tests) => matchFiles([path], tests).get(path)
const mocha = (titles, more = {}) => failed(titles.join(' '), { classname: titles.at(-1), ...more })

function cypressName(titles, ending = ' (failed)') {
  const name = titles.map(title => title.replace(/[/?<>\\:*|"]/g, '')).join(' -- ') + ending
  return `${Buffer.from(name).subarray(0, 250)}.png`
}

describe('Cypress', () => {
  test.each([
    'Cart -- adds a mug (failed).png',
    'Cart -- adds a mug (failed) (attempt 2).png',
    'Cart -- adds a mug (failed) (1).png',
    'Cart -- adds a mug.png',
    'Cart -- adds a mug -- before each hook (failed).png',
    'Shop -- Cart -- adds a mug (failed).png',
  ])('%s is found through the suite', name => {
    const mug = failed('adds a mug', { suite: ['Cart'] })
    expect(ownerOf(`cart.cy.js/${name}`, failed('adds a mug twice', { suite: ['Cart'] }), mug)).toBe(mug)
  })

  test.each([
    ['the full title as its name', mocha(['Shop', 'Cart', 'adds'])],
    ['the full title as its class', failed('adds', { classname: 'Shop Cart adds' })],
    ['the suites as its class', failed('adds', { classname: 'Shop.Cart' })],
    ['only the spec as its class', failed('adds', { classname: 'cypress/e2e/cart.cy.js' })],
    ['a failed hook', mocha(['Shop', 'Cart', '"before each" hook for "adds"'])],
  ])('finds a test with %s', (_, adds) => {
    expect(ownerOf('Shop -- Cart -- adds -- before each hook (failed).png', adds)).toBe(adds)
  })

  test('a test of another suite or spec gets nothing', () => {
    expect(ownerOf('Admin -- Cart -- adds (failed).png', mocha(['Cart', 'adds']))).toBeUndefined()
    expect(ownerOf('Admin -- adds (failed).png', failed('adds', { classname: 'Cart' }))).toBeUndefined()
    expect(ownerOf('b.cy.js/Cart -- adds (failed).png', mocha(['Cart', 'adds'], { file: 'a.cy.js' }))).toBeUndefined()
  })

  test('the spec folder distinguishes tests with the same name, before their status does', () => {
    const one = mocha(['Cart', 'adds'], { file: 'e2e/a.cy.js' })
    const other = mocha(['Cart', 'adds'], { file: 'e2e/b.cy.js', status: 'passed' })
    expect(ownerOf('b.cy.js/Cart -- adds (failed).png', one, other)).toBe(other)
    expect(ownerOf('Cart -- adds (failed).png', other, one)).toBe(one)
  })

  test('a name truncated before two tests differ goes to neither', () => {
    const titles = end => ['Cart', `${'long '.repeat(60)}${end}`]
    expect(ownerOf(cypressName(titles('a')), mocha(titles('a')), mocha(titles('b')))).toBeUndefined()
  })

  test('a name is found wherever it is truncated', () => {
    for (let length = 215; length < 255; length++) {
      const titles = ['Cart', `${'x'.repeat(length)}€€`]
      const long = mocha(titles)
      expect(ownerOf(cypressName(titles, ' (failed) (attempt 2)'), long)).toBe(long)
    }
  })

  test('any title finds its own test, never one whose title it merely starts with', () => {
    const unit = fc.constantFrom(...'abcXYZ019 é日🎉/:"?*.-()[]')
    const title = fc.string({ unit, maxLength: 300, size: 'max' }).map(text => `t${text}t`)
    const property = fc.property(title, text => {
      const own = mocha(['Suite', text])
      expect(ownerOf(cypressName(['Suite', text]), mocha(['Suite', 't']), own)).toBe(own)
      expect(ownerOf(cypressName(['Suite', text]), mocha(['Suite', 't']))).toBeUndefined()
    })
    fc.assert(property, { seed: 1, numRuns: 200 })
  })
})

// The folder names are those of a run with Playwright 1.66.
describe('Playwright', () => {
  const spec = { classname: 'admin/users.spec.ts', suite: ['admin/users.spec.ts'] }
  const invites = role =>
    failed(`Users › an administrator can invite a new ${role} and sees them in the list of pending invitations`, spec)
  const deletes = project =>
    failed('Users › löscht "Jörg" (50%)', { ...spec, properties: project ? [{ name: 'project', value: project }] : [] })

  test('the hash distinguishes titles that differ only in the middle', () => {
    const tests = [invites('editor'), invites('viewer')]
    const owners = ['12f6c', 'b968a'].map(hash =>
      ownerOf(`admin-users-Users-an-admin-${hash}-list-of-pending-invitations-staging-retry1/trace.zip`, ...tests),
    )
    expect(new Set(owners)).toEqual(new Set(tests))
  })

  test('the project distinguishes the runs of one test', () => {
    const [safari, staging] = [deletes('Mobile Safari'), deletes('staging')]
    expect(ownerOf('admin-users-Users-löscht-Jörg-50--Mobile-Safari/test-failed-1.png', safari, staging)).toBe(safari)
    expect(ownerOf('admin-users-Users-löscht-Jörg-50--staging-retry1/attachments/a.png', safari, staging)).toBe(staging)
  })

  test('the rest of a longer title is not taken for a project', () => {
    const login = failed('login', { classname: 'auth.spec.ts' })
    expect(ownerOf('auth-login-chromium-retry2/test-failed-1.png', login)).toBe(login)
    expect(ownerOf('auth-login/test-failed-1.png', login)).toBe(login)
    expect(ownerOf('auth-login-fails-chromium/test-failed-1.png', login)).toBeUndefined()
    expect(ownerOf('auth-login-fails/test-failed-1.png', login)).toBeUndefined()
  })
})

describe('plain names', () => {
  const login = failed('login', { classname: 'com.shop.LoginTest', tags: ['C123'] })

  test.each([
    'login.png',
    'Login.PNG',
    'LoginTest.login.png',
    'com.shop.LoginTest#login.png',
    'login-2.png',
    'login_attempt_2.png',
    'login (failed).png',
    'FAILED_login_20260131_120000.png',
    'login-2026-01-31T12-00-00-123Z.png',
    'login_1769860800000-retry1.png',
    '2026-01-31_12-00-00_login.png',
    'login/screenshot-1.png',
    'LoginTest.login/after submit.png',
    'C123.png',
    'C123/after submit.png',
  ])('%s is a file of login', path => expect(ownerOf(`shots/${path}`, failed('log'), login)).toBe(login))

  test.each([
    'login fails.png',
    'login_failed.png',
    'login-404.png',
    'login[chrome].png',
    'admin login.png',
    'AdminTest.login.png',
    'login/fails.png',
    'login fails/screenshot.png',
    'C1234.png',
  ])('%s is not', path => expect(ownerOf(`shots/${path}`, login)).toBeUndefined())

  test('parameters, case ids and pytest node ids are understood', () => {
    const [chrome, edge] = ['chrome', 'edge'].map(id => failed(`test_login[${id}]`, { classname: 'tests.test_auth' }))
    expect(ownerOf('test_login[chrome].png', chrome, edge)).toBe(chrome)
    expect(ownerOf('tests_test_auth.py__test_login_edge_.png', chrome, edge)).toBe(edge)
    expect(ownerOf('test_login.png', chrome, edge)).toBeUndefined()
    expect(ownerOf('pays.png', failed('[C7] pays'))?.name).toBe('[C7] pays')
  })

  test("a module's folder does not belong to a test with the same name", () => {
    expect(ownerOf('test_login/test_logout.png', failed('test_login'))).toBeUndefined()
  })

  test('the most literal interpretation wins, also for a test that passed', () => {
    const second = passed('page 2')
    expect(ownerOf('page-2.png', failed('page'), second)).toBe(second)
    expect(ownerOf('adds_1.5.png', failed('adds 15'))).toBeUndefined()
    expect(ownerOf('login-retry1.png', failed('login[edge]'), login)).toBe(login)
  })

  test('tests with the same name are distinguished by the path, or else neither gets the file', () => {
    const admin = passed('login', { classname: 'com.shop.AdminTest' })
    expect(ownerOf('LoginTest/login.png', admin, login)).toBe(login)
    expect(ownerOf('com.shop.AdminTest/login/1.png', login, admin)).toBe(admin)
    expect(ownerOf('shots/login.png', login, admin)).toBeUndefined()
  })

  test('among names that share their words, a file goes to its own test or, when that is absent, to none', () => {
    const words = fc.array(fc.constantFrom('login', 'fails', 'failed', '__proto__', 'twice'), {
      minLength: 1,
      maxLength: 3,
    })
    const names = fc.uniqueArray(
      words.map(name => name.join(' ')),
      { minLength: 2 },
    )
    const ending = fc.constantFrom('.png', '-attempt-2.png', '_1769860800.png', ' (failed).png', '/screenshot.png')
    const property = fc.property(names, ending, (all, end) => {
      const [own, ...others] = all.map(name => failed(name))
      expect(ownerOf(own.name + end, ...others, own)).toBe(own)
      expect(ownerOf(own.name + end, ...others)).toBeUndefined()
    })
    fc.assert(property, { seed: 1, numRuns: 300 })
  })
})
