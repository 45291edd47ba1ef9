import { expect, test } from '@jest/globals'
import { expectNoWrite, importing, project } from './importing.js'

test("a sheet's own words are converted, in any letter case and in lists", async () => {
  const server = await project()
  const files = {
    'a.csv': 'Title,Kind,Prio,Browsers\nPays,robot,A,"FF, Chrome"\nShips,Regression,Low,n/a\n',
    'railgate.yml': `columns:
  Kind: { field: type, values: { ROBOT: Automated } }
  Prio: { field: priority, values: { A: Critical } }
  Browsers: { values: { FF: Firefox, n/a: '' } }`,
  }
  expect((await importing(server, files)).messages).toEqual([])
  expect(server.cases().map(row => [row.type, row.priority, row.custom_browsers?.toSorted() ?? []])).toEqual([
    ['Automated', 'Critical', [1, 2]],
    ['Regression', 'Low', []],
  ])
  await expectNoWrite(server, files)
})

test('a misspelt key of a column is an error', async () => {
  const files = { 'a.csv': 'Title\nPays', 'railgate.yml': 'columns:\n  Kind: { field: type, value: { A: B } }' }
  await expect(importing(await project(), files)).rejects.toThrow(/railgate\.yml:2.*values/)
})
