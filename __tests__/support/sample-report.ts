import type { Build } from '../../src/model/build.js'
import type { GateResult, Report, ReportedTest } from '../../src/model/report.js'
import { newTest } from '../../src/model/test.js'
import { totalsOf } from '../../src/model/totals.js'

const TESTRAIL = 'https://example.testrail.io'
const PRIORITIES = ['Critical', 'High', 'Medium', 'Low']

export function sampleBuild(changes: Partial<Build> = {}): Build {
  return {
    commit: '4f2a9c1d7be3058a6c41f09e2d7735b8a1c6e904',
    branch: 'saved-cards',
    pullRequest: 7,
    baseBranch: 'main',
    id: '9001',
    attempt: 1,
    url: 'https://github.com/example/shop/actions/runs/9001',
    environment: '',
    workflow: 'CI',
    job: 'test',
    matrix: '',
    repositoryUrl: 'https://github.com/example/shop',
    startedAt: '2026-03-02T09:30:00.000Z',
    ...changes,
  }
}

export function sampleTest(changes: Partial<ReportedTest> = {}): ReportedTest {
  const test = newTest({ name: 'adds an item', classname: 'Cart', status: 'passed', durationMs: 640 })
  return { ...test, resultFile: 'reports/junit.xml', cases: [], unmapped: false, priority: 'Medium', ...changes }
}

export function sampleGate(changes: Partial<GateResult> = {}): GateResult {
  const gate = { name: 'Critical failures', measure: 'maxFailures', actual: 0, limit: 0 }
  return { ...gate, level: 'fail', verdict: 'passed', bound: 'max', unit: '', ...changes }
}

/** A passed report of these tests, with their totals; `changes` override the other fields. */
export function reportOf(tests: ReportedTest[], changes: Partial<Report> = {}): Report {
  const run = { id: 58, name: 'saved-cards @ 4f2a9c1', url: `${TESTRAIL}/index.php?/runs/view/58` }
  return {
    version: 1,
    build: sampleBuild(),
    verdict: 'passed',
    totals: totalsOf(tests),
    gates: [],
    priorities: PRIORITIES,
    testrail: { status: 'uploaded', url: TESTRAIL, runs: [run], plan: null },
    tests,
    problems: [],
    ...changes,
  }
}

export function greenReport(changes: Partial<Report> = {}): Report {
  return reportOf(passing(120), { gates: [sampleGate(), passRateGate(100)], ...changes })
}

/** Two blocking failures, and one of every other finding. Screenshots are in `screenshots/`. */
export function redReport(changes: Partial<Report> = {}): Report {
  const tests = [
    ...passing(116),
    sampleTest({
      ...failed('Search', 'suggests a spelling', 88, 'tests/search.spec.ts', 31),
      status: 'error',
      message: 'TypeError: suggestions is not iterable',
      details: 'TypeError: suggestions is not iterable\n    at render (src/search/hints.ts:12:19)',
    }),
    sampleTest({
      ...failed('Login', 'locks the account after five attempts', 17, 'tests/login.spec.ts', 64),
      priority: 'Critical',
      blocking: true,
      message: 'Timed out 5000ms waiting for "Account locked" to be visible',
      details: "Locator: getByText('Account locked')\n    at tests/login.spec.ts:64:52",
      attachments: [{ name: 'locked.png', path: 'screenshots/locked.png' }],
    }),
    sampleTest({
      ...failed('Checkout', 'pays in yen', 41, 'tests/checkout.spec.ts', 27),
      priority: 'Critical',
      blocking: true,
      message: 'AssertionError: expected a total of ¥1,200, got ¥12',
      details: [
        'assert(order.total === 1200)',
        '       |     |     |',
        '       |     12    false',
        '       Order{currency:"JPY"}',
        '',
        '    at tests/checkout.spec.ts:27:3',
      ].join('\n'),
      steps: [
        { name: 'Fill the cart', status: 'passed' },
        { name: 'Pay', status: 'failed', message: 'Wrong total' },
      ],
      attachments: [{ name: 'pays in yen (failed).png', path: 'screenshots/pays in yen (failed).png' }],
    }),
    sampleTest({
      ...failed('Cart', 'keeps items after a reload', 23, 'tests/cart.spec.ts', 48),
      status: 'passed',
      postedAs: 'Passed',
      priority: 'High',
      flaky: true,
      attempts: [{ status: 'failed', durationMs: 5100, message: 'Expected 2 items, found 0', details: '' }],
    }),
    sampleTest({
      ...failed('Export', 'writes an invoice as PDF', 95, 'tests/export.spec.ts', 9),
      priority: 'Low',
      quarantined: true,
      message: 'Font "Inter" was not found',
    }),
    sampleTest({ classname: 'Wishlist', name: 'shares a list', unmapped: true, priority: null }),
    sampleTest({ classname: 'Checkout', name: 'pays by voucher', status: 'skipped', cases: [44], durationMs: 0 }),
  ]
  return reportOf(tests, {
    verdict: 'failed',
    gates: [
      sampleGate({ verdict: 'failed', actual: 2 }),
      sampleGate({ name: 'High failures', limit: 2 }),
      sampleGate({ name: 'Medium failures', level: 'warn', verdict: 'failed', actual: 1 }),
      passRateGate(97.52),
    ],
    artifactUrl: 'https://github.com/example/shop/actions/runs/9001/artifacts/1',
    ...changes,
  })
}

/** A red report with a baseline: every mark of history, and 30 tests down on one refused connection. */
export function historyReport(): Report {
  const failure = (name: string, id: number, changes: Partial<ReportedTest>) =>
    sampleTest({ ...failed('Checkout', name, id, 'tests/checkout.spec.ts', id), change: 'still-failing', ...changes })
  const fresh = { change: 'new', blocking: true } as const
  const tests = [
    ...passing(100),
    failure('prints a receipt', 40, {
      message: 'No printer was found',
      known: { defects: 'SHOP-7', until: '2026-01-31', expired: true },
    }),
    failure('pays in yen', 41, {
      ...fresh,
      priority: 'Critical',
      message: 'expected 12 to be 1200',
      flips: { failed: 4, flaky: 0, of: 20, branch: 'main' },
    }),
    failure('refunds', 42, { message: 'Gateway timeout', known: { defects: 'SHOP-12', until: '2027-01-31' } }),
    ...Array.from({ length: 30 }, (_, n) =>
      failure(`ships order ${n + 1}`, 200 + n, { ...fresh, message: `connect ECONNREFUSED 127.0.0.1:${5400 + n}` }),
    ),
    sampleTest({ name: 'empties', cases: [12], change: 'fixed' }),
    sampleTest({ name: 'merges on login', cases: [13], quarantined: true, greenFor: 14 }),
  ]
  const totals = { total: 132, passRate: 96.96, durationMs: 130_000 }
  return reportOf(tests, {
    verdict: 'failed',
    gates: [sampleGate({ name: 'New failures', measure: 'maxNewFailures', verdict: 'failed', actual: 31 })],
    baseline: { name: 'main @ 9b1e77c', url: `${TESTRAIL}/index.php?/runs/view/57`, totals },
  })
}

export const HOSTILE_TEXT = [
  '</details></table></script><script>alert(1)</script><img src=x onerror=alert(1)>',
  '```',
  '| a | b | @octocat #1 GH-2 :tada: $x$ &amp; [link](https://example.com) www.example.com qa@example.com',
  '::error::forged ##[error]forged \u001b[31mred\u001b[0m <!-- \\',
].join('\n')

/** A red report with `text` wherever a result file, a rules file or a branch's author controls the text. */
export function hostileReport(text = HOSTILE_TEXT): Report {
  const words = { name: text, classname: text, suite: [text], message: text, details: text, output: text }
  const hostile = (changes: Partial<ReportedTest>) =>
    sampleTest({
      ...failed(text, text, 1, text, 1),
      ...words,
      tags: [text],
      priority: text,
      steps: [{ name: text, status: 'failed', message: text }],
      attachments: [{ name: text, path: 'screenshots/hostile.png' }],
      ...changes,
    })
  const tests = [
    hostile({ blocking: true }),
    hostile({ unmapped: true, cases: [], testId: undefined }),
    hostile({ quarantined: true, known: { defects: text }, flips: { failed: 1, flaky: 1, of: 2, branch: text } }),
    hostile({ status: 'passed', flaky: true, attempts: [{ ...words, status: 'failed', durationMs: 1 }] }),
  ]
  const run = { id: 58, name: text, url: `${TESTRAIL}/index.php?/runs/view/58` }
  return reportOf(tests, {
    build: sampleBuild({ branch: text, environment: text, matrix: text }),
    verdict: 'failed',
    baseline: { name: text, totals: { total: 4, passRate: 50, durationMs: 1 } },
    priorities: [text],
    gates: [sampleGate({ name: text, reason: text, verdict: 'failed', actual: 1 })],
    testrail: { status: 'partial', url: TESTRAIL, runs: [run], plan: null, reason: text },
    problems: [{ level: 'warning', message: text }],
  })
}

/** `failures` of the `total` tests fail and block, each with a trace of 2 KB. */
export function hugeReport(total = 100_000, failures = total / 10): Report {
  const details = '    at handle (src/請求/handler.ts:120:17)\n'.repeat(45)
  const failing = Array.from({ length: failures }, (_, n) =>
    sampleTest({
      ...failed(`Module${n % 200}`, `handles input ${n}`, n + 1, `tests/module${n % 200}.spec.ts`, n + 1),
      priority: PRIORITIES[n % PRIORITIES.length],
      blocking: true,
      message: `Expected ${n} to be ${n + 1}`,
      details,
    }),
  )
  const gates = [sampleGate({ name: 'Failures', verdict: 'failed', actual: failures })]
  return reportOf(failing.concat(passing(total - failures)), { verdict: 'failed', gates })
}

function failed(classname: string, name: string, caseId: number, file: string, line: number): Partial<ReportedTest> {
  const link = { cases: [caseId], testId: 7000 + caseId, postedAs: 'Failed', priorityFrom: 'case' as const }
  return {
    classname,
    name,
    suite: [classname],
    status: 'failed',
    durationMs: 2300,
    file,
    line,
    inRepository: true,
    ...link,
  }
}

function passing(amount: number): ReportedTest[] {
  const areas = ['Cart', 'Checkout', 'Login', 'Search', 'Account']
  return Array.from({ length: amount }, (_, n) =>
    sampleTest({
      classname: areas[n % areas.length],
      name: `handles scenario ${n + 1}`,
      priority: PRIORITIES[n % PRIORITIES.length],
      cases: [100_000 + n],
      postedAs: 'Passed',
    }),
  )
}

function passRateGate(actual: number): GateResult {
  return sampleGate({ name: 'Pass rate', measure: 'minPassRate', bound: 'min', unit: '%', limit: 90, actual })
}
