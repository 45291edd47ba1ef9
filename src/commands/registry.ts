import type { Job } from '../job/job.js'
import type { SettingKey } from '../job/settings.js'
import type { CommandResult } from '../model/command-result.js'
import { allBut, CONNECTION, FINDING_THE_RUN, READING, WRITING_CASES } from './shared-settings.js'

export interface Command {
  /** As typed after `railgate`, and as the action's `command` input. */
  name: string
  description: string
  /** What its arguments are, which join the `files` setting. */
  files?: string
  /** For its help: what may follow its name. */
  examples?: string[]
  /** The main job's settings that mean something to it; absent for all. */
  shares?: SettingKey[]
  /** It takes `--confirm`. */
  confirms?: true
  /** Each command's code loads only when it runs. */
  load(): Promise<(job: Job) => Promise<CommandResult>>
}

/** The commands that both doors offer. The first is the default. */
export const COMMANDS: Command[] = [
  {
    name: 'report',
    description: 'Read result files, record them in TestRail, judge the gates and publish (the default).',
    files: 'result files; ! excludes',
    examples: [
      "'reports/**/*.xml' --attachments 'screenshots/**' --project Webshop",
      'junit.xml --unmapped create --confirm',
    ],
    confirms: true,
    load: async () => (await import('./report.js')).report,
  },
  {
    name: 'start',
    description: 'Create the run or plan before the tests, and hand its id to later steps.',
    examples: ["--run 'Nightly {{date}}' --dotenv testrail.env", '--priority Critical --section Checkout --grep'],
    shares: [
      ...CONNECTION,
      ...FINDING_THE_RUN,
      'milestone',
      'description',
      'runRefs',
      'buildUrl',
      'textFormat',
      'dryRun',
    ],
    load: async () => (await import('./start.js')).start,
  },
  {
    name: 'finish',
    description: 'Judge the gates over all that shards and stages recorded in the run; prune it; close it.',
    examples: ['--run-id 42 --close'],
    shares: allBut(
      ...READING,
      'shard',
      'parentSection',
      'maxRequest',
      'jiraProject',
      'jiraIssueType',
      'jiraBranches',
      'jiraMaxIssues',
    ),
    load: async () => (await import('./finish.js')).finish,
  },
  {
    name: 'select',
    description: "List the run's or plan's cases that should run: not passed yet, and with no open defect.",
    examples: ['--run-id 42 --grep'],
    shares: [...CONNECTION, ...FINDING_THE_RUN, 'jiraUrl', 'jiraUser', 'jiraToken', 'plugins'],
    load: async () => (await import('./select.js')).select,
  },
  {
    name: 'analyze',
    description: "Mark the known failures among an existing run's or plan's failed tests.",
    examples: ['--run-id 42 --dry-run'],
    shares: [...CONNECTION, ...FINDING_THE_RUN, 'textFormat', 'maxComment', 'dryRun'],
    load: async () => (await import('./analyze.js')).analyze,
  },
  {
    name: 'insights',
    description: "Write insights.html from TestRail's history: trends, flaky tests, results by priority and type.",
    examples: ['--branch main --days 14', "--milestone 'Release 2.0' --priority Critical"],
    shares: [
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
    load: async () => (await import('./insights.js')).insights,
  },
  {
    name: 'explain',
    description: "Show a test's rules, case, priority, status, screenshots and gates, each with its reason.",
    files: 'result files; ! excludes',
    examples: ["junit.xml --test 'pays in yen'", "'reports/*.xml' --test C41 --json"],
    shares: [...CONNECTION, ...READING, ...FINDING_THE_RUN, 'unmapped', 'shard', 'baseline', 'plugins'],
    load: async () => (await import('./explain/explain.js')).explain,
  },
  {
    name: 'cases check',
    description: 'List ids and mappings that point at no case, mappings that match no test, and unmapped tests.',
    files: 'result files, feature files or test lists; without any, the mappings and rules alone are checked',
    examples: ["'reports/**/*.xml'"],
    shares: [...CONNECTION, 'files', 'mergeRepeats', 'exposeEnv', 'failOn'],
    load: async () => (await import('./cases/check.js')).casesCheck,
  },
  {
    name: 'cases sync',
    description: "Bring TestRail's cases in step with feature files and test lists.",
    files: 'feature files, test lists or result files; ! excludes (default: **/*.feature)',
    examples: ["'features/**/*.feature' --confirm", '--archive Archive --dry-run'],
    shares: [...CONNECTION, ...WRITING_CASES, 'files', 'exposeEnv'],
    confirms: true,
    load: async () => (await import('./cases/sync.js')).casesSync,
  },
  {
    name: 'cases import',
    description: 'Create and update cases from a CSV, XLSX or TestRail XML file.',
    files: 'the file to import',
    examples: ['cases.xlsx --suite Checkout --confirm', 'cases.csv --to cases.xml'],
    shares: [...CONNECTION, ...WRITING_CASES, 'files'],
    confirms: true,
    load: async () => (await import('./cases/import.js')).casesImport,
  },
  {
    name: 'cases export',
    description: "Write a suite's sections and cases to a TestRail XML or CSV file.",
    files: 'the .xml or .csv file to write',
    examples: ['cases.xml --suite Checkout'],
    shares: [...CONNECTION, 'files', 'dryRun'],
    load: async () => (await import('./cases/export.js')).casesExport,
  },
  {
    name: 'init',
    description: "Write a first rules file and a workflow for this repository's test runner. Overwrites nothing.",
    examples: ['--project Webshop', "--files 'reports/*.xml' --dry-run"],
    shares: ['files', 'attachments', 'rules', 'project', 'suite', 'dryRun'],
    load: async () => (await import('./init/init.js')).init,
  },
  {
    name: 'doctor',
    description: 'Check the set-up without writing, and give the remedy for each fault.',
    files: 'result files; ! excludes',
    examples: ["'reports/**/*.xml' --project Webshop"],
    shares: [...CONNECTION, 'files', 'attachments', 'unmapped', 'githubToken'],
    load: async () => (await import('./doctor/doctor.js')).doctor,
  },
]
