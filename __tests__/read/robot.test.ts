import { expect, test } from '@jest/globals'
import { fixture, readFiles, testsIn } from '../support/results.js'

const outputOf = (body, generator = 'Robot 4.1') =>
  `<robot generator="${generator}"><suite name="Cart">${body}</suite></robot>`

test('a test has its suites, tags, steps and the properties in its documentation', async () => {
  const [adds, , skipped] = await testsIn(fixture('robot'))
  expect(adds).toMatchObject({
    name: 'Add An Item',
    classname: 'Shop.Cart',
    suite: ['Shop', 'Cart'],
    status: 'passed',
    durationMs: 250,
    line: 2,
    tags: ['smoke'],
    description: 'Adds one item.',
    properties: [{ name: 'testrail_case_id', value: 'C101' }],
    attachments: [{ path: 'logs/cart.txt' }],
    steps: [{ name: 'Log(Added ${item})', status: 'passed' }],
    output: 'Added tea',
  })
  expect(skipped).toMatchObject({ status: 'skipped', message: 'No vouchers yet' })
})

test('a failure has the keywords that led to it, and each screenshot once', async () => {
  expect((await testsIn(fixture('robot')))[1]).toMatchObject({
    status: 'failed',
    message: '4 != 5',
    details: '4 != 5\n  in Should Be Equal(4, 5)\n  in Check Total',
    steps: [
      { name: 'Check Total', status: 'failed', message: '4 != 5' },
      { name: 'Pay', status: 'untested' },
    ],
    attachments: [{ path: 'shots/pay 1.png' }, { name: expect.stringMatching(/\.png$/), base64: 'cG5n' }],
  })
})

test('a failed suite setup or teardown makes errors of its tests, and no further test', async () => {
  expect((await testsIn(fixture('robot'))).slice(3)).toMatchObject([
    { name: 'Find Tea', status: 'error', message: 'Parent suite teardown failed:\nThe index stayed locked' },
    { name: 'Count Tea', status: 'error', details: expect.stringContaining("Importing library 'Database' failed") },
  ])
})

test('a suite that failed while no test did is an error', async () => {
  const tests = await testsIn(outputOf('<status status="FAIL">No browser</status>'))
  expect(tests).toMatchObject([{ name: 'Cart', status: 'error', message: 'No browser' }])
})

test('before version 7 the duration comes from two times, and a missing status is an error', async () => {
  const status = '<status status="PASS" starttime="20240131 23:59:59.500" endtime="20240201 00:00:01.000"/>'
  const tests = await testsIn(outputOf(`<test name="a">${status}</test><test name="b"/>`))
  expect(tests).toMatchObject([{ durationMs: 1500 }, { status: 'error' }])
})

test('merged re-runs are attempts', async () => {
  const merged =
    '*HTML* <span class="merge">Test has been re-executed and results merged.</span><hr>' +
    '<span class="new-status">New status:</span> <span class="pass">PASS</span><br><hr>' +
    '<span class="old-status">Old status:</span> <span class="fail">FAIL</span><br>' +
    '<span class="old-message">Old message:</span> 4 &lt; 5<br>'
  const body = `<test name="a"><status status="PASS"><![CDATA[${merged}]]></status></test>`
  expect(await testsIn(outputOf(body, 'Rebot 7.1'))).toMatchObject([
    { status: 'passed', flaky: true, message: '', attempts: [{ status: 'failed', message: '4 < 5' }] },
  ])
})

test('a URDF model is not a result file', async () => {
  const { problems } = await readFiles({ 'arm.xml': '<robot name="arm"><link name="base"/></robot>' })
  expect(problems).toMatchObject([{ level: 'notice' }])
})
