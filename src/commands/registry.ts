import type { Job } from '../job/job.js'
import { type Setting, type SettingKey, SETTINGS } from '../job/settings.js'
import type { CommandResult } from '../model/command-result.js'
import { report } from './report.js'
import { allBut, CONNECTION, FINDING_THE_RUN, READING, WRITING_CASES } from './shared-settings.js'
import type * as OtherCommands from './other-commands.js'

export interface Command {
  /** The name used after `railgate` and in the action's `command` input. */
  name: string
  description: string
  /** Help text for the command's arguments, which are added to the `files` setting. */
  files?: string
  /** Example arguments for the command's help. */
  examples?: string[]
  /** The `report` settings that apply to this command. If omitted, all of them apply. */
  sharedSettings?: SettingKey[]
  /** Whether the command accepts `--confirm`. */
  acceptsConfirm?: true
  /** The command has no use for the build's pull request, so GitHub is not asked about it. */
  skipPullRequest?: true
  /** The command also runs if the rules file is invalid, and reports `rulesError` itself. */
  reportsRulesError?: true
  run: (job: Job) => Promise<CommandResult>
}

/** The commands that both the action and the CLI offer. The first is the default. */
export const COMMANDS: Command[] = [
  {
    name: 'report',
    description: 'Read result files, record them in TestRail, evaluate the gates and publish the report (default).',
    files: 'result files; prefix a pattern with ! to exclude files',
    examples: [
      "'reports/**/*.xml' --attachments 'screenshots/**' --project Webshop",
      'junit.xml --unmapped create --confirm',
    ],
    acceptsConfirm: true,
    run: report,
  },
  {
    name: 'start',
    description: 'Create the run or plan before the tests, and pass its id to later steps.',
    examples: ["--run 'Nightly {{date}}' --dotenv testrail.env", '--priority Critical --section Checkout --grep'],
    sharedSettings: [
      ...CONNECTION,
      ...FINDING_THE_RUN,
      'milestone',
      'description',
      'runRefs',
      'buildUrl',
      'textFormat',
      'dryRun',
    ],
    run: onDemand('start'),
  },
  {
    name: 'finish',
    description: 'Evaluate the gates on the results of all shards and stages, and optionally prune and close the run.',
    examples: ['--run-id 42 --close'],
    sharedSettings: allBut(
      ...READING,
      'shard',
      'parentSection',
      'resolveCasesByName',
      'maxRequest',
      'jiraProject',
      'jiraIssueType',
      'jiraBranches',
      'jiraMaxIssues',
    ),
    run: onDemand('finish'),
  },
  {
    name: 'select',
    description: 'List the cases in a run or plan that have not passed yet and have no open defect.',
    examples: ['--run-id 42 --grep'],
    sharedSettings: [...CONNECTION, ...FINDING_THE_RUN, 'jiraUrl', 'jiraUser', 'jiraToken', 'plugins'],
    run: onDemand('select'),
  },
  {
    name: 'analyze',
    description: 'Mark known failures in an existing run or plan.',
    examples: ['--run-id 42 --dry-run'],
    sharedSettings: [...CONNECTION, ...FINDING_THE_RUN, 'textFormat', 'maxComment', 'dryRun'],
    run: onDemand('analyze'),
  },
  {
    name: 'insights',
    description: "Write insights.html from TestRail's history: trends, flaky tests, results by priority and type.",
    examples: ['--branch main --days 14', "--milestone 'Release 2.0' --priority Critical"],
    sharedSettings: [
      ...CONNECTION,
      'milestone',
      'plan',
      'planId',
      'runId',
      'branch',
      'exposeEnv',
      'output',
      'summary',
      'dryRun',
    ],
    skipPullRequest: true,
    run: onDemand('insights'),
  },
  {
    name: 'explain',
    description: "Show a test's rules, case, priority, status, screenshots and gates, and the reason for each.",
    files: 'result files; prefix a pattern with ! to exclude files',
    examples: ["junit.xml --test 'pays in yen'", "'reports/*.xml' --test C41 --json"],
    sharedSettings: [...CONNECTION, ...READING, ...FINDING_THE_RUN, 'unmapped', 'shard', 'baseline', 'plugins'],
    run: onDemand('explain'),
  },
  {
    name: 'cases check',
    description: 'List broken case links, unused mappings and unmapped tests.',
    files: 'result files, feature files or test lists; if omitted, only the mappings and rules are checked',
    examples: ["'reports/**/*.xml'"],
    sharedSettings: [...CONNECTION, 'files', 'mergeRepeats', 'unmapped', 'exposeEnv', 'failOn'],
    skipPullRequest: true,
    run: onDemand('casesCheck'),
  },
  {
    name: 'cases sync',
    description: 'Create and update TestRail cases from feature files and test lists.',
    files:
      'feature files, test lists or result files; prefix a pattern with ! to exclude files (default: **/*.feature)',
    examples: ["'features/**/*.feature' --confirm", '--archive Archive --dry-run'],
    sharedSettings: [...CONNECTION, ...WRITING_CASES, 'files', 'exposeEnv'],
    acceptsConfirm: true,
    skipPullRequest: true,
    run: onDemand('casesSync'),
  },
  {
    name: 'cases import',
    description: 'Create and update cases from a CSV, XLSX or TestRail XML file.',
    files: 'the file to import',
    examples: ['cases.xlsx --suite Checkout --confirm', 'cases.csv --to cases.xml'],
    sharedSettings: [...CONNECTION, ...WRITING_CASES, 'files'],
    acceptsConfirm: true,
    skipPullRequest: true,
    run: onDemand('casesImport'),
  },
  {
    name: 'cases export',
    description: "Write a suite's sections and cases to a TestRail XML or CSV file.",
    files: 'the .xml or .csv file to write',
    examples: ['cases.xml --suite Checkout'],
    sharedSettings: [...CONNECTION, 'files', 'dateOrder', 'dryRun'],
    skipPullRequest: true,
    run: onDemand('casesExport'),
  },
  {
    name: 'init',
    description: "Create a rules file and a workflow for this repository's test runner. Existing files are kept.",
    examples: ['--project Webshop', "--files 'reports/*.xml' --dry-run"],
    sharedSettings: ['files', 'attachments', 'rules', 'project', 'suite', 'dryRun'],
    skipPullRequest: true,
    run: onDemand('init'),
  },
  {
    name: 'doctor',
    description: 'Check the setup and show how to fix each problem. Writes nothing unless you pass --write.',
    files: 'result files; prefix a pattern with ! to exclude files',
    examples: ["'reports/**/*.xml' --project Webshop", "'reports/**/*.xml' --write"],
    sharedSettings: [...CONNECTION, 'files', 'attachments', 'unmapped', 'textFormat', 'githubToken'],
    reportsRulesError: true,
    skipPullRequest: true,
    run: onDemand('doctor'),
  },
]

/** Whether the command's help and the reference list the setting for this command. */
export function usesSetting({ name, sharedSettings }: Command, key: SettingKey): boolean {
  const { commands }: Setting = SETTINGS[key]
  return commands?.includes(name) ?? sharedSettings?.includes(key) ?? true
}

function onDemand(name: keyof typeof OtherCommands): Command['run'] {
  return async job => (await import(/* webpackChunkName: 'on-demand' */ './other-commands.js'))[name](job)
}
