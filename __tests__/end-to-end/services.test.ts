import { afterAll, beforeAll, describe, expect, test } from '@jest/globals'
import { prepareJob } from '../../src/commands/prepare-job.js'
import { publish } from '../../src/publish/publish.js'
import { folderWith } from '../support/folder.js'
import { junit, numbered } from '../support/junit.js'
import { SILENT } from '../support/log.js'
import { railgate } from '../support/railgate.js'
import { greenReport, hostileReport, redReport, reportOf, sampleGate, sampleTest } from '../support/sample-report.js'
import { awsEnv, firehose, slack, standIn, teams, webhook } from '../support/service-stand-ins.js'

/** Returns what could not be published. */
async function send(report, given, env = {}) {
  const job = await prepareJob(given, { cwd: folderWith({}), env, log: SILENT })
  const { problems, verdict } = await publish(report, job)
  expect(verdict).toBe(report.verdict)
  return problems.map(({ message }) => message).filter(message => message.startsWith('Could not publish'))
}

test('the command notifies every service, and prints nothing of the SDK', async () => {
  const stored = []
  const servers = await Promise.all(
    [slack, teams, webhook('made-up-key'), firehose(stored)].map(judge => standIn(judge)),
  )
  const env = {
    RAILGATE_SLACK_WEBHOOK: servers[0].url,
    RAILGATE_TEAMS_WEBHOOK: servers[1].url,
    RAILGATE_WEBHOOK: servers[2].url,
    RAILGATE_WEBHOOK_SECRET: 'made-up-key',
    ...awsEnv(servers[3]),
  }
  const cwd = folderWith({ 'results.xml': junit(['pays', { name: 'refunds', failure: 'declined' }]) })
  const { code, stderr } = await railgate(['report', '*.xml', '--kinesis-stream', 'results'], { cwd, env })
  expect(stderr).not.toMatch(/warning/i)
  expect([code, stored.length, ...servers.map(({ requests }) => requests.length)]).toEqual([1, 2, 1, 1, 1, 1])
})

describe.each([
  ['slackWebhook', slack],
  ['teamsWebhook', teams],
])('%s', (setting, service) => {
  test('shows the verdict, gates, failures and links', async () => {
    const { url, requests } = await standIn(service)
    const report = redReport()
    expect(await send(report, { [setting]: url })).toEqual([])
    const blocking = report.tests.find(test => test.blocking)
    for (const text of ['Failed', report.gates[0].name, blocking.name, report.build.url, report.testrail.runs[0].url]) {
      expect(requests[0].bytes.toString()).toContain(text)
    }
  })

  test('is silent on a pass unless told otherwise, and in a shard or a dry run', async () => {
    const { url, requests } = await standIn(service)
    await send(greenReport(), { [setting]: url })
    await send(redReport(), { [setting]: url, shard: '1/2' })
    await send(redReport(), { [setting]: url, dryRun: 'true' })
    expect(requests).toEqual([])
    expect(await send(greenReport(), { [setting]: url, notify: 'always' })).toEqual([])
    expect(requests).toHaveLength(1)
  })

  test('is sent again when the service asks to slow down', async () => {
    const { url, requests } = await standIn(service, [[429, 'rate_limited', { 'Retry-After': '0' }]])
    expect(await send(redReport(), { [setting]: url })).toEqual([])
    expect(requests).toHaveLength(2)
  })

  test('lets no name mention anyone or become a link', async () => {
    const { url, requests } = await standIn(service)
    const name = '<!channel> @here <at>Everyone</at> [pay](https://pay.example.com) {{DATE(0)}}'
    expect(await send(hostileReport(name), { [setting]: url })).toEqual([])
    expect(requests[0].bytes.toString()).toContain('Everyone')
    expect(requests[0].bytes.toString()).not.toMatch(/<!channel|@here|<at>|\]\(|https:\/\/pay|\{\{DATE/)
  })

  test.each(['&', '語'])('stays within the limits when all is long and made of %s', async letter => {
    const { url, requests } = await standIn(service)
    const long = letter.repeat(5000)
    const tests = numbered(60, () => sampleTest({ name: long, message: long, status: 'failed' }))
    const gates = numbered(60, () => sampleGate({ name: long, verdict: 'failed' }))
    expect(await send(reportOf(tests, { gates, verdict: 'failed' }), { [setting]: url })).toEqual([])
    expect(requests[0].bytes.toString()).toContain('and 55 more failures')
  })
})

describe('the webhook', () => {
  test('is signed over its exact bytes, and sent again unchanged while the receiver is busy', async () => {
    const { url, requests } = await standIn(webhook('made-up-key'), [[429, '', { 'Retry-After': '0' }], [503]])
    const report = redReport()
    const { total, passed, failed, error, skipped } = report.totals
    expect(await send(report, { webhook: url, webhookSecret: 'made-up-key' })).toEqual([])
    const [first, , { bytes, headers, json }] = requests
    expect(bytes).toEqual(first.bytes)
    expect(json).toMatchObject({
      event: 'test_run_completed',
      delivery_id: headers['x-railgate-delivery'],
      pipeline_id: report.build.id,
      commit_sha: report.build.commit,
      branch: report.build.branch,
      results: { total, passed, failed: failed + error, skipped },
      timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
      verdict: 'failed',
      gates: report.gates,
      run_url: report.testrail.runs[0].url,
    })
  })

  test('is refused when signed with another secret', async () => {
    const { url } = await standIn(webhook('made-up-key'))
    const problems = await send(redReport(), { webhook: url, webhookSecret: 'another-key' })
    expect(problems).toEqual([expect.stringMatching(/401 \(Wrong signature\).*"webhook-secret"/)])
  })

  test('is sent for a pass too, unsigned without a secret', async () => {
    const { url, requests } = await standIn(webhook())
    await send(greenReport(), { webhook: url })
    expect(requests[0].json.verdict).toBe('passed')
    expect(requests[0].headers).not.toHaveProperty('x-railgate-signature-256')
  })
})

describe('a service that fails', () => {
  test.each([
    ['slackWebhook', [403, 'action_prohibited'], '403 (action_prohibited). Ask a workspace admin'],
    ['slackWebhook', [404, 'no_service'], '404 (no_service). The webhook or its channel no longer exists'],
    ['slackWebhook', [410, 'channel_is_archived'], '410 (channel_is_archived). Unarchive'],
    ['teamsWebhook', [400, { error: { message: 'Not enabled' } }], '400 (Not enabled). Check that the workflow'],
    ['teamsWebhook', [401, { error: { message: 'Bad sig made-up-signature' } }], '401 (Bad sig ***). Allow anyone'],
    ['webhook', [404, 'Cannot POST /services/T0/made-up-token-1234'], '404 (Cannot POST ***). Check "webhook"'],
    ['webhook', [500, '<html>Oops</html>'], '500. Run the job again'],
    ['webhook', [307, '', { Location: '/elsewhere' }], 'Redirects are not followed'],
    ['webhook', [429, '', { 'Retry-After': '3600' }], '429. Run the job again'],
    ['webhook', 'drop', 'could not be reached (ECONNRESET)'],
  ])('%s returning %j is called once, and reported without its address', async (setting, answer, words) => {
    const { url, requests } = await standIn(webhook(), [answer])
    const problems = await send(redReport(), { [setting]: url })
    expect(problems).toEqual([expect.stringContaining(words)])
    expect(problems[0]).not.toMatch(/made-up|127\.0/)
    expect(requests).toHaveLength(1)
  })

  test('does not delay the others when it hangs', async () => {
    const [stuck, sound] = [await standIn(slack, ['hang']), await standIn(teams)]
    const problems = await send(redReport(), { slackWebhook: stuck.url, teamsWebhook: sound.url, timeout: '1' })
    expect(problems).toEqual([expect.stringContaining('the Slack message: no progress in 1 second')])
    expect(sound.requests).toHaveLength(1)
  })
})

describe('Firehose', () => {
  // The SDK reads the process's own environment.
  const before = process.env
  beforeAll(() => import('@aws-sdk/client-firehose'), 60_000)
  afterAll(() => void (process.env = before))

  function stream(report, server, given = {}) {
    process.env = awsEnv(server)
    return send(report, { kinesisStream: 'results', ...given }, process.env)
  }

  test("is reached by the environment that a script gives, not by the process's", async () => {
    const stored = []
    const [wanted, other] = [await standIn(firehose(stored)), await standIn(firehose([]))]
    process.env = { ...awsEnv(other), AWS_ACCESS_KEY_ID: 'OTHERMADEUPKEY' }
    expect(await send(reportOf([sampleTest()]), { kinesisStream: 'results' }, awsEnv(wanted))).toEqual([])
    expect([stored.length, other.requests.length]).toEqual([1, 0])
  })

  test('gets a batch that it throttled whole more often than the SDK tries', async () => {
    const stored = []
    const throttled = numbered(3, () => [503, { __type: 'ServiceUnavailableException', message: 'Slow down.' }])
    expect(await stream(reportOf([sampleTest()]), await standIn(firehose(stored), throttled))).toEqual([])
    expect(stored).toHaveLength(1)
  })

  test.each([
    ['arn:aws:firehose:eu-west-1:0:deliverystream/results', [], 'not its ARN'],
    ['results', [[400, { __type: 'AccessDeniedException', message: 'No.' }]], 'Allow firehose:PutRecordBatch'],
    ['results', [[403, '<html>Blocked</html>']], 'the server returned HTTP 403'],
  ])('refusing %s with %j is reported', async (kinesisStream, answers, words) => {
    const problems = await stream(greenReport(), await standIn(firehose([]), [...answers]), { kinesisStream })
    expect(problems).toEqual([expect.stringContaining(words)])
  })

  test('is a warning of the command when it hangs up three times', async () => {
    const env = awsEnv(await standIn(firehose([]), ['drop', 'drop', 'drop']))
    const cwd = folderWith({ 'results.xml': junit(['pays']) })
    const { code, stderr } = await railgate(['report', '*.xml', '--kinesis-stream', 'results'], { cwd, env })
    expect(stderr).toContain('Firehose did not respond. 0 of 1 record arrived. Check that the job can reach AWS')
    expect(code).toBe(0)
  })

  test('gets one record for each result, though it refuses a part of each batch', async () => {
    const stored = []
    let offered = 0
    const server = await standIn(firehose(stored, () => ++offered % 40 === 0))
    const names = numbered(1100, number => `test ${number}`)
    expect(await stream(reportOf(names.map(name => sampleTest({ name }))), server)).toEqual([])
    expect(stored.map(line => JSON.parse(line).name).sort()).toEqual(names.sort())
    expect(server.requests.slice(0, 2).map(({ json }) => json.Records.length)).toEqual([500, 12])
    expect(stored[0]).toMatch(/^\{"event":"test_result".*"status":"passed".*\}\n$/)
  })

  test('gets huge results cut to size, in batches that fit', async () => {
    const stored = []
    const server = await standIn(firehose(stored))
    const tests = numbered(6, () => sampleTest({ details: `first${'語'.repeat(400_000)}last` }))
    expect(await stream(reportOf(tests), server)).toEqual([])
    expect([stored.length, server.requests.length]).toEqual([6, 2])
    expect(JSON.parse(stored[0]).details).toMatch(/^first.*characters cut.*last$/s)
  }, 20_000)

  test('is reported with how much arrived when it keeps refusing', async () => {
    const stored = []
    const server = await standIn(firehose(stored, () => stored.length >= 2))
    const problems = await stream(reportOf(numbered(3, () => sampleTest())), server)
    expect(problems).toEqual([expect.stringContaining('Slow down. 2 of 3 records arrived. Increase')])
  }, 20_000)

  test('is reported when the stream is missing, or hangs', async () => {
    const server = await standIn(firehose([]), ['hang'])
    expect(await stream(greenReport(), server, { timeout: '1' })).toEqual([expect.stringContaining('no progress')])
    const problems = await stream(greenReport(), server, { kinesisStream: 'other' })
    expect(problems).toEqual([expect.stringMatching(/No such stream\. 0 of .* Check "kinesis-stream"/)])
  })
})
