import { existsSync } from 'node:fs'
import { mkdir, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { Job } from '../../job/job.js'
import { messageOf, UserError } from '../../lib/errors.js'
import { count, list } from '../../lib/text/words.js'
import type { CommandOutput } from '../../model/command-result.js'
import { commandLine } from '../command-line.js'
import { ownerRemedy, type RailgateStep, railgateSteps } from '../workflows.js'
import { JOB, rulesText, workflowText } from './first-files.js'
import { survey, type Survey, type TestStep } from './survey.js'

const RULES = 'railgate.yml'
const WORKFLOW = '.github/workflows/railgate.yml'

interface FirstFile {
  path: string
  action: 'written' | 'kept' | 'planned'
  text?: string
}

type ActionStep = Pick<RailgateStep, 'file' | 'job' | 'uses'>

/** Writes a first rules file and a workflow for the repository's test runner. Overwrites nothing. */
export async function init(job: Job): Promise<CommandOutput> {
  const { workspace, settings, rules } = job
  const surveyed = await survey(workspace)
  const found = {
    ...surveyed,
    ...(settings.files?.length && { files: settings.files, leftOut: [] }),
    ...(settings.attachments?.length && { attachments: settings.attachments }),
  }
  const [inUse] = await railgateSteps(workspace)
  const rulesFile = rules.file ? kept(rules.file) : await create(RULES, rulesText(found, settings), job)
  const workflow = inUse ? kept(inUse.file) : await create(WORKFLOW, workflowText(found), job)
  const files = [rulesFile, workflow]
  const step = workflow.action === 'kept' ? inUse : { file: WORKFLOW, job: JOB, uses: found.action }
  const runners = found.tests.map(({ runner, folder, command }) => ({ name: runner, folder, command }))
  return {
    text: [...findings(found), '', ...files.map(fileLine), '', ...nextSteps(found, step, job)].join('\n'),
    data: { runners, resultFiles: found.existing, globs: found.files, files },
    problems: [],
  }
}

function kept(path: string): FirstFile {
  return { path, action: 'kept' }
}

async function create(path: string, text: string, { workspace, settings }: Job): Promise<FirstFile> {
  const target = join(workspace, path)
  if (existsSync(target)) return kept(path)
  if (settings.dryRun) return { path, action: 'planned', text }
  try {
    await mkdir(dirname(target), { recursive: true })
    await writeFile(target, text, { flag: 'wx' })
    return { path, action: 'written' }
  } catch (error) {
    throw new UserError(`${path}: it cannot be written (${messageOf(error)}). Make room for it, and run init again.`)
  }
}

function findings({ tests, existing, leftOut }: Survey): string[] {
  const runners = tests.map(({ runner, folder }) => (folder === '.' ? runner : `${runner} in ${folder}/`))
  const lines = [runners.length ? `Found ${list(runners)}.` : 'Found no test runner that Railgate knows.']
  if (existing.length) lines.push(`Found ${count(existing.length, 'result file')}: ${list(existing, 'and', 3)}.`)
  if (leftOut.length) {
    lines.push(`"files" names what the test command below writes, and so leaves out ${list(leftOut, 'and', 3)}.`)
  }
  return lines
}

function fileLine({ path, action, text = '' }: FirstFile): string {
  if (action === 'planned') return `Would write ${path}:\n\n${text.replace(/^(?=.)/gm, '  ')}`
  return action === 'kept' ? `Kept ${path}, which was there already.` : `Wrote ${path}.`
}

function nextSteps({ tests, files, hints }: Survey, step: ActionStep | undefined, job: Job): string[] {
  const { cwd, workspace, rules, settings } = job
  const typed = ({ folder, command }: TestStep) =>
    folder === '.' ? command : `(cd ${JSON.stringify(folder)} && ${command})`
  const lacksFiles = rules.file && !rules.settings.files
  const results = files.filter(glob => !glob.startsWith('!'))
  const steps = [
    ...(lacksFiles ? [[`Name the result files in ${rules.file}:`, `files: ${JSON.stringify(files)}`]] : []),
    tests.length
      ? ['Run the tests:', ...tests.map(typed)]
      : [`Put your test command into the workflow, and run it. It must write ${list(files)}.`],
    [
      'Export TESTRAIL_URL, TESTRAIL_USER and TESTRAIL_API_KEY. Or get them from this, in another terminal:',
      commandLine('sandbox', job),
    ],
    [
      'Check the set-up, see what would change in TestRail, and record the results:',
      ...['doctor', 'report --dry-run', 'report'].map(words => commandLine(words, job)),
    ],
    [
      'Give GitHub the three values for your TestRail:',
      'gh variable set TESTRAIL_URL',
      'gh secret set TESTRAIL_USER',
      'gh secret set TESTRAIL_API_KEY',
    ],
    ...handOver(step).map(sentence => [sentence]),
  ]
  return [
    cwd === workspace ? 'Next:' : `Next, in ${workspace}:`,
    ...steps.flatMap(([task, ...commands], index) => [
      `  ${index + 1}. ${task}`,
      ...commands.map(line => `       ${line}`),
    ]),
    '',
    `Keep ${list([...results, `${settings.output}/`])} out of git, with .gitignore.`,
    ...new Set(hints),
  ]
}

function handOver(step?: ActionStep): string[] {
  if (!step) return [`${WORKFLOW} does not use the action. Rename it, and run init again.`]
  const owner = ownerRemedy(step)
  return [
    ...(owner ? [owner] : []),
    `Commit, and open a pull request. To block merging, require the job "${step.job}" in the branch's protection.`,
  ]
}
