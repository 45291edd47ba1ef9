import { existsSync } from 'node:fs'
import { mkdir, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { Job } from '../../job/job.js'
import { messageOf, UserError } from '../../lib/errors.js'
import { count, list } from '../../lib/text/words.js'
import type { CommandOutput } from '../../model/command-result.js'
import { commandLine } from '../command-line.js'
import { ownerRemedy, type RailgateStep, railgateSteps } from '../workflows.js'
import { readPriorities } from './priorities.js'
import { JOB, rulesText, workflowText } from './starter-files.js'
import { survey, type Survey, type TestStep } from './survey.js'

const RULES = 'railgate.yml'
const WORKFLOW = '.github/workflows/railgate.yml'

interface StarterFile {
  path: string
  action: 'written' | 'kept' | 'planned'
  text?: string
}

type ActionStep = Pick<RailgateStep, 'file' | 'job' | 'uses'>

/** Creates a starter rules file and a workflow for the repository's test runner. Never overwrites a file. */
export async function init(job: Job): Promise<CommandOutput> {
  const { workspace, settings, rules } = job
  const surveyed = await survey(workspace)
  const found = {
    ...surveyed,
    ...(settings.files?.length && { files: settings.files, unmatched: [] }),
    ...(settings.attachments?.length && { attachments: settings.attachments }),
  }
  const [inUse] = await railgateSteps(workspace)
  const { names, problems } = rules.file ? { names: [], problems: [] } : await readPriorities(job)
  const rulesFile = rules.file ? kept(rules.file) : await create(RULES, rulesText(found, settings, names), job)
  const workflow = inUse ? kept(inUse.file) : await create(WORKFLOW, workflowText(found), job)
  const files = [rulesFile, workflow]
  const step = workflow.action === 'kept' ? inUse : { file: WORKFLOW, job: JOB, uses: found.action }
  const runners = found.tests.map(({ runner, folder, command }) => ({ name: runner, folder, command }))
  return {
    text: [...findings(found), '', ...files.map(fileLine), '', ...nextSteps(found, step, job)].join('\n'),
    data: { runners, resultFiles: found.existing, globs: found.files, files },
    problems,
  }
}

function kept(path: string): StarterFile {
  return { path, action: 'kept' }
}

async function create(path: string, text: string, { workspace, settings }: Job): Promise<StarterFile> {
  const target = join(workspace, path)
  if (existsSync(target)) return kept(path)
  if (settings.dryRun) return { path, action: 'planned', text }
  try {
    await mkdir(dirname(target), { recursive: true })
    await writeFile(target, text, { flag: 'wx' })
    return { path, action: 'written' }
  } catch (error) {
    throw new UserError(
      `${path}: the file cannot be written (${messageOf(error)}). Make sure that the path is writable, and run init again.`,
    )
  }
}

function findings({ tests, existing, unmatched }: Survey): string[] {
  const runners = tests.map(({ runner, folder }) => (folder === '.' ? runner : `${runner} in ${folder}/`))
  const lines = [runners.length ? `Found ${list(runners)}.` : 'No supported test runner was found.']
  if (existing.length) lines.push(`Found ${count(existing.length, 'result file')}: ${list(existing, 'and', 3)}.`)
  if (unmatched.length) {
    lines.push(
      `"files" matches the output of the test command below, so it does not include ${list(unmatched, 'and', 3)}.`,
    )
  }
  return lines
}

function fileLine({ path, action, text = '' }: StarterFile): string {
  if (action === 'planned') return `Would write ${path}:\n\n${text.replace(/^(?=.)/gm, '  ')}`
  return action === 'kept' ? `Kept ${path}, which already exists.` : `Wrote ${path}.`
}

function nextSteps({ tests, files, hints }: Survey, step: ActionStep | undefined, job: Job): string[] {
  const { cwd, workspace, rules, settings } = job
  const shellCommand = ({ folder, command }: TestStep) =>
    folder === '.' ? command : `(cd ${JSON.stringify(folder)} && ${command})`
  const lacksFiles = rules.file && !rules.settings.files
  const results = files.filter(glob => !glob.startsWith('!'))
  const steps = [
    ...(lacksFiles ? [[`Add the result files to ${rules.file}:`, `files: ${JSON.stringify(files)}`]] : []),
    tests.length
      ? ['Run the tests:', ...tests.map(shellCommand)]
      : [`Put your test command into the workflow, and run it. It must write ${list(files)}.`],
    [
      'Export TESTRAIL_URL, TESTRAIL_USER and TESTRAIL_API_KEY. To get values for a local sandbox, run this in another terminal:',
      commandLine('sandbox', job),
    ],
    [
      'Check the setup, see what would change in TestRail, and record the results:',
      ...['doctor', 'report --dry-run', 'report'].map(words => commandLine(words, job)),
    ],
    [
      'Store the three values for your TestRail instance in GitHub:',
      'gh variable set TESTRAIL_URL',
      'gh secret set TESTRAIL_USER',
      'gh secret set TESTRAIL_API_KEY',
    ],
    ...finalSteps(step).map(sentence => [sentence]),
  ]
  return [
    cwd === workspace ? 'Next:' : `Next, in ${workspace}:`,
    ...steps.flatMap(([task, ...commands], index) => [
      `  ${index + 1}. ${task}`,
      ...commands.map(line => `       ${line}`),
    ]),
    '',
    `Add ${list([...results, `${settings.output}/`])} to .gitignore.`,
    `Outside this workflow, add --test-outcome with the test command's exit code to "report". Without it, a crashed test runner can pass.`,
    ...new Set(hints),
  ]
}

function finalSteps(step?: ActionStep): string[] {
  if (!step) return [`${WORKFLOW} does not use the action. Rename it, and run init again.`]
  const owner = ownerRemedy(step)
  return [
    ...(owner ? [owner] : []),
    `Commit the files and open a pull request. To block merging, require the job "${step.job}" in the branch protection rules.`,
  ]
}
