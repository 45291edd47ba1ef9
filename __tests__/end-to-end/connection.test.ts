import { request } from 'node:http'
import { expect, test } from '@jest/globals'
import { junit, numbered } from '../support/junit.js'
import { testRail } from '../support/railgate.js'
import { serve } from '../support/servers.js'

const RESULTS = junit(['C1 lists'])

async function seeded(options = {}) {
  const sandbox = await testRail(options)
  sandbox.seed(['Lists'])
  return sandbox
}

test('the address of any page of a sub-path install will do', async () => {
  const sandbox = await seeded({ basePath: '/testrail' })
  const { report } = await sandbox.report(RESULTS, ['--testrail-url', `${sandbox.url}/index.php?/runs/overview/1`])
  expect(report.testrail).toMatchObject({ status: 'uploaded', url: sandbox.url })
})

test('connections are kept alive, within the concurrency', async () => {
  const sandbox = await testRail({ bulkCases: false })
  await sandbox.report(junit(numbered(40, n => `test ${n}`)), ['--unmapped', 'create', '--concurrency', '3'])
  expect(sandbox.store.results.size).toBe(40)
  expect(sandbox.connections).toBeLessThanOrEqual(3)
})

test.each([true, false])('a rate limit is waited out (Retry-After: %s)', async retryAfter => {
  const sandbox = await seeded({ rateLimit: { requests: 6, windowMs: 1000, retryAfter } })
  const { report } = await sandbox.report(RESULTS)
  expect(sandbox.requests.map(({ status }) => status)).toContain(429)
  expect([report.testrail.status, sandbox.store.results.size]).toEqual(['uploaded', 1])
})

test('a rate limit that exceeds the timeout ends the upload, whichever request meets it first', async () => {
  const whole = await seeded()
  await whole.report(RESULTS)
  for (let allowed = 1; allowed < whole.requests.length; allowed++) {
    const sandbox = await seeded({ rateLimit: { requests: allowed, windowMs: 3_600_000, retryAfter: true } })
    const { code, stdout, stderr } = await sandbox.report(RESULTS, ['--concurrency', '1'])
    expect([allowed, code]).toEqual([allowed, 0])
    expect(stdout + stderr).toContain('which exceeds the timeout')
  }
})

test('requests go through HTTP_PROXY, unless NO_PROXY names the host', async () => {
  const sandbox = await seeded()
  let relayed = 0
  const proxy = await serve((incoming, outgoing) => {
    relayed++
    const relay = reply => reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers))
    incoming.pipe(request(incoming.url, { method: incoming.method, headers: incoming.headers }, relay))
  })
  await sandbox.report(RESULTS, [], { HTTP_PROXY: proxy.url, NO_PROXY: '127.0.0.1' })
  expect(relayed).toBe(0)
  const direct = sandbox.requests.length
  const { report } = await sandbox.report(RESULTS, ['--build-id', '2'], { HTTP_PROXY: proxy.url })
  expect([report.testrail.status, relayed]).toEqual(['uploaded', sandbox.requests.length - direct])
})

test('an https address is tunnelled through HTTPS_PROXY, which sees no credentials', async () => {
  const sandbox = await seeded()
  const tunnels = []
  const proxy = (await serve(() => {})).on('connect', ({ url, headers }, socket) => {
    tunnels.push([url, headers.authorization])
    socket.end('HTTP/1.1 407 Proxy Authentication Required\r\nContent-Length: 0\r\n\r\n')
  })
  const address = sandbox.url.replace('http:', 'https:')
  const { code, stderr } = await sandbox.report(RESULTS, ['--testrail-url', address], { HTTPS_PROXY: proxy.url })
  expect(tunnels).toEqual([[new URL(address).host, undefined]])
  expect([code, stderr]).toEqual([2, expect.stringContaining('The proxy requires credentials')])
})

test('a redirect is not followed with the credentials', async () => {
  const sandbox = await seeded()
  const gate = await serve(({ url }, reply) => reply.writeHead(302, { location: sandbox.url + url }).end())
  const { code, stderr } = await sandbox.report(RESULTS, ['--testrail-url', gate.url])
  expect([code, sandbox.requests]).toEqual([2, []])
  expect(stderr).toContain(`redirects to ${sandbox.url}`)
})

test.each([
  [{ apiEnabled: false }, '', /enable the API/],
  [{}, '/wrong', /testrail-url: there is no TestRail API at/],
])('%j at "%s" is a setup error', async (options, path, message) => {
  const sandbox = await testRail(options)
  const { code, stderr } = await sandbox.report(RESULTS, ['--testrail-url', sandbox.url + path])
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)])
})

test('with TestRail down a green build passes, and a failure of unknown priority counts as the highest', async () => {
  const sandbox = await seeded()
  await sandbox.close()
  const rules = { 'railgate.yml': 'gates: [{ priority: Critical, maxFailures: 0 }]' }
  const report = tests => sandbox.report({ ...rules, 'results.xml': junit(tests) }, ['--timeout', '1'])
  const [green, red] = await Promise.all([report(['C1 lists']), report([{ name: 'C1 lists', failure: 'no' }])])

  expect([green.code, green.report.testrail.status, red.code]).toEqual([0, 'failed', 1])
  expect(green.stderr).toMatch(/is unavailable.*ECONNREFUSED/)
})
