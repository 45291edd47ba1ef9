import type { Test } from '../../model/test.js'
import { child, type Element } from '../element.js'

/**
 * The file does not say that it is from `--dryrun`, and its tests pass. But in a real run, a test, keyword or block that
 * passed always ran its first keyword.
 */
export function isDryRun(parent: Element): boolean {
  const steps = parent.children.filter(element => statusOf(element))
  const hasPassed = statusOf(parent) === 'PASS'
  if (hasPassed && steps[0]?.name === 'kw' && statusOf(steps[0]).startsWith('NOT')) return true
  return (hasPassed || parent.name === 'robot' || parent.name === 'suite') && steps.some(isDryRun)
}

/** A failure stays, because a dry run does find unknown keywords and wrong arguments. */
export function asDryRun(test: Test): Test {
  if (test.status !== 'passed') return test
  const steps = test.steps.map(({ name }) => ({ name, status: 'untested' as const }))
  return { ...test, status: 'skipped', message: 'The test did not run, because this was a dry run.', steps }
}

function statusOf(element: Element): string {
  return child(element, 'status')?.attributes.status ?? ''
}
