import { digest } from '../../lib/text/digest.js'
import { FOOTER } from '../../model/stored-text.js'
import type { Sandbox } from '../../sandbox/sandbox.js'
import { type Case, type Named, STATUS_ID } from '../../testrail/api.js'
import { footerOf } from '../../testrail/results/comment.js'

const DAYS = 29
const DAY_MS = 86_400_000

/** By case id, how often its test needs a retry, and how often it fails. */
const UNSTEADY = new Map([
  [2, { retries: 0.12, fails: 0 }],
  [5, { retries: 0.08, fails: 0.05 }],
  [7, { retries: 0.25, fails: 0.08 }],
  [10, { retries: 0, fails: 0.12 }],
])
/** A case that was really broken for some days, and one that waited for a service. */
const BROKEN = { caseId: 9, from: 17, to: 14 }
const BLOCKED = { caseId: 11, from: 9, to: 0 }
const MANUAL_CASES = ['Prints a packing slip', 'Reads the checkout aloud in a screen reader']

/** Adds a month of made-up runs on main, always the same, and cases that no test covers. */
export function seedHistory(sandbox: Sandbox): void {
  const cases = sandbox.call<{ cases: Case[] }>('get_cases/1&suite_id=1').cases
  const case_ids = cases.map(({ id }) => id)
  for (let age = DAYS; age > 0; age--) {
    const { id } = sandbox.call<Named>('add_run/1', {
      suite_id: 1,
      name: `Sample data: nightly ${DAYS + 1 - age}`,
      description: 'Made up by railgate demo.\n\nBranch: main',
      include_all: false,
      case_ids,
    })
    sandbox.call(`add_results_for_cases/${id}`, { results: case_ids.map(caseId => sampleResult(caseId, age)) })
    sandbox.backdate(id, new Date(Date.now() - age * DAY_MS))
  }
  for (const title of MANUAL_CASES) sandbox.call(`add_case/${cases.at(-1)?.section_id}`, { title })
}

function sampleResult(caseId: number, age: number) {
  const during = (spell: typeof BROKEN) => caseId === spell.caseId && age <= spell.from && age >= spell.to
  if (during(BLOCKED)) return { case_id: caseId, status_id: STATUS_ID.blocked, comment: 'Sample data' }

  const chance = (...of: unknown[]) => parseInt(digest([caseId, ...of], 4), 16) / 0x10000
  const { retries = 0, fails = 0 } = UNSTEADY.get(caseId) ?? {}
  const failed = during(BROKEN) || chance(age, 'fails') < fails
  const flaky = !failed && chance(age, 'retries') < retries
  const ms = Math.round((150 + 600 * chance('size')) * (1.25 - age / 60 + chance(age, 'time') / 3) * (flaky ? 2 : 1))
  const footer = footerOf([`${ms} ${FOOTER.duration}`, flaky && FOOTER.flaky, `rg${digest([caseId, age], 20)}`])
  const status_id = failed ? STATUS_ID.failed : STATUS_ID.passed
  return { case_id: caseId, status_id, comment: `Sample data\n\n${footer.text}` }
}
