import { junit, numbered } from '../support/junit.js'
import { COMMIT, PNG } from '../support/railgate.js'

// What record.ts has a release do. A sample holds a copy of its steps, so a change here affects only later releases.

const CREATE = 'unmapped: create\n'
const GATES = 'gates: [{ priority: Critical, maxFailures: 0 }, { minPassRate: 90, level: warn }]\n'
const failing = (name, failure = 'expected <1> & got 2') => ({ name, failure, details: 'at pay (cart.js:12)' })
const flaky = name => ({ name, inside: '<flakyFailure message="timed out"/>' })
const workspace = (tests, rules = CREATE + GATES) => ({ 'results.xml': junit(tests), 'railgate.yml': rules })
const build = (id = 7, branch = 'main', commit = COMMIT) => [
  `--branch=${branch}`,
  `--commit=${commit}`,
  `--build-id=${id}`,
]
const report = (files, ...flags) => ({ args: ['report', '*.xml', ...flags], files })

const SHOP = {
  ...workspace([
    { ...failing('pays'), inside: '<system-out>[[ATTACHMENT|shots/pays.png]]</system-out>' },
    'lists größe',
    flaky('sorts'),
    { name: 'refunds', skipped: 'not yet' },
  ]),
  'shots/pays.png': { base64: PNG.toString('base64') },
}
const PLAN = ['--plan', 'Release', '--configurations', 'Browser: Chrome']
const LEG = { environment: 'staging', matrix: '{"os":"linux","node":20}' }
const LEG_FLAGS = ['--environment', LEG.environment, '--matrix', LEG.matrix]
const GITLAB = {
  GITLAB_CI: 'true',
  CI_COMMIT_SHA: COMMIT,
  CI_COMMIT_REF_NAME: 'main',
  CI_PIPELINE_ID: '310',
  CI_JOB_NAME: 'test',
  CI_PROJECT_URL: 'https://gitlab.example.com/example/shop',
}

const SEED = {
  seed: [
    { method: 'add_section/1', body: { suite_id: 1, name: 'Shop' } },
    { method: 'add_case/1', body: { title: 'Pays', priority_id: 2 } },
    ...['Lists', 'Sorts', 'Refunds', 'Manual'].map(title => ({ method: 'add_case/1', body: { title } })),
  ],
}
// Some result files name cases up to C101. These ids must not go to the cases that are created for other tests.
const NAMED_CASES = {
  seed: [SEED.seed[0], ...numbered(101, n => ({ method: 'add_case/1', body: { title: `Named ${n}` } }))],
}
const FIRST = workspace([failing('C1 pays'), 'C2 lists', 'C2 lists again', 'has no case'], GATES)
const SECOND = workspace([flaky('C3 sorts'), { name: 'C4 refunds', skipped: 'not yet' }], GATES)
const UNMAPPED = workspace([failing('has no case either'), 'nor has this'], GATES)
const finish = (...flags) => ({ args: ['finish', ...build(), ...flags], files: { 'railgate.yml': GATES } })
const shard = (n, files, ...flags) => report(files, ...build(), '--shard', `${n}/2`, ...flags)
const shardAction = (n, files) => ({ inputs: { shard: `${n}/2`, matrix: `{"shard":${n}}` }, files })

function history(...flags) {
  const rules = `${CREATE}gates: [{ maxNewFailures: 0 }, { maxPassRateDrop: 2 }]\n`
  const on = (id, branch, tests, ...more) =>
    report(workspace(tests, rules), ...build(id, branch, String(id).repeat(40)), ...flags, ...more)
  return [
    on(1, 'main', [failing('sorts'), 'pays', 'lists', 'adds']),
    on(2, 'main', [flaky('sorts'), 'pays', 'lists', 'adds']),
    on(3, 'main', ['sorts', failing('pays'), failing('lists'), 'adds']),
    on(4, 'cards', [failing('sorts'), failing('pays'), 'lists', 'adds'], '--baseline', 'main'),
  ]
}

// The second entry matches only the title of a case, which does not excuse the tests that share the case.
const KNOWN = `knownFailures:
  - { test: 'name ~ by card', errors: [gateway], status: Blocked, defects: SHOP-12 }
  - { test: 'name = Lists', status: Blocked, defects: SHOP-13 }
`
const ANALYZE = { args: ['analyze', '--run-id', '1', '--json'], files: { 'railgate.yml': KNOWN } }
const FOOTER_RULES = "rules: { 'name ~ sorts': { quarantine: true } }\nstatuses: { skipped: Failed }\n"

const FEATURE = `Feature: Checkout
  @critical
  Scenario: Pays by card
    Given a full cart
    Then a receipt shows

  Scenario Outline: Ships to <country>
    Given an address in <country>

    Examples:
      | country |
      | Japan   |
`
const SOURCES = {
  'features/shop/checkout.feature': `${FEATURE}\n  Scenario: Pays in cash\n    Given some coins\n`,
  'pytest.txt':
    'tests/test_cart.py::test_adds\ntests/test_cart.py::TestSums::test_tax[de]\n\n2 tests collected in 0.01s\n',
  'stestr.txt': 'shop.tests.test_api.ApiTest.test_lists[id-1f0e,smoke]\nshop.tests.test_api.ApiTest.test_sorts\n',
}
const sync = (files, ...flags) => ({ args: ['cases', 'sync', '**/*.feature', '*.txt', ...flags], files })

const jira = (tests, id) => ({
  ...report(workspace(tests), '--jira-project', 'SHOP', ...LEG_FLAGS),
  env: { ...GITLAB, CI_PIPELINE_ID: id },
  jira: true,
})

const CATALOG = [
  { method: 'add_section/1', body: { suite_id: 1, name: 'Payment', description: 'Cards' } },
  { method: 'add_section/1', body: { suite_id: 1, name: 'Payment' } },
  { method: 'add_section/1', body: { suite_id: 1, name: 'A > B', parent_id: 2 } },
  {
    method: 'add_case/1',
    body: {
      title: 'Pays, "by card"',
      priority_id: 2,
      refs: 'SHOP-1',
      estimate: '1m',
      custom_automation_id: 'Shop.pays',
    },
  },
  { method: 'add_case/2', body: { title: '=SUM(größe)', custom_preconds: 'A cart\nA card' } },
  {
    method: 'add_case/3',
    body: {
      title: 'Refunds',
      template_id: 2,
      custom_steps_separated: [
        { content: 'Open the order', expected: 'It shows' },
        { content: 'Refund', expected: 'Money is back' },
      ],
    },
  },
]

const RULES_YAML = `unmapped: create
run: 'Nightly {{branch}}'
milestone: '2.0'
rules:
  defaults:
    testSuiteSection: 'Automated > {{classname}}'
    customFields: { priority: Low, type: Functional }
  'name ~ pays': { testSuiteSection: Checkout > Payment, priority: Critical }
  'name like legacy*': { ignore: true }
  'name = in yen': { case: [C2, C3] }
  'name = sorts': { quarantine: true }
statuses:
  skipped: Blocked
knownFailures:
  - { test: 'name ~ ships', errors: [gateway], status: Retest, defects: SHOP-12, until: 2999-01-31 }
gates:
  - { priority: Critical, maxFailures: 0 }
  - { minPassRate: 90, level: warn }
  - { maxSkipped: 0, maxFlaky: 1, minTests: 2, level: log }
`
const RULES_JSON = `{
  // Comments and trailing commas are allowed.
  "unmapped": "create",
  "rules": { "name ~ pays": { "testSuiteSection": "Checkout", "priority": "High" } },
  "gates": [{ "priority": "High", "maxFailures": 1 },],
}
`
const RULED = junit([
  failing('pays'),
  failing('ships', 'gateway timeout'),
  failing('sorts'),
  'legacy cart',
  'in yen',
  { name: 'refunds', skipped: 'not yet' },
])

export const SCENARIOS = {
  'github-pull-request': { steps: [{ inputs: {}, files: SHOP, keep: 'railgate-report' }] },
  'github-matrix-leg': { steps: [{ inputs: LEG, env: { GITHUB_RUN_ATTEMPT: '2' }, files: SHOP }] },
  gitlab: { steps: [{ ...report(SHOP, ...LEG_FLAGS), env: GITLAB }] },
  local: { steps: [report(SHOP, '--run', 'My run')] },
  configuration: { textFormat: 'html', steps: [report(SHOP, ...build(), '--configurations', 'Browser: Chrome')] },

  'report-not-sent': {
    steps: [{ ...report(SHOP, ...build(), '--run', 'Sent later'), offline: true, keep: 'railgate-report' }],
  },

  shards: {
    steps: [
      SEED,
      shardAction(1, FIRST),
      shardAction(2, SECOND),
      { inputs: { command: 'finish', files: '' }, files: finish().files },
    ],
  },
  'shards-in-plan': {
    textFormat: 'html',
    steps: [SEED, shard(1, FIRST, ...PLAN), shard(2, UNMAPPED, ...PLAN), finish(...PLAN)],
  },
  stages: {
    steps: [SEED, { args: ['start', ...build()] }, report(FIRST, ...build()), report(SECOND, ...build()), finish()],
  },
  'chosen-cases': {
    steps: [SEED, { args: ['start', ...build(), '--section', 'Shop'] }, report(FIRST, ...build()), finish()],
  },

  'history-in-runs': { steps: history() },
  'history-in-plans': { textFormat: 'html', steps: history('--configurations', 'Browser: Chrome', ...LEG_FLAGS) },

  'shared-case': {
    steps: [
      SEED,
      report(
        workspace(
          [
            failing('C1 by card', 'gateway timeout'),
            'C1 in cash',
            failing('C2 by card', 'gateway timeout'),
            failing('C2 in cash', 'gateway timeout'),
          ],
          GATES,
        ),
        ...build(),
      ),
      ANALYZE,
    ],
  },
  'marked-failure': {
    steps: [
      SEED,
      { args: ['start', ...build()] },
      report(workspace([failing('C1 by card', 'gateway timeout')], GATES), ...build()),
      ANALYZE,
      finish(),
    ],
  },
  footers: {
    steps: [
      SEED,
      report(
        workspace(
          [failing('C1 pays'), flaky('C2 lists'), failing('C3 sorts'), { name: 'C4 refunds', skipped: 'not yet' }],
          FOOTER_RULES,
        ),
        ...build(),
      ),
      report(
        workspace(['C1 pays', failing('C2 lists'), 'C3 sorts', 'C4 refunds'], 'gates: [{ maxPassRateDrop: 2 }]\n'),
        ...build(8, 'cards'),
        '--baseline',
        'R1',
      ),
    ],
  },

  'automation-ids': {
    steps: [
      NAMED_CASES,
      { args: ['report', '*.{xml,json,ndjson,tap}', '--unmapped', 'create', ...build()], everyFormat: true },
    ],
  },
  'cases-sync': {
    steps: [sync(SOURCES), sync({ ...SOURCES, 'features/shop/checkout.feature': FEATURE }, '--archive', 'Archive')],
  },
  jira: { steps: [jira([failing('pays'), failing('lists')], '310'), jira([failing('pays'), 'lists'], '311')] },
  exports: {
    steps: [
      { seed: CATALOG },
      ...['cases.csv', 'cases.xml'].map(file => ({ args: ['cases', 'export', file], keep: file })),
    ],
  },
  'rules-yaml': { steps: [SEED, report({ 'results.xml': RULED, 'railgate.yml': RULES_YAML }, ...build())] },
  'rules-json': { steps: [SEED, report({ 'results.xml': RULED, '.github/railgate.json': RULES_JSON }, ...build())] },
}
