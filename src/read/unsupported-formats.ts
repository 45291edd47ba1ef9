import { fields, type Fields, isObject, objects } from '../lib/json.js'
import { child, type Element } from './element.js'
import type { Document } from './format.js'

type Recognizer = (doc: Document) => boolean

const has = (value: unknown, ...keys: string[]) => isObject(value) && keys.every(key => key in value)

function xml(name: RegExp, test: (root: Element) => unknown = () => true): Recognizer {
  return doc => doc.kind === 'xml' && name.test(doc.root.name) && Boolean(test(doc.root))
}

function json(test: (value: Fields) => boolean): Recognizer {
  return doc => doc.kind === 'json' && isObject(doc.value) && test(doc.value)
}

function events(test: (event: Fields) => boolean): Recognizer {
  return doc => doc.kind === 'events' && doc.events.some(test)
}

/**
 * Test reports that Railgate recognizes but cannot read. Skipping one in silence could hide a failure. The table is
 * used only for files that no reader accepts. It must not match coverage, lint or configuration files.
 */
const UNSUPPORTED_FORMATS: [name: string, recognizes: Recognizer][] = [
  ['Allure 1 XML', xml(/^test-suite$/, root => child(root, 'test-cases'))],
  ['xcresult JSON', json(value => has(value, 'testNodes') || has(value, 'testFailures', 'totalTestCount'))],
  [
    'xcresult JSON',
    json(value => /^Actions?(InvocationRecord|TestPlanRunSummaries)$/.test(String(fields(value._type)._name))),
  ],
  ['GoogleTest JSON', json(value => has(value, 'failures') && Array.isArray(value.testsuites))],
  ['pytest-json-report', json(value => has(value, 'exitcode', 'summary', 'root'))],
  ['pytest-reportlog', events(event => event.$report_type === 'TestReport')],
  ['Rust libtest JSON', events(event => event.type === 'suite' && has(event, 'event', 'test_count'))],
  ['TestCafe JSON', json(value => has(value, 'userAgents', 'fixtures', 'passed'))],
  ['Karate JSON', json(value => has(value, 'scenarioResults', 'failedCount'))],
  ['WebdriverIO JSON', json(value => has(value, 'capabilities', 'suites') && has(value.state, 'failed'))],
  ['Ginkgo JSON', events(event => has(event, 'SuiteSucceeded') && objects(event.SpecReports).length > 0)],
  ['Catch2 JSON', json(value => has(value, 'test-run') && has(value.metadata, 'catch2-version'))],
  ['Catch2 XML', xml(/^Catch(2TestRun)?$/)],
  ['doctest XML', xml(/^doctest$/)],
  ['CppUnit XML', xml(/^TestRun$/, root => child(root, 'FailedTests') ?? child(root, 'SuccessfulTests'))],
  ['CUnit XML', xml(/^CUNIT_TEST_RUN_REPORT$/)],
  ['Boost.Test XML', xml(/^Test(Log|Result)$/, root => child(root, 'TestSuite'))],
  ['Qt Test XML', xml(/^TestCase$/, root => child(root, 'TestFunction'))],
  ['CTest XML', xml(/^Site$/, root => child(root, 'Testing'))],
  ['SonarQube test execution XML', xml(/^testExecutions$/)],
  ['Open Test Reporting XML', xml(/^(events|execution)$/, root => child(root, 'started') ?? child(root, 'root'))],
  ['JMeter XML', xml(/^testResults$/, root => child(root, 'httpSample') ?? child(root, 'sample'))],
]

export function unsupportedFormatOf(doc: Document): string | undefined {
  return UNSUPPORTED_FORMATS.find(([, recognizes]) => recognizes(doc))?.[0]
}
