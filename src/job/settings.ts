import {
  casesFile,
  httpUrl,
  integer,
  type Kind,
  lines,
  oneOf,
  onOff,
  shardOf,
  testRailId,
  testRailIds,
  text,
} from './setting-kinds.js'
import { templateFiles } from './template-files.js'

export interface Setting<T = unknown> {
  kind: Kind<T>
  description: string
  /** Written as a user would write it. */
  default?: string
  /** What happens without it, where that is no plain value. */
  otherwise?: string
  /** An expression that only the runner can evaluate; action.yml's default. */
  actionDefault?: string
  env?: readonly string[]
  /** Never read from the rules file, which a pull request can change. */
  trusted?: true
  /** Masked in logs and struck from reports. */
  secret?: true
  /** The commands that take it; absent for the settings of the main job, which most commands share. */
  commands?: readonly string[]
}

/** The source of the action's inputs, the flags, `--help`, the rules file's settings and the reference page. */
export const SETTINGS = {
  files: { kind: lines('glob'), description: 'Result files, one glob a line; `!` excludes.' },
  rules: {
    kind: text('file'),
    description: 'The rules file.',
    otherwise: '`railgate.yml`, `.yaml` or `.json`, in the workspace or `.github/`',
    trusted: true,
  },
  attachments: {
    kind: lines('glob'),
    description: 'Screenshots, videos and traces to pair with failed and flaky tests, one glob a line.',
    otherwise: 'those that result files name',
  },
  fromArtifacts: {
    kind: lines('glob'),
    description:
      'Workflow artifacts to download and read, one glob a line; `files` and `attachments` then apply inside each.',
    trusted: true,
  },
  mergeRepeats: {
    kind: onOff,
    description: 'Read same-named testcases of one class as attempts, in order.',
    default: 'false',
  },

  testrailUrl: {
    kind: httpUrl,
    description: 'The address of TestRail, or of any page in it.',
    otherwise: 'TestRail is off',
    env: ['TESTRAIL_URL'],
    trusted: true,
  },
  testrailUser: {
    kind: text('email'),
    description: 'The user whom the API key belongs to.',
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
  project: { kind: text('name|id'), description: 'The project, by name or id.', otherwise: 'the only one' },
  suite: {
    kind: text('name|id'),
    description: 'The suite, by name or id.',
    otherwise: 'the only one, or that of the cases named',
  },
  milestone: { kind: text('name|id'), description: 'The milestone, by name or id; a missing one is created.' },
  run: {
    kind: text('template'),
    description: "The run's name. An open run of that name is used, else one is created.",
    otherwise: '`{{branch}} @ {{shortSha}}`, with the environment and matrix leg',
  },
  plan: {
    kind: text('template'),
    description: "The plan's name. An open plan of that name is used, else one is created.",
    otherwise: 'no plan',
  },
  runId: { kind: testRailId, description: 'An existing run to add to.', env: ['TESTRAIL_RUN_ID'] },
  planId: { kind: testRailId, description: 'An existing plan to add to.', env: ['TESTRAIL_PLAN_ID'] },
  configurations: {
    kind: lines('group: name'),
    description: '`Group: Name` pairs or ids, one a line; implies a plan.',
  },
  description: { kind: text('template'), description: "Text to add to a new run's or plan's description." },
  runRefs: { kind: text('refs'), description: "A new run's references, such as `SHOP-12`." },
  parentSection: {
    kind: integer('id'),
    description: 'The id of the section under which tests have their sections.',
    otherwise: "the suite's top",
  },
  unmapped: {
    kind: oneOf('skip', 'create', 'bucket', 'fail'),
    description: 'What becomes of a test with no case: `skip`, `create`, `bucket` (one catch-all case) or `fail`.',
    otherwise: '`skip`, with a warning',
  },
  shard: {
    kind: shardOf,
    description: '`I/N`: this job is one of N that write to one run, which `finish` then judges.',
    trusted: true,
  },
  prune: {
    kind: oneOf('untested', 'skipped', 'off'),
    description: 'What `finish` drops from the run: `untested` cases, `skipped` ones too, or nothing (`off`).',
    otherwise: '`untested` in a run that Railgate made with no choice of cases, else `off`',
    commands: ['finish'],
  },
  label: {
    kind: lines('name'),
    description: 'Only cases with these labels, or these values in a tags field, one a line.',
    commands: ['start'],
  },
  tag: { kind: lines('name'), description: 'Another name for `label`.', commands: ['start'] },
  section: {
    kind: lines('path'),
    description: 'Only cases in these sections or their subsections, one a line.',
    commands: ['start'],
  },
  refs: { kind: lines('reference'), description: 'Only cases with these references, one a line.', commands: ['start'] },
  assignee: {
    kind: text('user'),
    description: 'The user whom `start` assigns the run to, by email, name or id.',
    commands: ['start'],
  },
  grep: {
    kind: onOff,
    description: "Print the chosen cases' ids, and nothing else, as a pattern for a test runner's `--grep`.",
    commands: ['start', 'select'],
  },
  // Not `env-file`: Node takes that flag for its own, wherever it stands.
  dotenv: {
    kind: text('file'),
    description: 'A file to which `start` adds `TESTRAIL_RUN_ID=…` or `TESTRAIL_PLAN_ID=…`, for later jobs of any CI.',
    trusted: true,
    commands: ['start'],
  },
  archive: {
    kind: text('section'),
    description: 'The section, such as `Archive`, to which `cases sync` moves the cases that left the repository.',
    otherwise: 'they are only listed',
    commands: ['cases sync'],
  },
  to: {
    kind: casesFile,
    description:
      'The .xml or .csv file that `cases export` writes, or that `cases import` converts to with no connection.',
    trusted: true,
    commands: ['cases import', 'cases export'],
  },
  test: {
    kind: text('text'),
    description: "The test that `explain` is about: a part of its name, or its case's id.",
    commands: ['explain'],
  },
  close: { kind: onOff, description: 'Close the run or plan after a complete upload.', default: 'false' },
  textFormat: {
    kind: oneOf('auto', 'markdown', 'html'),
    description: 'How TestRail stores text: `markdown` (before 9.8), `html`, or `auto` to tell from its replies.',
    default: 'auto',
  },
  maxComment: {
    kind: integer('characters', 200),
    description: "The most characters in a result's comment; a longer one is cut in the middle.",
    default: '10000',
  },
  maxRequest: {
    kind: integer('bytes', 1000),
    description: 'The most bytes in one batch of results or cases.',
    default: '1000000',
  },
  concurrency: { kind: integer('n'), description: 'Requests to TestRail in flight at once.', default: '8' },
  timeout: {
    kind: integer('seconds'),
    description: 'Seconds without progress before giving up on a service.',
    default: '300',
  },

  baseline: {
    kind: text('branch|run|file'),
    description: 'A branch, a run id or a report.json to compare with; or `off`.',
    otherwise: 'the base branch',
  },
  runs: {
    kind: testRailIds,
    description: 'The runs that `insights` reads, by id, one a line.',
    commands: ['insights'],
  },
  days: {
    kind: integer('n'),
    description: '`insights` reads the runs that were created in this many days.',
    otherwise: '30, unless a milestone, a plan or runs are named',
    commands: ['insights'],
  },
  maxRuns: {
    kind: integer('n'),
    description: 'The most runs that `insights` reads; it keeps the newest.',
    default: '200',
    commands: ['insights'],
  },
  priority: {
    kind: lines('name'),
    description: 'Only cases of these priorities, one a line.',
    commands: ['start', 'insights'],
  },
  type: { kind: lines('name'), description: 'Only cases of these types, one a line.', commands: ['start', 'insights'] },
  environment: { kind: text('label'), description: 'A label for gates, run names and results.' },
  commit: { kind: text('sha'), description: 'The commit that was tested.', otherwise: 'detected' },
  branch: { kind: text('name'), description: 'The branch that was tested.', otherwise: 'detected' },
  buildId: { kind: text('id'), description: "The build's id.", otherwise: 'detected' },
  buildUrl: { kind: httpUrl, description: "The build's page.", otherwise: 'detected', trusted: true },
  matrix: {
    kind: text('json'),
    description: "The matrix leg's values, which join the default names of its run, check and artifact.",
    otherwise: "the job's matrix",
    actionDefault: '${{ toJSON(matrix) }}',
    trusted: true,
  },
  jiraUrl: {
    kind: httpUrl,
    description: 'The address of Jira Cloud or Data Center.',
    env: ['JIRA_URL'],
    trusted: true,
  },
  jiraUser: {
    kind: text('email'),
    description: "The user whom the token belongs to; none for Data Center's personal access token.",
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
    description: 'The Jira project in which each failing test gets an issue.',
    otherwise: 'no issues',
  },
  jiraIssueType: { kind: text('name'), description: "The type of Jira's defects.", default: 'Bug' },
  jiraBranches: {
    kind: lines('glob'),
    description: 'The branches whose builds open and close issues, one glob a line; never a pull request.',
    otherwise: 'the default branch',
    trusted: true,
  },
  jiraMaxIssues: { kind: integer('n', 0), description: 'The most new Jira issues in one build.', default: '10' },
  plugins: {
    kind: lines('module'),
    description: 'Plugins, one a line: a path, a package, or `{ module, params, onFailure }`.',
    trusted: true,
  },
  exposeEnv: {
    kind: lines('name'),
    description: 'Environment variables that templates may read as `{{env.NAME}}`, one a line.',
    trusted: true,
  },

  dryRun: {
    kind: onOff,
    description: 'Read from TestRail, write nothing anywhere, and show what would change.',
    default: 'false',
  },
  failOn: {
    kind: oneOf('gate', 'error', 'never'),
    description:
      'What fails the step: a failed `gate`; also an `error` in publishing; or `never`. Bad input always does.',
    default: 'gate',
  },
  output: {
    kind: text('folder'),
    description: 'The folder for report.json, report.html and the screenshots.',
    default: 'railgate-report',
  },
  githubToken: {
    kind: text('token'),
    description: 'The token for the check and the comment.',
    otherwise: "the workflow's token",
    actionDefault: '${{ github.token }}',
    env: ['GITHUB_TOKEN'],
    trusted: true,
    secret: true,
  },
  checkName: { kind: text('name'), description: "The check's name.", otherwise: '`Railgate`' },
  comment: {
    kind: oneOf('always', 'failure', 'off'),
    description: 'When to comment on the pull request: `always`, on `failure`, or `off`.',
    default: 'always',
  },
  summary: { kind: onOff, description: 'Write the job summary.', default: 'true' },
  artifact: {
    kind: text('name'),
    description: "The artifact's name, or `off`.",
    otherwise: '`railgate-report`, made unique per job',
  },

  slackWebhook: {
    kind: httpUrl,
    description: 'The address of a Slack incoming webhook.',
    env: ['RAILGATE_SLACK_WEBHOOK'],
    trusted: true,
    secret: true,
  },
  teamsWebhook: {
    kind: httpUrl,
    description: 'The address of a Teams workflow that posts cards.',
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
    description: 'An address that is sent every verdict as JSON.',
    env: ['RAILGATE_WEBHOOK'],
    trusted: true,
    secret: true,
  },
  webhookSecret: {
    kind: text('key'),
    description: 'The key with which `webhook` is signed (HMAC-SHA256).',
    env: ['RAILGATE_WEBHOOK_SECRET'],
    trusted: true,
    secret: true,
  },
  kinesisStream: {
    kind: text('name'),
    description: 'A Kinesis Data Firehose stream that is sent one record for each result.',
    trusted: true,
  },
  templates: {
    kind: templateFiles,
    description:
      'Files to write into the output folder, one a line: `junit`, `xunit`, `ctrf`, `log` or `TEMPLATE => OUTPUT`.',
  },
} as const satisfies Record<string, Setting>

type Table = typeof SETTINGS
export type SettingKey = keyof Table
type ValueOf<K extends SettingKey> = ReturnType<Table[K]['kind']['parse']>
type Defaulted = { [K in SettingKey]: Table[K] extends { default: string } ? K : never }[SettingKey]

export type Settings = { [K in Defaulted]: ValueOf<K> } & { [K in Exclude<SettingKey, Defaulted>]?: ValueOf<K> }

/** Settings as one source wrote them, not yet checked. */
export type RawSettings = Partial<Record<SettingKey, string>>

export const SETTING_ENTRIES = Object.entries(SETTINGS) as [SettingKey, Setting][]

/** `testrailApiKey` is the input and the flag `testrail-api-key`. */
export function inputName(key: string): string {
  return key.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)
}
