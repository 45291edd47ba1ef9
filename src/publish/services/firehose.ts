import { FirehoseClient, PutRecordBatchCommand, type PutRecordBatchResponseEntry } from '@aws-sdk/client-firehose'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Environment } from '../../lib/environment.js'
import { messageOf } from '../../lib/errors.js'
import { agentFor } from '../../lib/http/transport.js'
import { count, firstLine, groupDigits } from '../../lib/text/words.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { batchesOf } from './firehose-records.js'

const IDLE_TIMEOUT_MS = 15_000
const FIRST_WAIT_MS = 100
/** The limit on consecutive attempts in which Firehose rejects every remaining record of a batch. */
const MAX_REJECTIONS = 6
const THROTTLED = 'ServiceUnavailableException'
/** Disables the SDK's warning that later versions need a newer Node.js. Users of a bundle cannot act on it. */
const DISABLE_NODE_WARNING = 'AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED'

const REMEDIES = new Map([
  ['ResourceNotFoundException', 'Check "kinesis-stream" and AWS_REGION'],
  ['ValidationException', 'Set "kinesis-stream" to the name of the stream, not its ARN'],
  ['AccessDeniedException', 'Allow firehose:PutRecordBatch on the stream'],
  ['TimeoutError', 'Check that the job can reach AWS, and its proxy if it has one'],
  ['CredentialsProviderError', 'Give the job AWS credentials'],
  [THROTTLED, "Increase the stream's throughput limit"],
])

export async function publish(report: Report, { job, signal, progressed }: PublishContext): Promise<PublishResult> {
  const client = await connect(job.env)
  let arrived = 0

  /** Returns a response for each record, even if the entire request is still throttled after the SDK's retries. */
  async function sendRecords(records: Buffer[]): Promise<PutRecordBatchResponseEntry[]> {
    const input = { DeliveryStreamName: job.settings.kinesisStream, Records: records.map(Data => ({ Data })) }
    try {
      return (await client.send(new PutRecordBatchCommand(input), { abortSignal: signal })).RequestResponses ?? []
    } catch (error) {
      if ((error as Error).name !== THROTTLED) throw error
      return records.map(() => ({ ErrorCode: THROTTLED, ErrorMessage: messageOf(error) }))
    }
  }

  /** Firehose returns 200 even if it accepted only part of a batch. */
  async function put(batch: Buffer[]): Promise<void> {
    for (let pending = batch, rejections = 0; ;) {
      const responses = await sendRecords(pending)
      const rejected = pending.filter((_, index) => !responses[index]?.RecordId)
      arrived += pending.length - rejected.length
      if (rejected.length < pending.length) progressed()
      if (rejected.length === 0) return

      rejections = rejected.length < pending.length ? 0 : rejections + 1
      if (rejections === MAX_REJECTIONS) {
        const { ErrorCode, ErrorMessage = 'records were rejected' } =
          responses.find(response => response.ErrorCode) ?? {}
        throw Object.assign(new Error(ErrorMessage), { name: ErrorCode })
      }
      await sleep(FIRST_WAIT_MS * 2 ** rejections, undefined, { signal })
      pending = rejected
    }
  }

  try {
    for (const batch of batchesOf(report)) await put(batch)
    return {}
  } catch (error) {
    const remedy = REMEDIES.get((error as Error).name) ?? "Check the job's AWS credentials and AWS_REGION"
    const progress = `${groupDigits(arrived)} of ${count(report.tests.length, 'record')} arrived`
    throw new Error(`${describeError(error)}. ${progress}. ${remedy}`, { cause: error })
  } finally {
    client.destroy()
  }
}

function describeError(error: unknown): string {
  if ((error as Error).name === 'TimeoutError') return 'Firehose did not respond'
  const status = (error as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode
  // This is usually a proxy's error page. The SDK only reports that it is not valid JSON.
  if (error instanceof SyntaxError && status)
    return `the server returned HTTP ${status}, which was not a Firehose response`
  return firstLine(messageOf(error)).replace(/\.$/, '')
}

/**
 * Configures the client explicitly. The SDK ignores proxy settings and reads only `process.env`, but a script can pass
 * its own environment.
 */
async function connect(env: Environment): Promise<FirehoseClient> {
  const region = env.AWS_REGION || env.AWS_DEFAULT_REGION || undefined
  const isIgnored = env.AWS_IGNORE_CONFIGURED_ENDPOINT_URLS === 'true'
  const endpoint = (!isIgnored && (env.AWS_ENDPOINT_URL_FIREHOSE || env.AWS_ENDPOINT_URL)) || undefined
  const url = endpoint ?? `https://firehose.${region ?? 'us-east-1'}.amazonaws.com`
  const agent = { [url.startsWith('https:') ? 'httpsAgent' : 'httpAgent']: await agentFor(url) }
  const requestHandler = { ...agent, connectionTimeout: IDLE_TIMEOUT_MS, socketTimeout: IDLE_TIMEOUT_MS }
  const profile = env.AWS_PROFILE || undefined
  // As in the SDK, a profile takes precedence over access keys.
  const credentials = profile ? undefined : keysIn(env)
  return withoutNodeWarning(() => new FirehoseClient({ region, endpoint, profile, credentials, requestHandler }))
}

function keysIn(env: Environment) {
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = env
  if (!accessKeyId || !secretAccessKey) return undefined
  return { accessKeyId, secretAccessKey, sessionToken: env.AWS_SESSION_TOKEN || undefined }
}

function withoutNodeWarning(makeClient: () => FirehoseClient): FirehoseClient {
  // eslint-disable-next-line no-restricted-properties -- The SDK reads only process.env, which is restored below.
  const { env } = process
  if (DISABLE_NODE_WARNING in env) return makeClient()
  env[DISABLE_NODE_WARNING] = 'true'
  try {
    return makeClient()
  } finally {
    delete env[DISABLE_NODE_WARNING]
  }
}
