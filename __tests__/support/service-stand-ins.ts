import { createHmac } from 'node:crypto'
import { folderWith } from './folder.js'
import { serve } from './servers.js'

/**
 * A loopback server that responds with the result of `judge`, once the `scripted` answers are used up.
 * An answer is `[status, body, headers]`, `'hang'` or `'drop'`.
 */
export async function standIn(judge, scripted = []) {
  const requests = []
  const { url: origin } = await serve(async (request, response) => {
    const bytes = Buffer.concat(await request.toArray())
    const seen = { url: request.url, headers: request.headers, bytes, json: JSON.parse(bytes.toString()) }
    requests.push(seen)
    const isJson = request.method === 'POST' && /json/.test(request.headers['content-type'])
    const answer = scripted.shift() ?? (isJson ? judge(seen) : [400, 'invalid_payload'])
    if (answer === 'hang') return
    if (answer === 'drop') return request.socket.destroy()
    const [status, body = '', headers] = answer
    response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body))
  })
  return { origin, url: `${origin}/services/T0/made-up-token-1234?sig=made-up-signature`, requests }
}

const isText = (object, most, types = ['plain_text', 'mrkdwn']) =>
  types.includes(object?.type) && object.text.length > 0 && object.text.length <= most

const SLACK_BLOCKS = {
  header: block => isText(block.text, 150, ['plain_text']),
  section: block => isText(block.text, 3000),
  context: ({ elements }) => elements.length > 0 && elements.length <= 10 && elements.every(one => isText(one, 3000)),
  divider: () => true,
}

export function slack({ json: { text, blocks } }) {
  if (!text) return [400, 'no_text']
  const isValid = blocks.length <= 50 && blocks.every(block => SLACK_BLOCKS[block.type]?.(block))
  return isValid ? [200, 'ok'] : [400, 'invalid_blocks']
}

export function teams({ bytes, json: { type, attachments } }) {
  if (bytes.length > 28_000) return [413]
  const isRun = run => run.type === 'TextRun' && run.text
  const isCard = ({ contentType, content }) =>
    contentType === 'application/vnd.microsoft.card.adaptive' &&
    content.type === 'AdaptiveCard' &&
    Number(content.version) <= 1.5 &&
    content.body.every(block => block.type === 'RichTextBlock' && block.inlines.every(isRun)) &&
    content.actions.length <= 6 &&
    content.actions.every(action => action.type === 'Action.OpenUrl' && action.title && URL.canParse(action.url))
  const isValid = type === 'message' && attachments.every(isCard)
  return isValid ? [202] : [400, { error: { code: 'TriggerInputSchemaMismatch', message: 'Not a card.' } }]
}

const EVENT_FIELDS = ['pipeline_id', 'commit_sha', 'branch', 'environment', 'verdict', 'gates', 'run_url']

/** A receiver that wants the whole event, signed with `secret` or, without one, unsigned. */
export function webhook(secret = undefined) {
  return ({ bytes, headers, json }) => {
    const signature = secret && `sha256=${createHmac('sha256', secret).update(bytes).digest('hex')}`
    if (headers['x-railgate-signature-256'] !== signature) return [401, { error: 'Wrong signature' }]
    const { total, passed, failed, skipped } = json.results ?? {}
    const isValid =
      [json.event, headers['x-railgate-event']].every(name => name === 'test_run_completed') &&
      EVENT_FIELDS.every(field => field in json) &&
      Date.parse(json.timestamp) > 0 &&
      total === passed + failed + skipped
    return isValid ? [204] : [422, { error: 'No such event' }]
  }
}

/** All that the SDK needs to reach the stand-in, so that it looks nowhere else. */
export const awsEnv = ({ origin }) => ({
  AWS_ACCESS_KEY_ID: 'MADEUPKEY',
  AWS_SECRET_ACCESS_KEY: 'made-up-secret',
  AWS_REGION: 'eu-west-1',
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_ENDPOINT_URL: origin,
  HOME: folderWith({}),
})

/** The stream `results`, which keeps its records in `stored` and rejects those that `refuses` picks. */
export function firehose(stored, refuses = () => false) {
  const fault = (type, message) => [400, { __type: type, message }]
  return ({ headers, json: { DeliveryStreamName, Records } }) => {
    if (!/^AWS4-HMAC-SHA256 Credential=MADEUPKEY\/\d{8}\/eu-west-1\/firehose\//.test(headers.authorization)) {
      return fault('UnrecognizedClientException', 'The token is invalid.')
    }
    if (headers['x-amz-target'] !== 'Firehose_20150804.PutRecordBatch') return fault('UnknownOperationException', '')
    if (!/^[\w.-]{1,64}$/.test(DeliveryStreamName)) return fault('ValidationException', 'Not a name.')
    if (DeliveryStreamName !== 'results') return fault('ResourceNotFoundException', 'No such stream.')
    const data = Records.map(({ Data }) => Buffer.from(Data, 'base64'))
    const isTooBig = data.some(record => record.length > 1_024_000) || Buffer.concat(data).length > 4 * 1024 * 1024
    if (data.length < 1 || data.length > 500 || isTooBig) return fault('ValidationException', 'Over a limit.')
    const RequestResponses = data.map(record =>
      refuses()
        ? { ErrorCode: 'ServiceUnavailableException', ErrorMessage: 'Slow down.' }
        : { RecordId: `r${stored.push(record.toString())}` },
    )
    return [200, { FailedPutCount: RequestResponses.filter(answer => answer.ErrorCode).length, RequestResponses }]
  }
}
