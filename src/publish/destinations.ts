import type { Job } from '../job/job.js'
import type { SettingKey } from '../job/settings.js'
import type { Report } from '../model/report.js'
import type { Destination, PublishResult } from './destination.js'

export interface DestinationEntry {
  /** The name used in messages. */
  name: string
  /** `delivered` contains the names of the destinations that succeeded in earlier phases. */
  applies(job: Job, delivered: ReadonlySet<string>): boolean
  load: () => Promise<Destination>
  inDryRun?: true
  /** The destination does not use the network, so it also runs when the job is offline. */
  local?: true
  /** Returns the result to use if the destination fails, instead of the default warning. */
  failed?: (report: Report, error: unknown) => PublishResult
}

export const OUTPUT_FOLDER = 'the output folder'
const CHECK = 'the check'

const onGitHub = ({ runner, env }: Job) => Boolean(runner && env.GITHUB_REPOSITORY)

/** A shard has only part of the results, so `finish` publishes to these destinations instead. */
const whenSet = (key: SettingKey) => (job: Job) => Boolean(job.settings[key]) && !job.build.shard

/**
 * The destinations, grouped into phases. Phases run in order, and each receives the links and problems from earlier
 * phases. The destinations within a phase run concurrently.
 */
export const DESTINATIONS: DestinationEntry[][] = [
  [{ name: OUTPUT_FOLDER, applies: () => true, load: () => import('./folder/output-folder.js'), local: true }],
  [
    {
      name: 'report.html',
      applies: (_, delivered) => delivered.has(OUTPUT_FOLDER),
      load: () => import('./folder/page.js'),
      local: true,
    },
    {
      name: 'the templates',
      applies: (job, delivered) => Boolean(job.settings.templates) && delivered.has(OUTPUT_FOLDER),
      load: () => import('./folder/exports.js'),
      local: true,
    },
  ],
  [
    {
      name: 'the artifact',
      // Only actions receive the runtime token. Its absence in a `run:` step is not an error.
      applies: (job, delivered) =>
        onGitHub(job) &&
        Boolean(job.env.ACTIONS_RUNTIME_TOKEN) &&
        !/^(off|false)$/i.test(job.settings.artifact ?? '') &&
        delivered.has(OUTPUT_FOLDER),
      load: () => import('./github/artifact.js'),
    },
  ],
  [
    { name: CHECK, applies: onGitHub, load: () => import('./github/check.js') },
    {
      name: 'the comment',
      applies: job =>
        onGitHub(job) &&
        !job.build.shard &&
        job.settings.comment !== 'off' &&
        job.env.GITHUB_EVENT_NAME !== 'merge_group',
      load: () => import('./github/comment.js'),
    },
  ],
  [
    {
      name: 'the annotations',
      applies: (job, delivered) => Boolean(job.runner) && !delivered.has(CHECK),
      load: () => import('./github/step-annotations.js'),
    },
    {
      name: 'the job summary',
      applies: job => Boolean(job.runner) && job.settings.summary,
      load: () => import('./github/job-summary.js'),
      inDryRun: true,
    },
    { name: 'the Slack message', applies: whenSet('slackWebhook'), load: () => import('./services/slack.js') },
    { name: 'the Teams card', applies: whenSet('teamsWebhook'), load: () => import('./services/teams.js') },
    { name: 'the webhook', applies: whenSet('webhook'), load: () => import('./services/webhook.js') },
    { name: 'the Firehose records', applies: whenSet('kinesisStream'), load: () => import('./services/firehose.js') },
  ],
]
