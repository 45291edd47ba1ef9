import { runInNewContext } from 'node:vm'
import { expect, test } from '@jest/globals'
import { withoutBufferConstructor } from '../../scripts/buffer-constructor.js'
import { junit } from '../support/junit.js'
import { gitHub, testRail } from '../support/railgate.js'

test('a job prints no warning of Node, even of a later version', async () => {
  const [github, sandbox] = await Promise.all([gitHub(), testRail()])
  sandbox.seed(['Pays'])
  await github.addArtifact('results', { 'junit.xml': junit(['C1 pays']) })
  const inputs = { files: '', 'from-artifacts': 'results' }
  const { code, stderr } = await github.action({}, { sandbox, inputs, env: { NODE_PENDING_DEPRECATION: '1' } })
  // A library calls `process.binding()`, which Node 24 reports only on request.
  const warnings = stderr.split('\n').filter(line => line.includes('Warning:') && !line.includes('DEP0111'))
  expect([code, warnings, sandbox.results().length]).toEqual([0, [], 1])
})

test('bundled libraries do not call the deprecated Buffer constructor', () => {
  const chunk = withoutBufferConstructor(
    '[new Buffer(2), new Buffer("6869", "hex")].map(each => each.toString("hex")).join()',
  )
  expect(runInNewContext(chunk, { Buffer: { alloc: Buffer.alloc, from: Buffer.from } })).toBe('0000,6869')
})
