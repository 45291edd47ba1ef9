import type { Job } from '../../job/job.js'
import { findFiles } from '../../lib/files/find-files.js'
import { count, list } from '../../lib/text/words.js'
import type { MappedTest } from '../../model/mapping.js'
import type { Problem } from '../../model/problem.js'
import { everyRule } from '../../model/rules.js'
import { commandLine } from '../command-line.js'
import { type Check, failed, ok, skipped, warning } from './finding.js'

export interface Workspace {
  job: Job
  tests: MappedTest[]
  /** Problems from reading the result files. */
  problems: Problem[]
}

export const WORKSPACE_CHECKS: Check<Workspace>[] = [
  {
    name: 'rules',
    run({ job }) {
      const { rules } = job
      return rules.file
        ? ok(`${rules.file}, with ${count(everyRule(rules).length, 'rule')} and ${count(rules.gates.length, 'gate')}`)
        : ok(`no rules file, so any failure fails the build; run "${commandLine('init', job)}" to create one`)
    },
  },
  {
    name: 'result files',
    run({ job, tests, problems }) {
      const globs = list(job.settings.files ?? [])
      const [error, ...more] = problems.filter(({ level }) => level === 'error')
      if (error) return failed(error.message + (more.length ? ` (${count(more.length, 'more error')} not shown)` : ''))
      if (!tests.length)
        return failed(`No tests were found in ${globs}. Set "files" to the test runner's result files.`)
      const firstWarning = problems.find(({ level }) => level === 'warning')
      const files = new Set(tests.map(({ test }) => test.resultFile))
      return firstWarning
        ? warning(firstWarning.message)
        : ok(`${count(tests.length, 'test')} in ${count(files.size, 'file')}: ${globs}`)
    },
  },
  {
    name: 'attachments',
    async run({ job: { settings, cwd } }) {
      if (!settings.attachments?.length)
        return skipped('not set, so only attachments listed in the result files are uploaded')
      const globs = list(settings.attachments)
      const { length } = await findFiles(settings.attachments, cwd)
      return length
        ? ok(`${count(length, 'file')}: ${globs}`)
        : warning(`No file matches ${globs}. If a failed test saved screenshots, fix the "attachments" setting.`)
    },
  },
]
