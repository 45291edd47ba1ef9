import * as z from 'zod'
import { ApiError, badField } from '../api-error.js'
import { type Call, created, type Methods, type Site } from '../call.js'
import { fieldScope, type FieldScope, readCustomValues } from '../custom-fields.js'
import { checkChoice, checkUser, id, line, read, rows, text, timespan } from '../input.js'
import { UNTESTED } from '../instance.js'
import { type Filters, listed, oneOf, period } from '../lists.js'
import { storedText } from '../rich-text.js'
import { caseOf } from '../run-tests.js'
import type { Result, Run, Test } from '../store.js'
import { requireOpen } from './activity.js'

type Body = Record<string, unknown>

const fields = z.object({
  status_id: id.nullable().default(null),
  comment: text.nullable().default(null),
  elapsed: timespan.nullable().default(null),
  version: line.nullable().default(null),
  defects: line.nullable().default(null),
  assignedto_id: id.nullable().default(null),
  quality_rating: z.record(z.string(), z.unknown(), 'is not a valid object').nullish(),
})

const withFractions = fields.extend({ elapsed: fields.shape.elapsed.or(text.regex(/^(?=.*[1-9])\d+\.\d+s$/)) })

const filters: Filters<Result> = {
  status_id: oneOf(result => result.status_id),
  created_by: oneOf(result => result.created_by),
  ...period<Result>('created', result => result.created_on),
}

export const results: Methods = {
  get_results(call) {
    const test = call.store.tests.need(call.args[0])
    return newestFirst(call, () => [test])
  },

  get_results_for_case(call) {
    const test = testOfCase(call.store.runs.need(call.args[0]), Number(call.args[1]))
    return newestFirst(call, () => [test])
  },

  get_results_for_run(call) {
    const run = call.store.runs.need(call.args[0])
    return newestFirst(call, () => [...run.tests.values()])
  },

  add_result(call) {
    const test = call.store.tests.need(call.args[0])
    return addResults(call, call.store.runs.need(test.run_id), [call.body], () => test)[0]
  },

  add_result_for_case(call) {
    const run = call.store.runs.need(call.args[0])
    return addResults(call, run, [call.body], () => testOfCase(run, Number(call.args[1])))[0]
  },

  add_results(call) {
    const run = call.store.runs.need(call.args[0])
    return addResults(call, run, batchOf(call), body => {
      const test = call.store.tests.need(read(id, body.test_id, 'test_id'))
      if (test.run_id !== run.id) throw badField('test_id', `is a test of another run (T${test.id})`)
      return test
    })
  },

  add_results_for_cases(call) {
    const run = call.store.runs.need(call.args[0])
    return addResults(call, run, batchOf(call), body => testOfCase(run, read(id, body.case_id, 'case_id')))
  },
}

function batchOf({ body }: Call): Body[] {
  return read(rows.min(1, 'cannot be empty'), body.results, 'results')
}

function addResults(site: Site, run: Run, bodies: Body[], testFor: (body: Body) => Test) {
  const scope = fieldScope(site, 'resultFields', requireOpen(run).project_id)
  const drafts = bodies.map(body => {
    const test = testFor(body)
    return { test, given: readResult(scope, test, body) }
  })
  const creation = created(site)
  return drafts.map(({ test, given }) => {
    const result = site.store.results.add(id => ({ id, test_id: test.id, ...given, ...creation, attachment_ids: [] }))
    test.results.push(result)
    test.status_id = result.status_id ?? test.status_id
    test.assignedto_id = result.assignedto_id ?? test.assignedto_id
    return render(site, result)
  })
}

function readResult(scope: FieldScope, test: Test, body: Body) {
  const { site } = scope
  const given = read(site.settings.fractionalElapsed ? withFractions : fields, body)
  const custom = readCustomValues(scope, caseOf(site.store, test).template_id, body)
  checkChoice(site.instance.statuses, given.status_id, 'status_id')
  checkUser(site, given.assignedto_id, 'assignedto_id')
  if (given.status_id === UNTESTED) throw badField('status_id', 'uses an invalid status (Untested)')
  if (site.settings.requireElapsed && !site.inBrowser && !given.elapsed)
    throw badField('elapsed', 'is a required field')
  if (!given.status_id && !given.comment && !given.assignedto_id) {
    throw new ApiError(400, 'One of Status ID, Assigned To or Comment is required.')
  }
  return { ...given, comment: given.comment && storedText(site, given.comment), ...custom }
}

function testOfCase(run: Run, caseId: number): Test {
  const test = run.tests.get(caseId)
  if (!test) throw badField('case_id', `is unknown or not part of the test run (C${caseId})`)
  return test
}

function newestFirst(call: Call, tests: () => Test[]) {
  const all = () => tests().flatMap(test => test.results)
  const rows = () => all().sort((a, b) => b.id - a.id)
  return listed(call, { key: 'results', rows, filters, render: result => render(call, result) })
}

function render({ settings, store }: Site, result: Result) {
  return settings.resultsHaveCaseId ? { ...result, case_id: store.tests.need(result.test_id).case_id } : result
}
