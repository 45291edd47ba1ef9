import type { GateLevel, GateResult, MissingTest, Report } from '../../../src/model/report.js'
import type { SafeguardCode } from '../../../src/model/safeguard.js'
import { greenReport, HOSTILE_TEXT, sampleGate } from '../../support/sample-report.js'

export const CRASH = 'The test command failed, but the results contain no failure. Read the log of the test step.'
const MISSING =
  '2 Critical tests that ran in main did not run in this build. Look for a skip or a filter such as .only.'

function safeguard(code: SafeguardCode, name: string, level: GateLevel, reason: string, actual = 1): GateResult {
  return sampleGate({ name, level, reason, actual, verdict: 'failed', measure: code, safeguard: code })
}

function missing(name: string, id: number, changes: Partial<MissingTest> = {}): MissingTest {
  return { name, classname: 'Checkout', cases: [id], priority: 'Critical', reason: 'absent', ...changes }
}

/** The runner crashed, and left 14 tests out. */
export function crashedReport(): Report {
  return greenReport({
    verdict: 'failed',
    gates: [
      safeguard('test-command', 'Test command failed', 'fail', CRASH),
      sampleGate(),
      sampleGate({ name: 'Critical missing tests', measure: 'maxMissing', verdict: 'failed', actual: 2 }),
      safeguard('missing-tests', 'Tests missing since the baseline', 'warn', MISSING, 14),
    ],
    missing: [
      ...Array.from({ length: 12 }, (_, n) => missing(`ships order ${n + 1}`, 200 + n, { priority: 'Low' })),
      missing('pays in yen', 41, { reason: 'skipped', file: 'tests/checkout.spec.ts', line: 27 }),
      missing('refunds', 42, { configuration: 'Firefox' }),
    ],
    problems: [
      { level: 'error', code: 'test-command', message: CRASH },
      { level: 'warning', message: 'Skipped 1 attachment.' },
    ],
  })
}

/** A safeguard of level `log` fired in a build that passed. */
export function loggedReport(): Report {
  const message = 'No file matches e2e/*.xml. Check "files".'
  return greenReport({
    gates: [
      sampleGate(),
      sampleGate({ name: 'Cases reported', verdict: 'skipped', actual: null, reason: 'The run contains no cases.' }),
      safeguard('empty-results', 'Result files without tests', 'log', message),
    ],
    missing: [missing('prints a receipt', 40, { priority: 'Low' })],
    problems: [{ level: 'notice', code: 'empty-results', message }],
  })
}

export function hostileSafeguardsReport(text = HOSTILE_TEXT): Report {
  return greenReport({
    verdict: 'warned',
    gates: [safeguard('missing-tests', text, 'warn', text)],
    missing: [missing(text, 1, { classname: text, priority: text, configuration: text, file: text })],
  })
}
