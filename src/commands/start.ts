import { appendFile, mkdir } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import type { Job } from '../job/job.js'
import { requireTestRail, whyTestRailIsOff } from '../job/testrail-off.js'
import { messageOf, UserError } from '../lib/errors.js'
import { count } from '../lib/text/words.js'
import { grepPattern } from '../map/grep-pattern.js'
import type { CommandOutput } from '../model/command-result.js'
import { isChoosing } from '../testrail/cases/choose-cases.js'
import { asErrors, withTestRail } from '../testrail/connect.js'
import { startRun } from '../testrail/runs/start-run.js'

/** Creates the run or plan. If that fails for a reason other than a setup error, the first `report` creates it. */
export async function start(job: Job): Promise<CommandOutput> {
  const { settings } = job
  if (settings.grep) requireTestRail(settings, 'grep: the cases are selected in TestRail')
  const off = whyTestRailIsOff(settings)
  if (off) return { text: `TestRail is off: ${off}.`, data: { run: null, plan: null }, problems: [] }

  // Before the run exists, so that a wrong path leaves nothing behind.
  if (!settings.dryRun) await appendToDotenv('', job)
  const { value, problems } = await withTestRail(job, startRun, 'Run the step again')
  const { runs = [], plan = null, caseIds } = value ?? {}
  const [run = null] = runs
  // Exporting a run id would send every suite and configuration of a plan to that one run.
  if (plan) await exportId('TESTRAIL_PLAN_ID', plan.id, job)
  else if (run) await exportId('TESTRAIL_RUN_ID', run.id, job)

  const grep = caseIds && grepPattern(caseIds, job.rules)
  const lines = Object.entries({ plan: plan ? [plan] : [], run: runs }).flatMap(([noun, pages]) =>
    pages.map(({ id, name, url }) =>
      id ? `TestRail ${noun} R${id} "${name}": ${url}` : `Would create the ${noun} "${name}".`,
    ),
  )
  if (caseIds) lines.push(`Selected ${count(caseIds.length, 'case')}.`)
  const summary = lines.join('\n') || 'No run was created.'
  if (settings.grep) job.log.info(summary)
  return {
    text: settings.grep ? (grep ?? '') : summary,
    data: { run, plan, ...(runs.length > 1 && { runs }), cases: caseIds, grep },
    outputs: {
      'run-id': run?.id,
      'run-url': run?.url,
      'plan-id': plan?.id,
      'plan-url': plan?.url,
      ...(caseIds && { cases: caseIds.map(id => `C${id}`).join(','), grep }),
    },
    // Later steps cannot recover from a failed selection, and an empty pattern would run every test.
    problems: !value && (settings.grep || isChoosing(settings)) ? asErrors(problems) : problems,
  }
}

async function exportId(name: string, id: number, job: Job): Promise<void> {
  if (!id) return
  job.runner?.exportVariable(name, String(id))
  await appendToDotenv(`${name}=${id}\n`, job)
}

async function appendToDotenv(text: string, { settings, cwd }: Job): Promise<void> {
  if (!settings.dotenv) return
  const path = resolve(cwd, settings.dotenv)
  try {
    await mkdir(dirname(path), { recursive: true })
    await appendFile(path, text)
  } catch (error) {
    throw new UserError(`dotenv: ${settings.dotenv} cannot be written (${messageOf(error)}). Specify a different file.`)
  }
}
