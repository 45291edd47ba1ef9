import assert from 'node:assert/strict'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { checkedReport, junit, numbered, sampleTest, write } from './inputs.js'
import { node, RAILGATE } from './measure.js'
import { withSandbox } from './sandbox.js'

/** The ways in which a test finds its case. */
export const byId = (test, caseId) => ({ ...test, name: `C${caseId} ${test.name}` })
export const byAutomationId = test => test

/** Runs the main job against a fresh sandbox. The tests are spread evenly over the cases. */
export function upload(folder, { cases, results, link, sandbox: options, rules = '{}', program = RAILGATE }) {
  // An earlier round's output would show that the job has run before.
  rmSync(join(folder, 'railgate-report'), { recursive: true, force: true })
  return withSandbox(options, async (sandbox, env) => {
    const caseIds = addCases(sandbox, cases)
    const step = Math.max(1, Math.floor(cases / results))
    const tests = numbered(results, number => link(sampleTest(number * step), caseIds[number * step - 1]))
    write(folder, 'junit.xml', junit(tests))
    write(folder, 'railgate.yml', rules)
    const { ms } = await node([program, 'report', 'junit.xml', '--fail-on', 'never'], { cwd: folder, env })
    assert.equal(checkedReport(folder, results).testrail.status, 'uploaded')
    assert.equal(sandbox.store.results.size, results)
    return { ms, requests: sandbox.requests }
  })
}

export function addCases(sandbox, amount) {
  if (!amount) return []
  const section = sandbox.call('add_section/1', { suite_id: 1, name: 'Checkout' })
  return numbered(amount, sampleTest).map(
    ({ classname, name }) =>
      sandbox.call(`add_case/${section.id}`, { title: name, custom_automation_id: `${classname}.${name}` }).id,
  )
}
