import { FirehoseClient, PutRecordBatchCommand, type PutRecordBatchResponseEntry } from '@aws-sdk/client-firehose'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Environment } from '../../lib/environment.js'
import { messageOf } from '../../lib/errors.js'
import { agentFor } from '../../lib/http/transport.js'
import { count, firstLine, groupDigits } from '../../lib/text/words.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { batchesOf } from './firehose-records.js'

const SILENCE_MS = 15_000
const FIRST_WAIT_MS = 100
/** How often in a row all that is left of a batch may be refused. */
const MOST_REFUSALS = 6
const THROTTLED = 'ServiceUnavailableException'
/** The SDK's switch for its notice that later versions need a newer Node, which no user of a bundle can act on. */
const NO_NODE_NOTICE = 'AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED'

const REMEDIES = new Map([
  ['ResourceNotFoundException', 'Check "kinesis-stream" and AWS_REGION'],
  ['ValidationException', 'Give "kinesis-stream" the name of the stream, not its ARN'],
  ['AccessDeniedException', 'Allow firehose:PutRecordBatch on the stream'],
  ['TimeoutError', 'Check that the job can reach AWS, and its proxy if it has one'],
  ['CredentialsProviderError', 'Give the job AWS credentials'],
  [THROTTLED, "Raise the stream's throughput limit"],
])

export async function publish(report: Report, { job, signal, progressed }: PublishContext): Promise<PublishResult> {
  const client = await connect(job.env)
  let arrived = 0

  /** An answer for each record, also where all are throttled at once and the SDK's own quick tries are used up. */
  async function offer(records: Buffer[]): Promise<PutRecordBatchResponseEntry[]> {
    const input = { DeliveryStreamName: job.settings.kinesisStream, Records: records.map(Data => ({ Data })) }
    try {
      return (await client.send(new PutRecordBatchCommand(input), { abortSignal: signal })).RequestResponses ?? []
    } catch (error) {
      if ((error as Error).name !== THROTTLED) throw error
      return records.map(() => ({ ErrorCode: THROTTLED, ErrorMessage: messageOf(error) }))
    }
  }

  /** Firehose answers 200 to a batch of which it took only a part. */
  async function put(batch: Buffer[]): Promise<void> {
    for (let left = batch, refusals = 0; ;) {
      const answers = await offer(left)
      const refused = left.filter((_, index) => !answers[index]?.RecordId)
      arrived += left.length - refused.length
      if (refused.length < left.length) progressed()
      if (refused.length === 0) return

      refusals = refused.length < left.length ? 0 : refusals + 1
      if (refusals === MOST_REFUSALS) {
        const { ErrorCode, ErrorMessage = 'records were refused' } = answers.find(answer => answer.ErrorCode) ?? {}
        throw Object.assign(new Error(ErrorMessage), { name: ErrorCode })
      }
      await sleep(FIRST_WAIT_MS * 2 ** refusals, undefined, { signal })
      left = refused
    }
  }

  try {
    for (const batch of batchesOf(report)) await put(batch)
    return {}
  } catch (error) {
    const remedy = REMEDIES.get((error as Error).name) ?? "Check the job's AWS credentials and AWS_REGION"
    const share = `${groupDigits(arrived)} of ${count(report.tests.length, 'record')} arrived`
    throw new Error(`${causeOf(error)}. ${share}. ${remedy}`, { cause: error })
  } finally {
    client.destroy()
  }
}

function causeOf(error: unknown): string {
  if ((error as Error).name === 'TimeoutError') return 'it did not answer'
  const status = (error as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode
  // A proxy's page, of which the SDK says only that it is no JSON.
  if (error instanceof SyntaxError && status) return `it answered ${status}, and not as Firehose does`
  return firstLine(messageOf(error)).replace(/\.$/, '')
}

/** The SDK knows no proxy, and reads only the process's environment, in whose place a script may give its own. */
async function connect(env: Environment): Promise<FirehoseClient> {
  const region = env.AWS_REGION || env.AWS_DEFAULT_REGION || undefined
  const isIgnored = env.AWS_IGNORE_CONFIGURED_ENDPOINT_URLS === 'true'
  const endpoint = (!isIgnored && (env.AWS_ENDPOINT_URL_FIREHOSE || env.AWS_ENDPOINT_URL)) || undefined
  const url = endpoint ?? `https://firehose.${region ?? 'us-east-1'}.amazonaws.com`
  const agent = { [url.startsWith('https:') ? 'httpsAgent' : 'httpAgent']: await agentFor(url) }
  const requestHandler = { ...agent, connectionTimeout: SILENCE_MS, socketTimeout: SILENCE_MS }
  const profile = env.AWS_PROFILE || undefined
  // As in the SDK, a profile outranks keys.
  const credentials = profile ? undefined : keysIn(env)
  return quietly(() => new FirehoseClient({ region, endpoint, profile, credentials, requestHandler }))
}

function keysIn(env: Environment) {
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = env
  if (!accessKeyId || !secretAccessKey) return undefined
  return { accessKeyId, secretAccessKey, sessionToken: env.AWS_SESSION_TOKEN || undefined }
}

function quietly(makeClient: () => FirehoseClient): FirehoseClient {
  // eslint-disable-next-line no-restricted-properties -- The SDK looks nowhere else, and it is left as it was.
  const { env } = process
  if (NO_NODE_NOTICE in env) return makeClient()
  env[NO_NODE_NOTICE] = 'true'
  try {
    return makeClient()
  } finally {
    delete env[NO_NODE_NOTICE]
  }
}
