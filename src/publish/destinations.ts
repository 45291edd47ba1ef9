import type { Job } from '../job/job.js'
import type { SettingKey } from '../job/settings.js'
import type { Report } from '../model/report.js'
import type { Destination, PublishResult } from './destination.js'
import { publish as publishOutputFolder } from './folder/output-folder.js'
import { publish as publishPage } from './folder/page.js'
import { hasComment } from './github/job-verdict.js'
import type * as others from './other-destinations.js'

export interface DestinationEntry extends Destination {
  /** The name used in messages. */
  name: string
  /** `delivered` contains the names of the destinations that succeeded in earlier phases. */
  applies(job: Job, delivered: ReadonlySet<string>): boolean
  inDryRun?: true
  /** Waits for this earlier destination of the same phase, and receives its changes. */
  after?: string
  /** Runs after all phases, including those of plugins, when every problem is known. */
  isLast?: true
  /** The destination does not use the network, so it also runs when the job is offline. */
  local?: true
  /** Returns the result to use if the destination fails, instead of the default warning. */
  failed?: (report: Report, error: unknown) => PublishResult
}

function onDemand(name: keyof typeof others): Destination['publish'] {
  return async (report, context) =>
    (await import(/* webpackChunkName: 'destinations' */ './other-destinations.js'))[name](report, context)
}

export const OUTPUT_FOLDER = 'the output folder'
const [CHECK, COMMENT, JOB_SUMMARY] = ['the check', 'the comment', 'the job summary']

const onGitHub = ({ runner, env }: Job) => Boolean(runner && env.GITHUB_REPOSITORY)

/** Only actions receive the runtime token. Its absence in a `run:` step is not an error. */
const uploadsArtifacts: DestinationEntry['applies'] = (job, delivered) =>
  onGitHub(job) &&
  Boolean(job.env.ACTIONS_RUNTIME_TOKEN) &&
  !/^(off|false)$/i.test(job.settings.artifact ?? '') &&
  delivered.has(OUTPUT_FOLDER)
/** A shard has only part of the results, so `finish` publishes to these destinations instead. */
const whenSet = (key: SettingKey) => (job: Job) => Boolean(job.settings[key]) && !job.build.shard

/**
 * The destinations, grouped into phases. Phases run in order, and each receives the links and problems from earlier
 * phases. The destinations within a phase run concurrently.
 */
export const DESTINATIONS: DestinationEntry[][] = [
  [{ name: OUTPUT_FOLDER, applies: () => true, publish: publishOutputFolder, local: true }],
  [
    {
      name: 'report.html',
      applies: (_, delivered) => delivered.has(OUTPUT_FOLDER),
      publish: publishPage,
      local: true,
    },
    {
      name: 'the templates',
      applies: (job, delivered) => Boolean(job.settings.templates) && delivered.has(OUTPUT_FOLDER),
      publish: onDemand('publishExports'),
      local: true,
    },
  ],
  [{ name: 'the artifact', applies: uploadsArtifacts, publish: onDemand('publishArtifact') }],
  [{ name: "the report's page", applies: uploadsArtifacts, publish: onDemand('publishPageArtifact') }],
  [
    { name: CHECK, applies: job => onGitHub(job) && job.settings.check, publish: onDemand('publishCheck') },
    {
      name: COMMENT,
      applies: job => onGitHub(job) && hasComment(job),
      publish: onDemand('publishComment'),
      after: CHECK,
    },
  ],
  [
    {
      name: 'the annotations',
      applies: (job, delivered) => Boolean(job.runner) && job.settings.annotations && !delivered.has(CHECK),
      isLast: true,
      publish: onDemand('publishStepAnnotations'),
    },
    {
      name: JOB_SUMMARY,
      applies: job => Boolean(job.runner) && job.settings.summary,
      publish: onDemand('publishJobSummary'),
      inDryRun: true,
    },
    { name: 'the Slack message', applies: whenSet('slackWebhook'), publish: onDemand('publishSlack') },
    { name: 'the Teams card', applies: whenSet('teamsWebhook'), publish: onDemand('publishTeams') },
    { name: 'the webhook', applies: whenSet('webhook'), publish: onDemand('publishWebhook') },
    {
      name: 'the Firehose records',
      applies: whenSet('kinesisStream'),
      publish: async (report, context) =>
        (await import(/* webpackChunkName: 'destinations' */ './services/firehose.js')).publish(report, context),
    },
  ],
]

/** Where a job that has no verdict publishes its error. */
export const ERROR_DESTINATIONS = DESTINATIONS.map(phase =>
  phase.filter(({ name }) => [CHECK, COMMENT, JOB_SUMMARY].includes(name)),
)
