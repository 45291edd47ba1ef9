import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { namedStatuses, NO_RULES } from '../../src/model/rules.js'
import { rulesJsonSchema } from '../../src/rules/schema.js'
import { SETTING_ENTRIES } from '../../src/job/settings.js'
import { UserError } from '../../src/lib/errors.js'
import { mappingsOf, rulesFrom } from '../support/rules.js'

const EXAMPLE = `project: Café
unmapped: create
rules:
  defaults:
    name: "{{name}}"
    customFields: { priority: Medium, type: Functional }
  "classname ~ payment": { testSuiteSection: Checkout > Payment, priority: Critical }
  "name = pays in yen": { case: [C41, C42], resultFields: { browser: "{{env.BROWSER}}" } }
statuses:
  "tag = needs-data": Blocked
  skipped: none
gates:
  - { priority: Critical, maxFailures: 0 }
  - { where: "tag = smoke", environment: production, minPassRate: 99.50% }
`

describe('finding the file', () => {
  test('without one there are no rules', async () => {
    expect(await rulesFrom({})).toBe(NO_RULES)
  })

  test.each(['railgate.yml', 'railgate.yaml', 'railgate.json', '.github/railgate.yml'])('%s is found', async file => {
    expect(await rulesFrom({ [file]: '{"project": "Shop"}' })).toMatchObject({ file, settings: { project: 'Shop' } })
  })

  test('a named file that is missing is an error', async () => {
    await expect(rulesFrom({}, { path: 'ci/rules.yml' })).rejects.toThrow('ci/rules.yml: the rules file does not exist')
  })

  test('a link to credentials is not read', async () => {
    const prepare = workspace => symlinkSync('.env', join(workspace, 'railgate.yml'))
    await expect(rulesFrom({ '.env': 'TOKEN: 1' }, { prepare })).rejects.toThrow('cannot be used')
  })
})

describe('reading it', () => {
  test('priorities and statuses keep their locations', async () => {
    const rules = await rulesFrom(EXAMPLE)
    expect(rules.defaults.priority).toEqual({ name: 'Medium', at: 'railgate.yml:6' })
    expect(rules.gates[0].priorities).toEqual([{ name: 'Critical', at: 'railgate.yml:13' }])
    expect(rules.gates[1].limits[0].value).toBe(99.5)
    expect(namedStatuses(rules)).toEqual([{ name: 'Blocked', at: 'railgate.yml:10' }])
    expect(rules.namesSuites).toBe(false)
  })

  test.each([
    ['a BOM and CRLF', Buffer.from(`\uFEFF${EXAMPLE.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\uFEFF${EXAMPLE}`, 'utf16le')],
    ['Latin-1', Buffer.from(EXAMPLE, 'latin1')],
  ])('%s changes nothing', async (_, bytes) => {
    expect(JSON.stringify(await rulesFrom({ 'railgate.yml': bytes }))).toBe(JSON.stringify(await rulesFrom(EXAMPLE)))
  })

  test.each(['', '# nothing yet\n', 'gates:\nrules:\n'])('%j is a file without rules', async text => {
    expect(await rulesFrom(text)).toMatchObject({ rules: [], gates: [], settings: {} })
  })

  test('settings come out as text, as it was written', async () => {
    const { settings } = await rulesFrom(
      'files: [a/*.xml, "!a/old.xml"]\nmilestone: 1.10\nclose: true\ncommit: 12e4\nconfigurations:\n  - Browser: Chrome\n',
    )
    expect(settings).toEqual({
      files: 'a/*.xml\n!a/old.xml',
      milestone: '1.10',
      close: 'true',
      commit: '12e4',
      configurations: 'Browser: Chrome',
    })
  })

  test('JSON may have comments, trailing commas and a $schema', async () => {
    const text = '{\n// ours\n"$schema": "x.json",\n"always": {"testSuite": "A",}, /* yen */ "name ~ yen": {},\n}'
    expect(await rulesFrom({ 'railgate.json': text })).toMatchObject({
      namesSuites: true,
      rules: [{ key: 'name ~ yen' }],
    })
  })

  test('YAML anchors and merges work', async () => {
    const { rules } = await rulesFrom('name ~ a: &pay { type: Smoke }\nname ~ b: { <<: *pay, refs: [S-1, S-2] }')
    expect(rules[1].caseFields).toEqual({ type: 'Smoke', refs: 'S-1, S-2' })
  })
})

describe('an error names its line, cause and remedy', () => {
  test.each([
    ['project: A\ngtes: []', '2: unknown key "gtes". Did you mean "gates"?'],
    ['dry-run: true', '1: unknown key "dry-run". Did you mean "dryRun"?'],
    ['__proto__: 1', '1: unknown key "__proto__".'],
    ['rules:\n  always:\n    priorty: High', '3: unknown key "priorty". Did you mean "priority"?'],
    ['always: {}\nname ~ a:\n  tesSuite: A', '3: unknown key "tesSuite". Did you mean "testSuite"?'],
    ['always: {}\ndefualts: {}', '2: "defualts" is not a valid condition. Did you mean "defaults"?'],
    ['project: A\ndefaults: {}', '2: "defaults" cannot be at the same level as "project". Move it under "rules".'],
    ['name ~ a: {}\nname ~ a: {}', '2: duplicate key "name ~ a", first on line 1.'],
    ['rules:\n  nmae ~ a: {}', '2: unknown attribute "nmae".'],
    ['rules:\n  name contains a: {}', '2: "name contains a" is not a valid condition.'],
    ['name =~ a: {}', '1: unknown operator "=~".'],
    ['name ~: {}', '1: "name ~" has no text after its operator.'],
    ['name ~ a and tag = b: {}', '1: "name ~ a and tag = b" joins two conditions.'],
    [
      'status = faild: {}',
      '1: "faild" is not a valid value. Use passed, failed, error or skipped. Did you mean "failed"?',
    ],
    ['name matches (a: {}', '1: "(a" is not a valid regular expression: missing closing )'],
    ['idPatterns:\n  - a\n  - (?=x)', '3: "(?=x)" is not a valid regular expression'],
    ['always:\n  name: "{{nme}}"', '2: unknown placeholder {{nme}}.'],
    ['always:\n  name: {{name}}', '2: YAML reads this as a mapping. Put quotes around'],
    ['always:\n  name: {{classname}} > {{name}}', '2: this is not valid YAML'],
    ['run: "{{name}}"', '1: run: {{name}} is different for each test'],
    ['always:\n  case: SHOP-1', '2: "SHOP-1" is not a valid case id.'],
    ['always:\n  ignore: maybe', '2: "ignore" must be true or false.'],
    ['\nunmapped: creat', '2: unmapped: "creat" is not a valid value.'],
    ['statuses:\n  skiped: none', '2: "skiped" is not a valid condition. Did you mean "skipped"?'],
    ['gates:\n  - maxFailures: 0\n  - priority: High', '3: this gate has no limit.'],
    ['gates:\n  - minTests: 1\n    maxFailures:', '3: "maxFailures" must be an integer of at least 0.'],
    ['gates:\n  - minPassRate: 101', '2: "minPassRate" must be a percentage from 0 to 100.'],
    ['gates:\n  - { maxFlaky: 0, level: soft }', '2: "level" must be fail, warn or log.'],
    ['gates:\n  - { where: tag = smoke, minReported: 90 }', '2: minReported counts cases, not tests'],
    ['gates:\n  maxFailures: 0', '1: "gates" must be a list, with a dash before each gate.'],
    [
      'gates:\n\t- maxFailures: 0',
      '2: this is not valid YAML: Tabs are not allowed as indentation. Indent with spaces.',
    ],
    ['files:\n  - !old.xml', '2: this is not valid YAML'],
    ['files:\n  - *.xml', '2: this is not valid YAML'],
    ['\nproject: Caf\uFFFD', '2: this line contains a character that cannot be decoded. Save the file as UTF-8.'],
    ['- project', '1: the file must be keys with their values'],
  ])('%j', async (text, message) => {
    await expect(rulesFrom(text)).rejects.toThrow(`railgate.yml:${message}`)
  })

  test.each([
    ['{\n"project": "A"\n"close": true}', '3: this is not valid JSON: comma expected.'],
    ['{\n"project": "A",\n"project": "B"}', '3: duplicate key "project", first on line 2.'],
    ['{"gates": [\n{"maxFailure": 0}]}', '2: unknown key "maxFailure". Did you mean "maxFailures"?'],
  ])('%j', async (text, message) => {
    await expect(rulesFrom({ 'railgate.json': text })).rejects.toThrow(`railgate.json:${message}`)
  })

  test('every trusted setting is rejected, without its value', async () => {
    for (const [key] of SETTING_ENTRIES.filter(([key, { trusted }]) => trusted && key !== 'rules')) {
      const { message } = await rulesFrom(`${key}: hunter2`).catch(error => error)
      expect(message).toContain(`"${key}" cannot be set in the rules file, which a pull request can change`)
      expect(message).not.toContain('hunter2')
    }
  })

  test('a damaged file is read, or rejected with its line', async () => {
    const damage = fc.tuple(fc.nat(EXAMPLE.length), fc.nat(12), fc.string({ maxLength: 3 }))
    const property = fc.asyncProperty(damage, async ([start, cut, put]) => {
      const outcome = await rulesFrom(EXAMPLE.slice(0, start) + put + EXAMPLE.slice(start + cut)).catch(error => error)
      if (outcome.file) return
      expect(outcome).toBeInstanceOf(UserError)
      expect(outcome.message).toMatch(/^railgate\.yml:\d+: /)
    })
    await fc.assert(property, { seed: 1, numRuns: 150 })
  })
})

describe('mappings', () => {
  const casesOf = async (files, path = 'map.json') => {
    const tests = [{ name: 'pays  in Yen', classname: 'Shop' }, 'constructor']
    return (await mappingsOf({ 'railgate.yml': `mappings: ${path}`, ...files }, tests)).map(({ caseIds }) => caseIds)
  }

  test.each([
    { 'pays in yen': ['C1', 2] },
    { 'pays in yen': 'C1, C2' },
    { 'pays in yen': { caseIds: [1, 2], title: 'Payment in yen' } },
    { 'C1, C2': 'pays in yen' },
    { Shop: { 'pays in yen': [1, 2] }, 'pays in yen': 9 },
    { 'Shop.pays in yen': [1, 2], 'Cart.pays in yen': 9 },
    { mappings: [{ title: 'pays in yen', cases: [1, 2] }] },
    [{ classname: 'Shop', name: 'pays in yen', case_id: '1,2' }],
  ])('%j', async shape => {
    expect(await casesOf({ 'map.json': JSON.stringify(shape) })).toEqual([[1, 2], []])
  })

  test('a folder is read recursively', async () => {
    const files = { 'maps/a.json': '{"constructor": 3}', 'maps/b/c.yml': 'pays in yen: C1', 'maps/README.md': '#' }
    expect(await casesOf(files, 'maps')).toEqual([[1], [3]])
  })

  test.each([
    [{}, 'map.json', 'railgate.yml:1: the mappings path "map.json" does not exist.'],
    [{}, '../map.json', 'railgate.yml:1: the mappings path "../map.json" cannot be used'],
    [{ '.env': 'a: 1' }, '.env', 'cannot be used'],
    [{ 'maps/README.md': '#' }, 'maps', 'contains no .json, .yml or .yaml file'],
    [{ 'map.json': '{\n"pays": "soon"}' }, 'map.json', 'map.json:2: "pays" has no case ids.'],
    [
      { 'm/a.yml': 'pays: 1', 'm/b.yml': '\npays: 2' },
      'm',
      'm/b.yml:2: "pays" is mapped to different cases at m/a.yml:1.',
    ],
  ])('%j as %s is rejected', async (files, path, message) => {
    await expect(casesOf(files, path)).rejects.toThrow(message)
  })
})

test('the JSON Schema offers the settings that the file may contain, and no others', () => {
  const { properties, additionalProperties } = rulesJsonSchema().anyOf[0]
  expect(additionalProperties).toBe(false)
  expect(Object.keys(properties)).toEqual(expect.arrayContaining(['$schema', 'project', 'rules', 'gates']))
  expect(properties.unmapped.enum).toContain('create')
  expect(properties.testrailUrl).toBeUndefined()
})
