import { junit } from '../junit.js'
import { gitHub } from '../railgate.js'

const RULES = 'gates: [{ maxFailures: 1 }, { maxFailures: 0, level: warn }]'
const fails = name => ({ name, failure: `${name}: expected 200, got 500` })
const TESTS = {
  green: ['pays', 'lists', 'refunds'],
  warned: [fails('pays'), 'lists', 'refunds'],
  red: [fails('pays'), fails('lists'), 'refunds'],
}
const COLORS = { '✅': 'green', '⚠️': 'warned', '❌': 'red' }

/** What a reader sees of a comment or a summary. */
export const visible = markdown => markdown.replace(/^<!-- railgate.* -->\n/gm, '')

/** A GitHub stand-in, with a way to run a job that ends `green`, `warned` or `red`, or that has the given tests. */
export async function pullRequest(options = {}) {
  const github = await gitHub(options)
  const job = (tests, { name = 'test', attempt = 1, rules = RULES, inputs = {}, env = {}, ...step } = {}) =>
    github.action(
      { 'results.xml': junit(TESTS[tests] ?? tests), ...(rules && { 'railgate.yml': rules }) },
      {
        inputs: { artifact: 'off', ...inputs },
        env: { GITHUB_JOB: name, GITHUB_RUN_ATTEMPT: String(attempt), ...env },
        ...step,
      },
    )
  return {
    github,
    job,
    /** The check run that GitHub shows for a name. */
    shown: (name = 'Railgate') => github.checks.findLast(check => check.name === name),
    colors: () => github.comments.map(({ body }) => COLORS[/^### (\S+)/.exec(visible(body))[1]]),
    /** Holds the first `count` such requests until all of them have arrived, so that their jobs have read the same state. */
    collide(pattern, count) {
      const earlier = github.before
      let release
      const all = new Promise(resolve => (release = resolve))
      github.before = request => {
        if (!pattern.test(request)) return earlier?.(request)
        if (--count === 0) release()
        return all
      }
    },
  }
}
