// Every message here is for a public bug report, so none may include a name, an id or a text from TestRail.

import { nameKey } from '../../lib/text/words.js'
import { mapTests } from '../../map/map-tests.js'
import type { MappedTest } from '../../model/mapping.js'
import { NO_RULES } from '../../model/rules.js'
import { newTest } from '../../model/test.js'
import { type Case, type Result, STATUS_ID, type Suite } from '../../testrail/api.js'
import { Catalogue } from '../../testrail/cases/catalogue.js'
import { Suites } from '../../testrail/cases/suites.js'
import { attachedRecords, commentedRecords, holderOf } from '../../testrail/records/list.js'
import { newRecord } from '../../testrail/records/new-record.js'
import { storeRecord } from '../../testrail/records/store.js'
import { attachFiles } from '../../testrail/results/attachments.js'
import { fingerprintIn } from '../../testrail/results/fingerprint.js'
import { resultRows } from '../../testrail/results/rows.js'
import { RunUploader } from '../../testrail/results/run-uploader.js'
import { createRun } from '../../testrail/runs/plain-run.js'
import { type OpenRun, resolveRunTarget } from '../../testrail/runs/run-target.js'
import type { Session } from '../../testrail/session.js'
import { readBlocks, RichText } from '../../testrail/text/rich-text.js'
import { failed, type Finding, ok, warning } from './finding.js'

/** Each of these characters has a meaning in Markdown or HTML. */
const SAMPLE = 'expected <div id="total"> & *a_b* to be [1]'
const PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg=='
/** Passed or Failed would be a false statement in the history of the case, if the run cannot be deleted. */
const RETEST = { id: STATUS_ID.retest, name: 'Retest' }

export const REMEDIES = {
  case: 'Check the "suite" setting, and that the user may view the cases of the project.',
  run: "Give the user's role permission to add and edit runs in this project.",
  result:
    "Give the user's role permission to add results, and set each required result field under resultFields in the rules file.",
  text: 'Check that the user may view results, and that nothing changes comments on their way to TestRail.',
  screenshot:
    "Give the user's role permission to add attachments, and allow results to be edited under Administration > Site Settings.",
  record: "Give the user's role permission to add and view attachments of runs.",
}

/** Tries what a job does, with the job's own code. Each step needs an earlier one to have succeeded. */
export class WriteProbe {
  found?: { suite: Suite; cases: Case[]; caseId: number }
  run?: OpenRun
  posted?: { result: Result; fingerprint: string; format: RichText['format'] }
  /** From then on, a run may exist even if no reply said so. */
  hasRequestedRun = false
  private readonly catalogue: Catalogue

  constructor(
    private readonly session: Session,
    /** The user's tests, whose result fields the scratch result borrows. */
    private readonly tests: MappedTest[],
  ) {
    this.catalogue = new Catalogue(session)
  }

  async findCase(): Promise<Finding> {
    const { fallback } = new Suites(this.session, false)
    const active = this.session.suites.filter(suite => !('is_completed' in suite && suite.is_completed))
    for (const suite of fallback ? [fallback] : active) {
      const cases = await this.catalogue.listCases({ suite_id: suite.id }, { stopWhen: () => true })
      if (!cases[0]) continue
      this.found = { suite, cases, caseId: cases[0].id }
      return ok('an existing case was found')
    }
    return failed('There is no case to put into a run. Add one in TestRail, or set "suite" to a suite that has one.')
  }

  async addRun({ suite, caseId }: NonNullable<WriteProbe['found']>): Promise<Finding> {
    const selection = { suite, caseIds: [caseId], configIds: [] }
    const target = await resolveRunTarget(this.session, false)
    this.hasRequestedRun = true
    this.run = { ...(await createRun(target, selection)), selection }
    return ok('added')
  }

  async addResult(run: OpenRun): Promise<Finding> {
    this.posted = await this.post(run, this.session)
    if (!this.posted) return failed(`TestRail did not accept the result. ${REMEDIES.result}`)
    return this.posted.result.status_id === RETEST.id
      ? ok('added')
      : failed('TestRail stored a different status than was sent. Ask an administrator what changes results.')
  }

  async readText(run: OpenRun, posted: NonNullable<WriteProbe['posted']>): Promise<Finding> {
    const comment = (await this.readBack(run, posted.result))?.comment ?? ''
    const setting = this.session.job.settings.textFormat
    const used = `text-format is ${setting}`
    const isHtml = await this.storesHtml(run, posted.format === 'markdown' ? comment : undefined)
    if (isHtml && posted.format === 'markdown')
      return failed(`TestRail stores HTML, but Markdown was written (${used}). Set "text-format" to html.`)
    if (fingerprintIn(comment) !== posted.fingerprint || !readBlocks(comment).some(({ text }) => text.includes(SAMPLE)))
      return failed(`The comment did not come back as it was sent (${used}). ${REMEDIES.text}`)
    if (isHtml) {
      const advice = setting === 'auto' ? '; set it to html, so that no job depends on detection' : ''
      return ok(`HTML came back whole, and TestRail stores HTML (${used}${advice})`)
    }
    return posted.format === 'markdown'
      ? ok(`Markdown came back whole (${used}); no HTML was seen, but set it to html if TestRail is 9.8 or later`)
      : warning(
          `Nothing shows that TestRail stores HTML (${used}). Before TestRail 9.8, set "text-format" to markdown.`,
        )
  }

  async attachScreenshot(run: OpenRun, result: Result): Promise<Finding> {
    await attachFiles(this.session, result, [{ name: 'railgate-doctor.png', base64: PIXEL }])
    return (await this.readBack(run, result))?.attachment_ids?.length
      ? ok('attached to the result')
      : failed(`The result has no attachment. ${REMEDIES.screenshot}`)
  }

  async storeAndDownloadRecord({ item }: OpenRun): Promise<Finding> {
    const { session } = this
    const holder = holderOf(item)
    // A record without tests is never a baseline.
    const record = newRecord('report', session.job, { runIds: [item.id] })
    if (!(await storeRecord(session, record, { holder, runs: [item], isNew: true })))
      return failed(`It was not stored, so finish and baselines cannot work. ${REMEDIES.record}`)

    const [attached] = await attachedRecords(session, holder)
    const stored = attached ?? (await commentedRecords(session, holder, 1))[0]
    if ((await stored?.load())?.createdAt !== record.createdAt)
      return failed(`It was stored, but not found again, so finish and baselines cannot work. ${REMEDIES.record}`)
    return attached
      ? ok('attached to the run, and downloaded again')
      : warning(`It could not be attached, but was stored in comments and read again. ${REMEDIES.record}`)
  }

  private async post(run: OpenRun, session: Session, name = 'Setup check'): Promise<WriteProbe['posted']> {
    const tests = this.scratchTests(name)
    const rows = await resultRows(new Map(run.selection.caseIds.map(id => [id, tests])), () => RETEST, session)
    const { format } = session.text
    const uploader = new RunUploader({ session, catalogue: this.catalogue }, run, rows)
    await uploader.postAndAttach(rows)
    await uploader.finish()
    const [row] = rows
    const result = row && uploader.posted.resultOf(row)
    return result && { result, fingerprint: row.fingerprint, format }
  }

  /** Of the user's rules, only the result fields apply, without an assignee, who would get an email. */
  private scratchTests(name: string): MappedTest[] {
    const { job } = this.session
    const test = newTest({ name, status: 'skipped', message: `No test ran. This is sample text:\n${SAMPLE}` })
    const [ruled] = mapTests([test], job).tests
    const fields = Object.entries({ ...ruled?.mapping.resultFields, ...this.tests[0]?.mapping.resultFields })
    const resultFields = Object.fromEntries(fields.filter(([key]) => !/^assigne(e|d.?to.?id)$/.test(nameKey(key))))
    return mapTests([test], { ...job, rules: NO_RULES }).tests.map(mapped => ({
      ...mapped,
      mapping: { ...mapped.mapping, resultFields },
    }))
  }

  /** HTML that Railgate wrote proves nothing, so the evidence is what people wrote, and what becomes of Markdown. */
  private async storesHtml(run: OpenRun, storedMarkdown: string | undefined): Promise<boolean> {
    const { session } = this
    const detector = new RichText('auto')
    const seesHtml = (texts: unknown[]) => {
      for (const text of texts) if (typeof text === 'string') detector.observe(text)
      return detector.format === 'html'
    }
    const ofCases = this.found?.cases.flatMap((item): unknown[] => Object.values(item)) ?? []
    const ofProject = [session.project.announcement, ...session.suites.map(suite => suite.description)]
    if (seesHtml([storedMarkdown, ...ofProject, ...ofCases])) return true
    if (storedMarkdown !== undefined) return false
    const second = await this.post(run, { ...session, text: new RichText('markdown') }, 'Text format check')
    return Boolean(second && seesHtml([(await this.readBack(run, second.result))?.comment]))
  }

  private async readBack({ item }: OpenRun, { id }: Result): Promise<Result | undefined> {
    const results = await this.session.client.list<Result>(`get_results_for_run/${item.id}`)
    return results.find(result => result.id === id)
  }
}
