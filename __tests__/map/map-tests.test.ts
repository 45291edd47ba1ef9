import { describe, expect, test } from '@jest/globals'
import { NO_RULES } from '../../src/model/rules.js'
import { mappingsOf, mapWith, rulesFrom } from '../support/rules.js'

const properties = pairs => Object.entries(pairs).map(([name, value]) => ({ name, value }))

test('a Tuskr rules file gives each test its suite, section, priority and type', async () => {
  const place = (number, customFields) => ({
    testSuite: `Suite ${number}`,
    testSuiteSection: `Section ${number}`,
    customFields,
  })
  const file = JSON.stringify({
    defaults: {
      name: '{{classname}} > {{name}}',
      automationId: '{{name}}',
      ...place(1, { priority: 'Low', type: 'Functional' }),
    },
    always: place(2, { priority: 'High' }),
    'name ~ invalid': place(3, { priority: 'Medium' }),
    'classname ~ PaymentTests': place(4, { priority: 'Medium', type: 'Non-Functional' }),
  })
  const mappings = await mappingsOf({ 'railgate.json': file }, [
    { classname: 'LoginTests', name: 'Login with Valid Credentials' },
    { classname: 'LoginTests', name: 'Login with Invalid Credentials' },
    { classname: 'PaymentTests', name: 'Payment in Dollars' },
  ])
  expect(mappings.map(({ suite, section, priority, caseFields }) => [suite, section, priority, caseFields])).toEqual([
    ['Suite 2', ['Section 2'], 'High', { type: 'Functional' }],
    ['Suite 3', ['Section 3'], 'Medium', { type: 'Functional' }],
    ['Suite 4', ['Section 4'], 'Medium', { type: 'Non-Functional' }],
  ])
  expect(mappings[2]).toMatchObject({
    title: 'PaymentTests > Payment in Dollars',
    automationId: 'Payment in Dollars',
    matchedRules: ['defaults', 'always', 'classname ~ PaymentTests'],
  })
})

describe('conditions', () => {
  const subject = {
    name: 'GET /cart is Empty',
    classname: 'shop.Cart',
    suite: ['Shop', 'Cart'],
    file: 'legacy\\cart\\cart.spec.ts',
    tags: ['smoke', 'api'],
    properties: properties({ 'Test Owner': 'qa' }),
  }
  test.each([
    ['name ~ EMPTY', true],
    ['name!~empty', false],
    ['name = get /cart is empty', false],
    ['className = "shop.Cart"', true],
    ['suite = Shop', true],
    ['tag = @api', true],
    ['tag != api', false],
    ['tag != slow', true],
    ['status = Passed', true],
    ['file like legacy/**', true],
    ['file like legacy/*', false],
    ['file like *.spec.{js,ts}', true],
    ['name like GET*Empty', true],
    ['name matches ^GET /\\w+ is', true],
    ['name matches empty$', false],
    ['name matches /empty$/i', true],
    ['name ~ like = matches', false],
    ['property.test owner = qa', true],
    ['property.team = ""', true],
  ])('%s is %s', async (condition, holds) => {
    const [mapping] = await mappingsOf(JSON.stringify({ [condition]: {} }), [subject])
    expect(mapping.matchedRules).toEqual(holds ? [condition] : [])
  })
})

describe('precedence', () => {
  const stated = {
    properties: properties({
      testrail_case_field: 'priority_id:3',
      testrail_case_field_2: 'type_id:7',
      custom_automation_id: 'own',
    }),
  }
  const sets = '{ priority: Low, type: Smoke, automationId: ruled }'

  test('the result file overrides defaults', async () => {
    const [mapping] = await mappingsOf(`defaults: ${sets}`, [stated])
    expect([mapping.priority, mapping.automationId, mapping.caseFields]).toEqual(['#3', 'own', { type_id: '7' }])
  })

  test('always overrides the result file', async () => {
    const [mapping] = await mappingsOf(`always: ${sets}`, [stated])
    expect([mapping.priority, mapping.automationId, mapping.caseFields]).toEqual(['Low', 'ruled', { type: 'Smoke' }])
  })

  test('conditions override always in any position, and the later one wins', async () => {
    const rules =
      'status = passed: { priority: Low, type: A }\nname ~ p: { customFields: { Priority: High } }\nalways: { type: B }'
    expect((await mappingsOf(rules, ['pays']))[0]).toMatchObject({ priority: 'High', caseFields: { type: 'A' } })
  })

  test('the first source that names a case wins', async () => {
    const files = {
      'railgate.yml': 'mappings: map.yml\nrules:\n  defaults: { case: 5 }\n  tag = ruled: { case: C1 }',
      'map.yml': 'C3 pays: 4\npays: 4',
    }
    const named = { name: 'C3 pays', properties: properties({ test_id: 'C2' }) }
    const mappings = await mappingsOf(files, [{ ...named, tags: ['ruled'] }, named, 'C3 pays', 'pays', 'other'])
    expect(mappings.map(({ caseIds, caseSource }) => `${caseIds} ${caseSource}`)).toEqual([
      '1 the rule "tag = ruled"',
      '2 its property "test_id"',
      '3 its name',
      '4 the mappings',
      '5 the rule "defaults"',
    ])
  })

  test('ignored tests are dropped, unless a later rule includes them again', async () => {
    const mappings = await mappingsOf('name ~ old: { ignore: true }\nname ~ gold: { ignore: false }', ['old', 'gold'])
    expect(mappings.map(({ title }) => title)).toEqual(['gold'])
  })

  test('the first status that matches is posted', async () => {
    const tests = [{ status: 'skipped', tags: ['data'] }, { status: 'skipped' }, { flaky: true }, {}]
    const mappings = await mappingsOf('statuses: { tag = data: Blocked, skipped: None, flaky: Retest }', tests)
    expect(mappings.map(({ postAs }) => postAs)).toEqual(['Blocked', 'none', 'Retest', undefined])
  })
})

describe('without rules', () => {
  const map = test => mapWith(NO_RULES, [test]).tests[0].mapping

  test("the automation id is the same as trcli's, including case ids", () => {
    expect(map({ classname: 'shop.Cart', name: 'C1 pays' }).automationId).toBe('shop.Cart.C1 pays')
  })

  test.each([
    [{ suite: ['Shop', 'Cart'], classname: 'x' }, 'Cart'],
    [{ suite: ['CartTest', 'CartTest::testPays'] }, 'CartTest'],
    [{ suite: ['pytest'], classname: 'tests.test_cart' }, 'tests.test_cart'],
    [{}, 'Automated'],
  ])('the section of %j is %s', (known, section) => {
    expect(map(known).section).toEqual([section])
  })

  test('tags quarantine a test, or keep it out of TestRail', () => {
    expect(map({ tags: ['Quarantine'] })).toMatchObject({ quarantined: true, noMap: false })
    expect(map({ tags: ['no-map'] })).toMatchObject({ quarantined: false, noMap: true })
  })

  test("trcli's properties are read, and are not templates", () => {
    const given = properties({
      test_id: 'C1, 2',
      test_id_2: 'c3',
      testrail_case_field: 'custom_automation_id:a:b',
      testrail_case_field1: '__proto__:x',
      testrail_result_field: 'version:{{commit}}',
      testrail_result_comment: 'one',
      testrail_result_comment_2: 'two',
    })
    const mapping = map({ properties: given })
    expect(mapping).toMatchObject({ caseIds: [1, 2, 3], automationId: 'a:b', comment: 'one\ntwo' })
    expect(mapping.resultFields).toEqual({ version: '{{commit}}' })
    expect(Object.entries(mapping.caseFields)).toEqual([['__proto__', 'x']])
  })

  test('invalid properties get one warning', () => {
    const given = properties({ test_id: 'soon', testrail_case_field: 'refs' })
    const { problems } = mapWith(NO_RULES, [{ resultFile: 'a.xml', properties: given }])
    expect(problems.map(({ message }) => message)).toEqual([
      'a.xml: the property test_id of "pays" was ignored because its value "soon" is not valid. Use case ids, such as C123. ' +
        '1 other property was also ignored.',
    ])
  })
})

describe('placeholders', () => {
  test('a value neither nests sections nor is expanded again', async () => {
    const rules = 'always: { testSuiteSection: "Auto > {{ classname }} > {{file}}", name: "{{name}} {{shortSha}}" }'
    const [mapping] = await mappingsOf(rules, [{ classname: 'a > b', name: '{{branch}} $&' }])
    expect(mapping).toMatchObject({ section: ['Auto', 'a > b'], title: '{{branch}} $& 4f2a9c1' })
  })

  test('only exposed variables are read, and one warning names the others', async () => {
    const rules = await rulesFrom('always: { resultFields: { browser: "{{env.BROWSER}}", key: "{{env.KEY}}" } }')
    const { tests, problems } = mapWith(rules, ['a', 'b'], {
      env: { BROWSER: 'Firefox', KEY: 'hunter2' },
      settings: { exposeEnv: ['BROWSER'], run: '{{env.STAGE}}' },
    })
    expect(tests[0].mapping.resultFields).toEqual({ browser: 'Firefox' })
    expect(problems).toEqual([{ level: 'warning', message: expect.stringMatching(/expose-env.*Add KEY and STAGE/) }])
  })
})
