import assert from 'node:assert/strict'
import { timeRatio } from '../figures.js'
import { checkedReport, junit, numbered, sampleTest, write } from '../inputs.js'
import { inTurns, node, RAILGATE } from '../measure.js'

const TESTS = 10_000
const AMOUNTS = [200, 2000]

/** Rule N matches test N. The pattern ignores letter case, so no search for plain text can rule a test out. */
const rule = number => `  'name matches /^.*(pays|lists).*order ${number} .*(card|cash)$/i': { priority: High }`

async function regularExpressions(cwd) {
  write(cwd, 'junit.xml', junit(numbered(TESTS, sampleTest)))
  for (const amount of AMOUNTS) write(cwd, `${amount}.yml`, ['rules:', ...numbered(amount, rule)].join('\n'))
  const job = amount => async () => {
    const figures = await node([RAILGATE, 'report', 'junit.xml', '--rules', `${amount}.yml`], { cwd, exitCode: 1 })
    assert.equal(checkedReport(cwd, TESTS).tests.filter(({ priority }) => priority === 'High').length, amount)
    return figures
  }
  const [few, many] = await inTurns(2, AMOUNTS.map(job))
  return [timeRatio('10,000 tests with 2,000 regex rules', { of: many, to: few, baseline: '200 rules', limit: 12 })]
}

export const rules = [regularExpressions]
