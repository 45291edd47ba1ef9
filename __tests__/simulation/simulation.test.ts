import { describe, expect, test } from '@jest/globals'
import { SAFEGUARD_CODES } from '../../src/model/safeguard.js'
import { PROFILES } from './profiles.js'
import { describeViolation, simulateWeek } from './week.js'

const SEEDS = Array.from({ length: 10 }, (_, at) => at + 1)
const failureOf = week => week.violation && describeViolation(week)

describe.each(PROFILES)('a week with the $name TestRail', profile => {
  test.each(SEEDS.filter(seed => PROFILES[seed % PROFILES.length] === profile))(
    'seed %i keeps the three properties',
    async seed => {
      const week = await simulateWeek({ seed, profile })
      expect(failureOf(week)).toBeUndefined()
      expect(week.demanded.passed).toBeGreaterThan(0)
      expect(week.demanded.notPassed).toBeGreaterThan(0)
    },
  )
})

/** Weeks in which each safeguard is often needed. The causes are those that a rules file may loosen. */
const NEEDED = {
  'test-command': { odds: { trouble: { 'runner failed': 0.5 } } },
  'missing-results': { odds: { trouble: { 'one file absent': 0.5 } } },
  'empty-results': { odds: { trouble: { 'one file empty': 0.5 } } },
  'missing-jobs': { layout: 'stages', odds: { trouble: { 'job killed': 0.4 } } },
  'missing-tests': {},
  'nothing-judged': { rules: 'main only', odds: { flaky: 0.1 } },
  'unknown-priority': { rules: 'nothing missing', odds: { outage: 0.5 } },
}

test.each(SAFEGUARD_CODES)('the simulation finds a wrong pass when %s is switched off', async code => {
  const options = { layout: 'plain', rules: 'no gates', ...NEEDED[code] }
  let week
  for (let seed = 1; seed <= 20 && !week?.violation; seed++)
    week = await simulateWeek({ ...options, seed, safeguards: { [code]: 'log' } })
  expect(week.violation).toMatchObject({ property: 1 })
  expect(failureOf(await simulateWeek({ ...options, seed: week.seed }))).toBeUndefined()
})
