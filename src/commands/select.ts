import type { Job } from '../job/job.js'
import { count } from '../lib/text/words.js'
import { grepPattern } from '../map/grep-pattern.js'
import type { CommandOutput } from '../model/command-result.js'
import { decide, lookUp } from './policies/policy.js'

const EVERY_TEST = { cases: 'all', grep: '.*' }
/** An empty pattern would run every test. */
const NO_TEST = '(?!)'

/** Lists the cases in the run or plan that should run. If TestRail is unavailable, selects all tests. */
export async function select(job: Job): Promise<CommandOutput> {
  const facts = await lookUp(job, { inTestRail: true })
  const cases: number[] = []
  const skipped: { case: number; title: string; reason: string }[] = []
  for (const [id, { title, refs }] of facts.scope?.cases ?? []) {
    const tags = refs.split(',').flatMap(reference => reference.trim() || [])
    const { run, reason } = await decide({ name: title, cases: [id], tags }, facts, job)
    if (run) cases.push(id)
    else skipped.push({ case: id, title, reason })
  }

  const { scope } = facts
  const outputs = scope
    ? { cases: cases.map(id => `C${id}`).join(','), grep: cases.length ? grepPattern(cases, job.rules) : NO_TEST }
    : EVERY_TEST
  job.log.info(
    scope
      ? `${cases.length} of ${count(scope.cases.size, 'case')} in ${scope.name} should run.`
      : 'Every test should run.',
  )
  return {
    text: job.settings.grep ? outputs.grep : outputs.cases.replaceAll(',', '\n'),
    data: { cases: scope ? cases : null, grep: outputs.grep, skipped },
    outputs,
    problems: [...facts.problems, ...(job.plugins?.takeProblems() ?? [])],
  }
}
