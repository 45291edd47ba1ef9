import type { Job } from '../../job/job.js'
import { judge } from '../../judge/judge.js'
import { UserError } from '../../lib/errors.js'
import { count, list } from '../../lib/text/words.js'
import type { CommandOutput } from '../../model/command-result.js'
import type { Problem } from '../../model/problem.js'
import type { Results } from '../../model/test.js'
import { mapResults } from '../stages/map.js'
import { readTests } from '../stages/read.js'
import { recordResults } from '../stages/record.js'
import { explainer } from './explanation.js'
import { nearestNames, testsNamed } from './find-tests.js'
import { renderExplanation } from './render.js'

const MAX_EXPLAINED = 20

/** Does a dry run of `report` without publishing, and explains the outcome for the tests that match `test`. */
export async function explain(job: Job): Promise<CommandOutput> {
  const wanted = job.settings.test
  if (!wanted) {
    throw new UserError(
      "test: specify the test to explain by part of its name or by its case id. For example: --test 'pays in yen' or --test C41.",
    )
  }
  const stage = await readTests({ ...job, settings: { ...job.settings, dryRun: true } })
  try {
    return await explainIn(stage.results, stage.job, wanted)
  } finally {
    await stage.cleanUp?.()
  }
}

async function explainIn(read: Results, job: Job, wanted: string): Promise<CommandOutput> {
  // All tests are processed, because a test's case and the gate results depend on the other tests.
  const mapped = await mapResults(read, job)
  const recording = await recordResults(mapped, job)
  const report = judge({ ...mapped, recording }, job)

  const { tests, testrail, problems } = report
  const found = testsNamed(wanted, mapped.unfiltered, tests)
  const explanations = found.slice(0, MAX_EXPLAINED).map(explainer({ mapped: mapped.tests, recording, report }, job))
  const data = { matches: found.length, tests: explanations }
  if (!found.length) {
    const nearest = nearestNames(wanted, mapped.unfiltered).map(name => `"${name}"`)
    const message = `test: no test matches "${wanted}".${nearest.length ? ` Closest matches: ${list(nearest)}.` : ''}`
    const causes = problems.filter(({ level }) => level === 'error')
    // If no tests could be read, the name is not the problem.
    if (read.tests.length || !causes.length) causes.push({ level: 'error', kind: 'setup', message })
    return { text: 'Nothing to explain.', data, problems: causes }
  }

  const rest = found.length - explanations.length
  const more = rest ? [`… and ${count(rest, 'more test')}. Use a more specific name.`] : []
  const text = [...explanations.map(renderExplanation), ...more].join('\n\n')
  // Warnings about other tests' ids would hide the explanation.
  const concernsOthers = ({ kind, subject }: Problem) =>
    kind === 'delivery' && testrail.status === 'dry-run' && !explanations.some(({ name }) => name === subject)
  return { text, data, problems: problems.filter(problem => !concernsOthers(problem)) }
}
