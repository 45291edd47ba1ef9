import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { NO_RULES } from '../../src/model/rules.js'
import { mappingsOf, mapWith, rulesFrom } from '../support/rules.js'

const map = (...tests) => mapWith(NO_RULES, tests).tests.map(({ mapping }) => mapping)

test.each([
  ['C123 logs in', [123], 'logs in'],
  ['C123: logs in', [123], 'logs in'],
  ['logs in - C123', [123], 'logs in'],
  ['logs in [C123]', [123], 'logs in'],
  ['logs in (C123) twice', [123], 'logs in twice'],
  ['logs in @C123', [123], 'logs in'],
  ['test_C123_login', [123], 'test_login'],
  ['test_c123_login', [123], 'test_login'],
  ['login_C123()', [123], 'login()'],
  ['C1_C2_login', [1, 2], 'login'],
  ['C1-C2 logs in', [1, 2], 'logs in'],
  ['[C1, C2] logs in', [1, 2], 'logs in'],
  ['[C1][C2] logs in', [1, 2], 'logs in'],
  ['[48271] logs in', [48271], 'logs in'],
  ['logs in [41]', [41], 'logs in'],
  ['Login [48271][48272] works', [48271, 48272], 'Login works'],
  ['TC-123 logs in', [123], 'logs in'],
  ['logs in @TC-007', [7], 'logs in'],
  ['test_tc_42_login', [42], 'test_login'],
  ['logs in id-789', [789], 'logs in'],
  ['testcase-101 logs in', [101], 'logs in'],
  ['C5', [5], 'C5'],
  ['test_rate[[51235]]', [51235], 'test_rate'],
  ['test_rate[eur-[51235]]', [51235], 'test_rate[eur]'],
  ['TestC401Adds', [401], 'TestAdds'],
  ['TestC401/empty', [401], 'Test/empty'],
  ['testC301AddsMug', [301], 'testAddsMug'],
  ['testC301C302AddsMug()', [301, 302], 'testAddsMug()'],
  ['logs in testrailid=9', [9], 'logs in'],
])('%s names %j', (name, caseIds, title) => {
  expect(map(name)[0]).toMatchObject({ caseIds, title, caseSource: 'its name' })
})

test.each([
  ...['starts EC2', 'RFC822 dates', 'utf-8', 'valid-200', 'uuid-4', 'test_x[1]', 'test_x[48271]', 'add(int)[1234]'],
  ...['sorts [1000, 2000]', 'parses [12] as a list', '[2] apple', 'C3PO', 'C0', 'C1.5', 'colour #C12345', 'SKU-C12'],
  ...['test_c3_order', 'commit c123456', 'user-id-7', 'test_get_by_id_1', 'etc-1', 'TC39', 'ÉC12', 'C12345678901'],
  ...['testC3PO', 'testC99Syntax', 'TestC14NForm', 'testC100k', 'testC264HD', 'latestC301Adds', 'testRFC822Dates'],
  ...['test_json[[12]]', 'test_json[[1000, 2000]]', 'test_json[[[1000],[2000]]]', 'sums[[1234]]', 'test_x[a[1234]]'],
  ...['TC 39 decorators', 'follows ISO TC 211', 'userid=9', 'test_x[case_id=9]', 'testrailid=9.5'],
])('%s names no case', name => {
  expect(map(name)[0]).toMatchObject({ caseIds: [], title: name })
})

test("JUnit 5's parameter indexes are not ids, even when they are large", () => {
  const names = Array.from({ length: 1200 }, (_, index) => `[${index + 1}] apple`)
  expect(map(...names, '[48271] pear').flatMap(({ caseIds }) => caseIds)).toEqual([48271])
})

test('the name, the description and the tags are one source', () => {
  const [mapping] = map({ name: 'C1 pays', description: 'Covers C2.', tags: ['smoke', 'TC-3', 'C1'] })
  expect(mapping).toMatchObject({ caseIds: [1, 2, 3], caseSource: 'its name, description and tags' })
})

test.each([
  [{ description: '[51234] Adds a mug' }, [51234]],
  [{ description: 'Adds mugs, see [51234]' }, []],
  [{ description: '[1] Adds a mug' }, []],
  [{ tags: ['testrailid=9', 'TestRailID: C10', 'jiraid=11'] }, [9, 10]],
  [{ properties: [{ name: 'testcase', value: 'TC-7' }] }, [7]],
  [{ properties: [{ name: 'testcase_count', value: '7' }] }, []],
  [{ name: 'C2 pays', title: 'C2 pays', groups: ['C1 Checkout', 'EC2'] }, [2, 1]],
])('%j names %j', (given, caseIds) => {
  expect(map(given)[0].caseIds).toEqual(caseIds)
})

test("a rule's case may have placeholders, and is passed over when they are empty", async () => {
  const rules = await rulesFrom(`rules: { always: { case: 'C{{property.tms}}' } }`)
  const withTms = value => ({ properties: [{ name: 'tms', value }] })
  const { tests, problems } = mapWith(rules, [withTms('41'), 'C5 pays', withTms('soon')])
  expect(tests.map(({ mapping }) => mapping.caseIds)).toEqual([[41], [5], []])
  expect(problems).toMatchObject([{ message: expect.stringContaining('"Csoon" is not a case id') }])
})

test('idPatterns replaces the built-in patterns', async () => {
  const rules = String.raw`idPatterns: ['QA-(\d+)', 'E2E#\d+']`
  const mappings = await mappingsOf(rules, ['[QA-7] C1 pays [48271]', 'pays E2E#8', { tags: ['QA-9'] }])
  expect(mappings.map(({ caseIds }) => caseIds)).toEqual([[7], [8], [9]])
  expect(mappings[0].title).toBe('C1 pays [48271]')
})

test('an id before any words is found, and leaves them as the title', () => {
  const words = fc.stringMatching(/^[a-z]+( [a-z]+){0,4}$/)
  const spelling = fc.constantFrom('C# ', '[C#] ', '@C# ', 'TC-#: ', 'C#_')
  const property = fc.property(words, spelling, fc.integer({ min: 1, max: 1e8 }), (title, prefix, id) => {
    expect(map(prefix.replace('#', id) + title)[0]).toMatchObject({ caseIds: [id], title })
  })
  fc.assert(property, { seed: 1 })
})
