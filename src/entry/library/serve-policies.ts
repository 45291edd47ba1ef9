// The entry point of the worker thread that `shouldRun` starts.
import { describeError } from '../../commands/exit-code.js'
import { decide, type LookupResult, lookUp } from '../../commands/policies/policy.js'
import type { WorkerChannel, Question, Reply } from '../../commands/policies/question.js'
import { prepareJob } from '../../commands/prepare-job.js'
import type { Job } from '../../job/job.js'
import { toRawSettings } from '../../job/options.js'
import { redactSecrets } from '../../job/secrets.js'
import { mapTests } from '../../map/map-tests.js'
import type { Candidate } from '../../model/plugin.js'
import { newTest } from '../../model/test.js'
import { PluginStopError } from '../../plugins/running-plugin.js'
import { printableLines } from '../../publish/render/terminal/printable.js'
import { parseIdList } from '../../read/case-ids.js'

/** The default timeout, which also limits plugin hooks. It is short because a test is waiting. */
const TIMEOUT_SECONDS = 10

export function serve({ options: { cwd, env, ...settings }, port, signal }: WorkerChannel): void {
  const lines: string[] = []
  let ready: Promise<{ job: Job; facts: LookupResult }> | undefined

  async function prepare() {
    const log = { info: (message: string) => lines.push(message), progress() {} }
    const job = await prepareJob(toRawSettings({ timeout: TIMEOUT_SECONDS, ...settings }), { cwd, env, log })
    const { runId, planId, run, plan } = job.settings
    const facts = await lookUp(job, { inTestRail: Boolean(runId ?? planId ?? run ?? plan) })
    for (const { message } of facts.problems) lines.push(message)
    return { job, facts }
  }

  async function answer(question: Question): Promise<Reply> {
    const isFirst = !ready
    try {
      const { job, facts } = await (ready ??= prepare())
      const decision = await decide(candidateOf(question, job), facts, job)
      for (const { message } of job.plugins?.takeProblems() ?? []) lines.push(message)
      return { ...decision, lines: lines.splice(0).map(line => printableLines(redactSecrets(line, job.secrets))) }
    } catch (error) {
      const reason = printableLines(describeError(error))
      return { run: true, reason, stop: error instanceof PluginStopError, lines: isFirst ? [reason] : [] }
    }
  }

  port.on('message', (question: Question) => {
    void answer(question).then(reply => {
      port.postMessage(reply)
      Atomics.store(signal, 0, 1)
      Atomics.notify(signal, 0)
    })
  })
}

function candidateOf({ name = '', cases, tags: given = [] }: Question, job: Job): Candidate {
  const tags = given.map(tag => tag.replace(/^@/, ''))
  if (cases?.length) return { name, tags, cases: parseIdList(cases.join()) ?? [] }
  const [mapped] = mapTests([newTest({ name, tags, status: 'passed' })], job).tests
  return { name, tags, cases: mapped?.mapping.caseIds ?? [] }
}
