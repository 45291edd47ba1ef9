import type { Job } from '../../job/job.js'
import { explainer } from './explanation.js'
import { nearestNames, testsNamed } from './find-tests.js'
import { type Problem, UserError } from '../../model/problem.js'
import { renderExplanation } from './render.js'
import { count, list } from '../../lib/text/words.js'
import type { Answer } from '../../model/command-result.js'
import { assess, type ReadTests, withTests } from '../report.js'

const MOST_EXPLAINED = 20

/** A dry run of the main job that publishes nothing, told for the tests that `test` names. */
export async function explain(job: Job): Promise<Answer> {
  const wanted = job.settings.test
  if (!wanted) {
    throw new UserError(
      "test: name the test to explain, by a part of its name or by its case's id: --test 'pays in yen' or --test C41.",
    )
  }
  return withTests({ ...job, settings: { ...job.settings, dryRun: true } }, (read, dry) => explainIn(read, dry, wanted))
}

async function explainIn(read: ReadTests, job: Job, wanted: string): Promise<Answer> {
  // All tests take part: which case one gets, and how a gate ends, depends on the others.
  const assessed = await assess(read, job)
  const { tests, testrail, problems } = assessed.report
  const found = testsNamed(wanted, assessed.read, tests)
  const explanations = found.slice(0, MOST_EXPLAINED).map(explainer(assessed, job))
  const data = { matches: found.length, tests: explanations }
  if (!found.length) {
    const nearest = nearestNames(wanted, assessed.read).map(name => `"${name}"`)
    const message = `test: no test matches "${wanted}".${nearest.length ? ` The nearest: ${list(nearest)}.` : ''}`
    const causes = problems.filter(({ level }) => level === 'error')
    // Where no test could be read, the name is not at fault.
    if (read.tests.length || !causes.length) causes.push({ level: 'error', kind: 'setup', message })
    return { text: 'Nothing to explain.', data, problems: causes }
  }

  const rest = found.length - explanations.length
  const more = rest ? [`… and ${count(rest, 'more test')}. Give more of the name.`] : []
  const text = [...explanations.map(renderExplanation), ...more].join('\n\n')
  // Other tests' wrong ids would bury the answer.
  const concernsOthers = ({ kind, message }: Problem) =>
    kind === 'delivery' && testrail.status === 'dry-run' && !explanations.some(({ name }) => message.includes(name))
  return { text, data, problems: problems.filter(problem => !concernsOthers(problem)) }
}
