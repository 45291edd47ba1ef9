import { jobRows } from '../../../src/judge/job-rows.js'
import type { Report } from '../../../src/model/report.js'
import { greenReport, HOSTILE_TEXT, hostileReport, redReport } from '../../support/sample-report.js'

const JOBS = ['Unit', 'e2e (firefox)', 'API']

/** The report as `finish` would give it, with its tests dealt to the jobs in turn. */
export function withJobs(report: Report, names: string[]): Report {
  const tests = report.tests.map((test, index) => ({ ...test, job: names[index % names.length] }))
  const warned = new Set(tests.filter(test => test.status === 'error'))
  return { ...report, tests, jobs: jobRows(names, tests, report.problems, warned) }
}

export function greenJobsReport(): Report {
  return withJobs(greenReport(), JOBS)
}

export function redJobsReport(): Report {
  const message = 'expect: "Smoke" did not report in this build.'
  return withJobs(redReport({ problems: [{ level: 'error', kind: 'missing', message, subject: 'Smoke' }] }), JOBS)
}

export function hostileJobsReport(text = HOSTILE_TEXT): Report {
  return withJobs(hostileReport(text), [text, `${text} 2`])
}
