import { describe, expect, test } from '@jest/globals'
import { readFiles, suiteOf } from '../support/results.js'

const GOOD = suiteOf('<testcase name="pays"/>')
const FILES = { 'out/unit.xml': GOOD, 'out/shard-1.xml': GOOD, 'out/shard-2.xml': GOOD, 'odd/{a,b}.xml': GOOD }
const problem = (code, text) => ({
  level: code === 'missing-results' ? 'error' : 'warning',
  code,
  message: expect.stringContaining(text),
})
const problemsOf = async (files, more = {}) => (await readFiles({ ...FILES, ...more }, { files })).problems

describe('missing-results', () => {
  test.each([
    [['out/{unit,e2e}.xml'], 'out/e2e.xml'],
    [['out\\{unit,e2e}.xml'], 'out/e2e.xml'],
    [['out/shard-{1..3}.xml'], 'out/shard-3.xml'],
    [['out/{unit,shard-{1,4}}.xml'], 'out/shard-4.xml'],
    [['out/{shard-*,e2e}.xml'], 'out/e2e.xml'],
    [['{out,e2e}'], 'e2e'],
    [['out/unit.xml', 'e2e/{a,b}.xml', '!e2e/a.xml'], 'e2e/b.xml'],
  ])('%j lacks %s', async (files, name) => {
    expect(await problemsOf(files)).toEqual([problem('missing-results', `No file matches "${name}" in`)])
  })

  test.each([
    [['out/shard-{1..2}.xml']],
    [['out/*.{xml,json}']],
    [['{out,e2e}/*.xml']],
    [['odd/{a,b}.xml']],
    [['out/{unit,e2e}.xml', '!out/e2e.xml']],
    [['out/{unit,e2e}.xml', '!**\\e2e.*']],
    [['{out,e2e}/unit.xml', '!e2e']],
    [['out/unit.xml', 'out/shard-*.xml', '!out/shard-*']],
  ])('%j lacks nothing', async files => {
    expect(await problemsOf(files)).toEqual([])
  })
})

describe('empty-results', () => {
  test.each([
    ['e2e.xml', '<testsuites/>', 'contains no tests'],
    ['e2e.xml', '<results/>', 'is not in a known result format'],
    ['e2e.html', '<html><br></html>', 'is not in a known result format'],
  ])('%s with %s counts only if it is named', async (name, content, cause) => {
    const more = { [`out/${name}`]: content }
    for (const files of [['out/unit.xml', `out\\${name}`], [`out/{unit.xml,${name}}`]])
      expect(await problemsOf(files, more)).toEqual([problem('empty-results', `out/${name} ${cause}`)])
    for (const files of [['out/*'], ['out']])
      expect((await problemsOf(files, more)).filter(({ level }) => level !== 'notice')).toEqual([])
  })

  test('a line matches nothing', async () => {
    expect(await problemsOf(['out/*', 'e2e/*.{xml,json}'])).toEqual([problem('empty-results', '"e2e/*.{xml,json}"')])
  })

  test.each([
    ['TestCafe JSON', '{"userAgents":[],"passed":0,"fixtures":[]}'],
    ['xcresult JSON', '{"devices":[],"testNodes":[]}'],
    ['pytest-reportlog', '{"$report_type":"SessionStart"}\n{"$report_type":"TestReport"}'],
    ['CUnit XML', '<CUNIT_TEST_RUN_REPORT/>'],
    ['JMeter XML', `<testResults>${'<httpSample s="false"/>'.repeat(50_000)}</testResults>`],
  ])('a glob finds %s', async (format, content) => {
    expect(await problemsOf(['out/*'], { 'out/a': content, 'out/b': content })).toEqual([
      problem('empty-results', `out/a and out/b were not counted, because Railgate cannot read the ${format} format`),
    ])
  })

  test.each([
    '{"uuid":"1","name":"ships","status":"failed","stage":"finished","start":1,"stop":2}',
    '{"generator":"Robot 7.2","suite":{"name":"Shop","tests":[{"name":"ships","status":"FAIL"}]}}',
    '{"collection":{},"run":{"stats":{},"executions":[{"item":{"name":"ships"},"assertions":[{"assertion":"is ok"}]}]}}',
    '{"tests":1,"failures":0,"name":"AllTests","testsuites":[{"name":"Shop","testsuite":[{"name":"ships"}]}]}',
    '{"exitcode":1,"root":"/shop","summary":{},"tests":[{"nodeid":"a.py::ships","outcome":"failed"}]}',
    '<TestRun><SuccessfulTests><Test id="1"><Name>ships</Name></Test></SuccessfulTests></TestRun>',
    '<TestLog><TestSuite name="Shop"><TestCase name="ships"/></TestSuite></TestLog>',
    '<Catch2TestRun><TestCase name="ships"><OverallResult success="false"/></TestCase></Catch2TestRun>',
    '<TestCase name="Shop"><TestFunction name="ships"><Incident type="fail"/></TestFunction></TestCase>',
  ])('a test report is never skipped in silence: %s', async content => {
    const { tests, problems } = await readFiles({ 'unit.xml': GOOD, other: content })
    expect(tests.length > 1 || problems.some(({ code }) => code === 'empty-results')).toBe(true)
  })

  test('coverage, lint and configuration files are no test reports', async () => {
    const others = {
      'out/cobertura.xml': '<coverage line-rate="1"><packages/></coverage>',
      'out/jacoco.xml': '<report name="shop"><counter type="LINE"/></report>',
      'out/checkstyle.xml': '<checkstyle><file name="a"/></checkstyle>',
      'out/pom.xml': '<project/>',
      'out/package.json': '{"name":"shop","scripts":{"test":"jest"}}',
      'out/coverage-summary.json': '{"total":{"lines":{"pct":1}}}',
      'out/.last-run.json': '{"status":"passed","failedTests":[]}',
      'out/shop.postman_collection.json': '{"info":{},"item":[]}',
    }
    expect(await problemsOf(['out/*', 'out/.*'], others)).toMatchObject([{ level: 'notice' }])
  })
})
