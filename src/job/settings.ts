import {
  casesFile,
  fromExpression,
  httpUrl,
  integer,
  type Kind,
  lines,
  oneOf,
  onOff,
  onOffOrPassed,
  pullRequestNumber,
  shardOf,
  testOutcomes,
  testRailId,
  testRailIds,
  text,
} from './setting-kinds.js'
import { templateFiles } from './template-files.js'

export interface Setting<T = unknown> {
  kind: Kind<T>
  description: string
  /** The default value, written as a user would write it. */
  default?: string
  /** Describes the default behavior when it is not a simple value. */
  otherwise?: string
  /** The default in action.yml: an expression that only the Actions runner can evaluate. */
  actionDefault?: string
  env?: readonly string[]
  /** Never read from the rules file, which a pull request can change. */
  trusted?: true
  /** Masked in logs and redacted from reports. */
  secret?: true
  /** The commands that accept the setting. Not set for the settings of `report`, which most commands share. */
  commands?: readonly string[]
  /** The commands for which a setting of one value takes several, one per line. */
  repeatableIn?: readonly string[]
}

/**
 * The action's inputs, the flags, `--help`, the rules file's settings and the reference page are generated from this
 * table.
 */
export const SETTINGS = {
  files: {
    kind: lines('glob'),
    description: 'The result files, one glob per line. A glob that starts with `!` excludes files.',
  },
  rules: {
    kind: text('file'),
    description: 'The rules file.',
    otherwise: '`railgate.yml`, `.yaml` or `.json`, in the workspace or `.github/`',
    trusted: true,
  },
  workingDirectory: {
    kind: text('folder'),
    description: 'The folder in which Railgate looks for the rules file, and at which relative paths and globs start.',
    otherwise: 'the current folder, which for the action is the workspace',
    trusted: true,
  },
  attachments: {
    kind: lines('glob'),
    description: 'Screenshots, videos and traces to attach to failed and flaky tests, one glob per line.',
    otherwise: 'the attachments listed in the result files',
  },
  fromArtifacts: {
    kind: lines('glob'),
    description:
      'Workflow artifacts to download and read, one glob per line. `files` and `attachments` then apply inside each artifact.',
    trusted: true,
  },
  testOutcome: {
    kind: testOutcomes,
    description:
      "How the test command ended: its step's `outcome`, or its exit code. For several commands, one per line.",
    otherwise: 'only the result files count',
    trusted: true,
  },
  mergeRepeats: {
    kind: onOff,
    description: 'Treat a test with the same name and class as an earlier failed test as a retry of that test.',
    default: 'false',
  },

  testrailUrl: {
    kind: httpUrl,
    description: 'The URL of TestRail, or of any page in it.',
    otherwise: 'TestRail is off',
    env: ['TESTRAIL_URL'],
    trusted: true,
  },
  testrailUser: {
    kind: text('email'),
    description: 'The TestRail user who owns the API key.',
    env: ['TESTRAIL_USER'],
    trusted: true,
  },
  testrailApiKey: {
    kind: text('key'),
    description: 'An API key from My Settings in TestRail.',
    otherwise: 'TestRail is off',
    env: ['TESTRAIL_API_KEY', 'TESTRAIL_PASSWORD'],
    trusted: true,
    secret: true,
  },
  project: { kind: text('name|id'), description: 'The project, by name or id.', otherwise: 'the only project' },
  suite: {
    kind: text('name|id'),
    description: 'The suite, by name or id.',
    repeatableIn: ['insights'],
    otherwise: 'the only suite, or the suite of the cases that the tests refer to',
  },
  milestone: {
    kind: text('name|id'),
    description: 'The milestone, by name, as `Parent > Child`, or by id. A name that does not exist is created.',
  },
  run: {
    kind: text('template'),
    description: 'The name of the run. Railgate uses an open run with this name, or creates one.',
    otherwise: '`{{branch}} @ {{shortSha}}`, with the environment and matrix leg',
  },
  plan: {
    kind: text('template'),
    description: 'The name of the plan. Railgate uses an open plan with this name, or creates one.',
    otherwise: 'no plan',
  },
  runId: { kind: testRailId, description: 'The id of an existing run to add results to.', env: ['TESTRAIL_RUN_ID'] },
  planId: { kind: testRailId, description: 'The id of an existing plan to add results to.', env: ['TESTRAIL_PLAN_ID'] },
  configurations: {
    kind: lines('group: name'),
    description:
      'TestRail configurations as `Group: Name` pairs or ids, one per line. Results are then recorded in a plan.',
  },
  description: { kind: text('template'), description: 'Text to add to the description of a new run or plan.' },
  runRefs: { kind: text('refs'), description: 'The references of a new run, such as `SHOP-12`.' },
  resolveCasesByName: {
    kind: onOff,
    description: 'Read an id such as `C77` as the title of a case, for teams whose ids differ between instances.',
    default: 'false',
  },
  parentSection: {
    kind: integer('id'),
    description: 'The id of the section that contains the sections for the tests.',
    otherwise: 'the top level of the suite',
  },
  unmapped: {
    kind: oneOf('skip', 'create', 'bucket', 'fail'),
    description: 'What to do with a test that has no case: `skip`, `create`, `bucket` (one catch-all case) or `fail`.',
    otherwise: '`skip`, with a warning',
  },
  shard: {
    kind: shardOf,
    description:
      'Marks this job as shard I of N, written as `I/N`. All shards write to one run, and `finish` checks the gates.',
    trusted: true,
  },
  prune: {
    kind: oneOf('untested', 'skipped', 'off'),
    description:
      'Which cases `finish` removes from the run: `untested`, `skipped` (untested and skipped), or `off` (none).',
    otherwise: '`untested` in a run that Railgate created without a case filter, otherwise `off`',
    commands: ['finish'],
  },
  expect: {
    kind: lines('name'),
    description: 'The stages or matrix legs that must have reported, by `check-name`, job or leg, one per line.',
    commands: ['finish'],
  },
  label: {
    kind: lines('name'),
    description: 'Include only cases with these labels, or with these values in a tags field, one per line.',
    commands: ['start'],
  },
  tag: { kind: lines('name'), description: 'An alias for `label`.', commands: ['start'] },
  section: {
    kind: lines('path'),
    description: 'Include only cases in these sections or their subsections, one per line.',
    commands: ['start'],
  },
  refs: {
    kind: lines('reference'),
    description: 'Include only cases with these references, one per line.',
    commands: ['start'],
  },
  assignee: {
    kind: text('user'),
    description: 'The user that `start` assigns the run to, by email, name or id.',
    commands: ['start'],
  },
  grep: {
    kind: onOff,
    description: "Print only the ids of the selected cases, as a pattern for a test runner's `--grep`.",
    commands: ['start', 'select'],
  },
  // Not named `env-file`, because Node treats that flag as its own anywhere on the command line.
  dotenv: {
    kind: text('file'),
    description:
      'A file to which `start` adds `TESTRAIL_RUN_ID=…` or `TESTRAIL_PLAN_ID=…`, for later jobs on any CI service.',
    trusted: true,
    commands: ['start'],
  },
  archive: {
    kind: text('section'),
    description:
      'The section, such as `Archive`, to which `cases sync` moves cases that were removed from the repository.',
    otherwise: 'the cases are only listed',
    commands: ['cases sync'],
  },
  to: {
    kind: casesFile,
    description:
      'The .xml or .csv file that `cases export` writes, or that `cases import` converts its input to without connecting to TestRail.',
    trusted: true,
    commands: ['cases import', 'cases export'],
  },
  test: {
    kind: text('text'),
    description: 'The test for `explain` to describe: part of its name, or its case id.',
    commands: ['explain'],
  },
  write: {
    kind: onOff,
    description:
      'Let `doctor` try a result, a screenshot and a build record in a scratch run, which it then deletes or closes.',
    trusted: true,
    commands: ['doctor'],
  },
  selection: {
    kind: oneOf('extend', 'keep'),
    description:
      'What happens to a case that an existing run does not contain: `extend` adds it, and `keep` lists it and records no result.',
    default: 'extend',
  },
  close: {
    kind: onOffOrPassed,
    description: 'Close the run or plan after a complete upload. With `passed`, close it only if the build passed.',
    default: 'false',
  },
  textFormat: {
    kind: oneOf('auto', 'markdown', 'html'),
    description: 'How TestRail stores text: `markdown` (before 9.8), `html`, or `auto` to detect the format.',
    default: 'auto',
  },
  dateOrder: {
    kind: oneOf('auto', 'day-first', 'month-first'),
    description:
      "The order of day and month in TestRail's date fields: `day-first`, `month-first`, or `auto` to detect it.",
    default: 'auto',
  },
  maxComment: {
    kind: integer('characters', 200),
    description: 'The maximum number of characters in a result comment. Longer comments are truncated in the middle.',
    default: '10000',
  },
  maxRequest: {
    kind: integer('bytes', 1000),
    description: 'The maximum size of one batch of results or cases, in bytes.',
    default: '1000000',
  },
  concurrency: {
    kind: integer('n'),
    description: 'The maximum number of concurrent requests to TestRail.',
    default: '8',
  },
  timeout: {
    kind: integer('seconds'),
    description: 'How many seconds to wait for a service that makes no progress.',
    default: '300',
  },

  baseline: {
    kind: text('branch|run|file'),
    description: 'The branch, run id or report.json to compare with, or `off`.',
    otherwise: 'the base branch',
  },
  runs: {
    kind: testRailIds,
    description: 'The runs that `insights` reads, by id, one per line.',
    commands: ['insights'],
  },
  days: {
    kind: integer('n'),
    description: 'How many days of runs `insights` reads, by creation date.',
    otherwise: '30, unless a milestone, a plan or runs are specified',
    commands: ['insights'],
  },
  maxRuns: {
    kind: integer('n'),
    description: 'The maximum number of runs that `insights` reads. The newest runs are used.',
    default: '200',
    commands: ['insights'],
  },
  priority: {
    kind: lines('name'),
    description: 'Include only cases with these priorities, one per line.',
    commands: ['start', 'insights'],
  },
  type: {
    kind: lines('name'),
    description: 'Include only cases with these types, one per line.',
    commands: ['start', 'insights'],
  },
  environment: {
    kind: text('label'),
    description: 'The name of the test environment, used in gates, run names and results.',
  },
  commit: { kind: text('sha'), description: 'The commit that was tested.', otherwise: 'detected' },
  branch: { kind: text('name'), description: 'The branch that was tested.', otherwise: 'detected' },
  pullRequest: {
    kind: pullRequestNumber,
    description: 'The number of the pull request that was tested, for an event or CI service that does not name one.',
    otherwise: 'detected',
    trusted: true,
  },
  buildId: { kind: text('id'), description: 'The id of the build.', otherwise: 'detected' },
  buildUrl: { kind: httpUrl, description: 'The URL of the build.', otherwise: 'detected', trusted: true },
  matrix: {
    kind: text('json'),
    description: 'The matrix values of this job. They are added to the default names of the run, check and artifact.',
    otherwise: "the job's matrix",
    actionDefault: '${{ toJSON(matrix) }}',
    trusted: true,
  },
  matrixSize: {
    kind: fromExpression(integer('n', 0)),
    description: "The number of jobs in the matrix. If it equals the number of shards, the matrix's jobs are one leg.",
    otherwise: "the size of the job's matrix",
    actionDefault: '${{ strategy.job-total }}',
    trusted: true,
  },
  checkRunId: {
    kind: fromExpression(text('id')),
    description: "The id of the job's check run. It tells apart two calls of one reusable workflow.",
    otherwise: "the job's id",
    actionDefault: '${{ job.check_run_id }}',
    trusted: true,
  },
  jiraUrl: {
    kind: httpUrl,
    description: 'The URL of Jira Cloud or Data Center.',
    env: ['JIRA_URL'],
    trusted: true,
  },
  jiraUser: {
    kind: text('email'),
    description: 'The Jira user who owns the token. Omit it for a Data Center personal access token.',
    env: ['JIRA_USER'],
    trusted: true,
  },
  jiraToken: {
    kind: text('token'),
    description: 'A Jira API token or personal access token.',
    env: ['JIRA_TOKEN', 'JIRA_API_TOKEN'],
    trusted: true,
    secret: true,
  },
  jiraProject: {
    kind: { ...text('key'), parse: (key: string) => key.toUpperCase() },
    description: 'The Jira project in which to create an issue for each failing test.',
    otherwise: 'no issues',
  },
  jiraIssueType: { kind: text('name'), description: 'The issue type of new Jira issues.', default: 'Bug' },
  jiraBranches: {
    kind: lines('glob'),
    description: 'The branches whose builds open and close issues, one glob per line. Pull request builds never do.',
    otherwise: 'the default branch',
    trusted: true,
  },
  jiraMaxIssues: {
    kind: integer('n', 0),
    description: 'The maximum number of Jira issues to create in one build.',
    default: '10',
  },
  plugins: {
    kind: lines('module'),
    description: 'The plugins to load, one per line: a path, a package, or `{ module, params, onFailure }`.',
    trusted: true,
  },
  mask: {
    kind: lines('value'),
    description: 'Your own secret values to redact from logs, reports and results, one per line.',
    env: ['RAILGATE_MASK'],
    trusted: true,
    secret: true,
  },
  exposeEnv: {
    kind: lines('name'),
    description: 'Environment variables that templates may read as `{{env.NAME}}`, one per line.',
    trusted: true,
  },

  dryRun: {
    kind: onOff,
    description:
      'Show what would change, without changing TestRail or saving a report. The job summary is still written.',
    default: 'false',
  },
  failOn: {
    kind: oneOf('gate', 'error', 'never'),
    description:
      'When the step fails: `gate` (a gate fails), `error` (a gate or publishing fails) or `never`. Invalid input always fails the step.',
    default: 'gate',
  },
  output: {
    kind: text('folder'),
    description: 'The folder for report.json, report.html and the screenshots.',
    default: 'railgate-report',
  },
  githubToken: {
    kind: text('token'),
    description: 'The GitHub token used to create the check and the comment.',
    otherwise: "the workflow's token",
    actionDefault: '${{ github.token }}',
    env: ['GITHUB_TOKEN'],
    trusted: true,
    secret: true,
  },
  check: { kind: onOff, description: 'Create a check on the commit.', default: 'true' },
  annotations: {
    kind: onOff,
    description: 'Annotate failed tests: in the check, or in the log of the step if there is no check.',
    default: 'true',
  },
  checkName: { kind: text('name'), description: 'The name of the check.', otherwise: '`Railgate`' },
  comment: {
    kind: oneOf('always', 'failure', 'off'),
    description: 'When to comment on the pull request: `always`, on `failure`, or `off`.',
    default: 'always',
  },
  commentScope: {
    kind: oneOf('job', 'pull-request'),
    description: 'Post one comment for each `job` and matrix leg, or one for the whole `pull-request`.',
    default: 'job',
  },
  summary: { kind: onOff, description: 'Write the job summary.', default: 'true' },
  artifact: {
    kind: text('name'),
    description: 'The name of the artifact, or `off`.',
    otherwise: '`railgate-report`, made unique per job',
  },

  slackWebhook: {
    kind: httpUrl,
    description: 'The URL of a Slack incoming webhook.',
    env: ['RAILGATE_SLACK_WEBHOOK'],
    trusted: true,
    secret: true,
  },
  teamsWebhook: {
    kind: httpUrl,
    description: 'The URL of a Teams workflow that posts cards.',
    env: ['RAILGATE_TEAMS_WEBHOOK'],
    trusted: true,
    secret: true,
  },
  notify: {
    kind: oneOf('failure', 'always'),
    description: 'When to post to Slack and Teams: on `failure`, or `always`.',
    default: 'failure',
  },
  webhook: {
    kind: httpUrl,
    description: 'A URL that receives every verdict as JSON.',
    env: ['RAILGATE_WEBHOOK'],
    trusted: true,
    secret: true,
  },
  webhookSecret: {
    kind: text('key'),
    description: 'The key used to sign requests to `webhook` (HMAC-SHA256).',
    env: ['RAILGATE_WEBHOOK_SECRET'],
    trusted: true,
    secret: true,
  },
  kinesisStream: {
    kind: text('name'),
    description: 'A Kinesis Data Firehose stream that receives one record for each result.',
    trusted: true,
  },
  templates: {
    kind: templateFiles,
    description:
      'Files to write into the output folder, one per line: `junit`, `xunit`, `ctrf`, `log` or `TEMPLATE => OUTPUT`.',
  },
} as const satisfies Record<string, Setting>

type Table = typeof SETTINGS
export type SettingKey = keyof Table
type ValueOf<K extends SettingKey> = ReturnType<Table[K]['kind']['parse']>
type Defaulted = { [K in SettingKey]: Table[K] extends { default: string } ? K : never }[SettingKey]

export type Settings = { [K in Defaulted]: ValueOf<K> } & { [K in Exclude<SettingKey, Defaulted>]?: ValueOf<K> }

/** The settings from one source, before validation. */
export type RawSettings = Partial<Record<SettingKey, string>>

export const SETTING_ENTRIES = Object.entries(SETTINGS) as [SettingKey, Setting][]

/** `testrailApiKey` is the input and the flag `testrail-api-key`. */
export function inputName(key: string): string {
  return key.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)
}
