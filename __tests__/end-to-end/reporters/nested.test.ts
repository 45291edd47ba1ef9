import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { folderWith } from '../../support/folder.js'
import { runStep } from '../../support/jobs.js'
import { railgate, ROOT, testRail } from '../../support/railgate.js'

const fixture = name => readFileSync(join(ROOT, '__tests__/end-to-end/reporters/fixtures/nested', name), 'utf8')
const exported = config => `module.exports = ${JSON.stringify(config)}`

/** The section and title of C1, C2, … */
const CASES = [
  ['Manual', 'By the id of a test'],
  ['Manual', 'By the id of a group'],
  ['Manual', 'By a file and a title'],
  ['Manual', 'By groups and a title'],
  ['Manual', 'By a title that two tests have'],
  ['Basket > Gift cards > Vouchers', 'Expired code'],
  ['Wish list > Vouchers', 'Expired code'],
  ['Web > Basket > Gift cards', 'Shows the rest'],
  ['Manual', 'Holds ten cups'],
  ['Wish list', 'Is empty'],
]
const MAPPINGS = {
  'test/basket.test.js': { 'keeps a teapot': 'TC-3' },
  'Basket > Gift cards > Vouchers > adds a note': 'C4',
  prints: 'C5',
}
const EXPECTED = {
  'Basket / C1 opens': [1],
  'Wish list / C2 Sharing / sends a link': [2],
  'Basket / keeps a teapot': [3],
  'Basket / Gift cards / Vouchers / adds a note': [4],
  'Basket / Gift cards / Vouchers / Expired code': [6],
  'Wish list / Vouchers / Expired code': [7],
  'Basket / Gift cards / shows the rest': [8],
  'Basket / holds ten cups': [9],
  'Wish list / is empty': [10],
  'Basket / is empty': [],
  'Basket / never keeps a teapot': [],
  'Basket / prints': [],
  'Wish list / prints': [],
}

/** Cypress runs Mocha in a browser, and gives only the root suite a file. Teams often swap the two names. */
const MOCHA_REPORTERS = `
const JUnit = require('mocha-junit-reporter')
module.exports = function (runner) {
  new (require('mocha').reporters.JSON)(runner, { reporterOption: { output: 'results.json' } })
  new JUnit(runner, { reporterOptions: { mochaFile: 'results.xml' } })
  for (const [mochaFile, testCaseSwitchClassnameAndName] of [['cypress.xml', false], ['swapped.xml', true]]) {
    const reporter = new JUnit(runner, { reporterOptions: { mochaFile, testCaseSwitchClassnameAndName } })
    const dataOf = reporter.getTestsuiteData.bind(reporter)
    reporter.getTestsuiteData = suite =>
      dataOf(Object.create(suite, { file: { value: suite.root ? 'test/basket.test.js' : undefined } }))
  }
}`

const RUNNERS = {
  Jest: {
    command: ['node_modules/jest/bin/jest.js', '--json=true', '--outputFile=results.json'],
    files: {
      'jest.config.js': exported({
        reporters: ['railgate/jest', 'jest-junit'],
        transform: {},
        cacheDirectory: '.cache',
      }),
    },
    results: ['results.json', 'junit.xml'],
  },
  Vitest: {
    command: ['node_modules/vitest/vitest.mjs', 'run'],
    files: {
      'vitest.config.mjs': `export default { cacheDir: '.cache', test: { globals: true,
        reporters: ['railgate/vitest', 'json', 'junit'], outputFile: { json: 'results.json', junit: 'results.xml' } } }`,
    },
    results: ['results.json', 'results.xml'],
  },
  'Mocha, Mochawesome and Cypress': {
    command: ['node_modules/mocha/bin/mocha.js', '-R', 'railgate/mocha', '-O', 'console=./reporters.js'],
    // Mochawesome wrote this file for the same suite.
    files: { 'reporters.js': MOCHA_REPORTERS, 'mochawesome.json': fixture('mochawesome.json') },
    results: ['results.json', 'results.xml', 'cypress.xml', 'swapped.xml', 'mochawesome.json'],
  },
  Playwright: {
    command: ['node_modules/@playwright/test/cli.js', 'test'],
    imports: "const { test: it } = require('@playwright/test')\nconst { describe } = it\n",
    files: {
      'playwright.config.js': exported({
        testDir: 'test',
        build: { external: ['**/dist/**'] },
        reporter: [
          ['railgate/playwright'],
          ['json', { outputFile: 'results.json' }],
          ['junit', { outputFile: 'results.xml' }],
        ],
      }),
    },
    results: ['results.json', 'results.xml'],
  },
  Jasmine: {
    command: ['node_modules/jasmine/bin/jasmine.js', '--config=jasmine.mjs'],
    files: {
      'jasmine.mjs': `import reporters from 'jasmine-reporters'
        import Railgate from 'railgate/jasmine'
        export default { spec_files: ['test/*.js'],
          reporters: [new Railgate(), new reporters.JUnitXmlReporter({ filePrefix: 'results' })] }`,
    },
    results: ['results.xml'],
  },
  'Node.js': {
    command: [
      ...['--test-reporter=tap', '--test-reporter-destination=results.tap'],
      ...['--test-reporter=junit', '--test-reporter-destination=results.xml'],
      'test/basket.test.js',
    ],
    imports: "const { describe, it } = require('node:test')\n",
    results: ['results.tap', 'results.xml'],
    hasLiveReporter: false,
  },
}

const PACKAGES = 'jest jest-junit vitest mocha mocha-junit-reporter @playwright jasmine jasmine-reporters'.split(' ')

function project({ imports = '', files = {} }) {
  const cwd = folderWith({
    'package.json': '{}',
    'railgate.yml': 'mappings: mappings.json',
    'mappings.json': JSON.stringify(MAPPINGS),
    'test/basket.test.js': imports + fixture('suite.js'),
    ...files,
  })
  mkdirSync(join(cwd, 'node_modules'))
  symlinkSync(ROOT, join(cwd, 'node_modules/railgate'), 'junction')
  for (const name of PACKAGES)
    symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name), 'junction')
  return cwd
}

const casesIn = ({ tests }) =>
  Object.fromEntries(tests.map(({ groups = [], title, cases }) => [[...groups, title].join(' / '), cases]))

test.each(Object.entries(RUNNERS))('%s: a nested suite finds the same cases, live and by file', async (_, runner) => {
  const sandbox = await testRail()
  for (const [section, title] of CASES) sandbox.seed([{ section: section.split(' > '), title }])
  const cwd = project(runner)

  const [program, ...args] = runner.command
  const env = { ...sandbox.env, CI: 'true', NODE_PATH: join(cwd, 'node_modules') }
  const live = await railgate(args, { cwd, env, program })

  expect(live).toMatchObject({ code: 0 })
  if (!('hasLiveReporter' in runner)) {
    expect(casesIn(live.report)).toEqual(EXPECTED)
    const posted = sandbox.results().map(({ case_id }) => case_id)
    expect(posted.sort()).toEqual(Object.values(EXPECTED).flat().sort())
  }
  for (const files of runner.results) {
    const report = await runStep(sandbox, { command: 'report', settings: { files, dryRun: 'true' }, files: {}, cwd })
    expect({ files, cases: casesIn(report) }).toEqual({ files, cases: EXPECTED })
    expect(report.problems.map(({ message }) => message).join()).toContain('"prints" fits tests in different groups')
  }
})
