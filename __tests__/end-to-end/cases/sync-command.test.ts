import { expect, test } from '@jest/globals'
import { folderWith } from '../../support/folder.js'
import { railgate, testRail } from '../../support/railgate.js'
import { FEATURES, fixture } from '../../cases/sync/workspace.js'

const TAGGED = `def test_pay():\n  "[AutomationID('pay')] [StoryID('SHOP-1')]"`

test.each([
  ['feature files', FEATURES, { section: 'shop > Cart > Coupons', title: 'Redeem a coupon' }],
  ["pytest's list", { list: fixture('pytest-list.txt') }, { custom_automation_id: 'tests.api.test_cart.test_empty' }],
  ['dotted ids', { list: 'api.Servers.test_list[smoke]' }, { section: 'api.Servers', title: 'test_list[smoke]' }],
  [
    "Robot Framework's output",
    { list: fixture('../../../read/fixtures/robot.xml') },
    { section: 'Shop > Search', title: 'Find Tea' },
  ],
  ['ids in source', { list: 'a.py::test_pay', 'a.py': TAGGED }, { custom_automation_id: 'pay', refs: 'SHOP-1' }],
])('the command syncs %s, and a second run writes nothing', async (_, files, made) => {
  const sandbox = await testRail()
  const cwd = folderWith(files)
  const sync = () => railgate(['cases', 'sync', 'list' in files ? 'list' : 'features/**'], { cwd, env: sandbox.env })
  expect((await sync()).code).toBe(0)
  expect(sandbox.cases()).toContainEqual(expect.objectContaining(made))

  const writes = sandbox.writes()
  expect(await sync()).toMatchObject({ code: 0, stdout: `Cases: ${sandbox.cases().length} unchanged.\n` })
  expect(sandbox.writes()).toEqual(writes)
})
