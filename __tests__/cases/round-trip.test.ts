import { describe, expect, test } from '@jest/globals'
import { casesExport } from '../../src/commands/cases/export.js'
import { expectNoWrite, exported, importing, project, run, treeOf } from './importing.js'

const FILES = ['cases.xml', 'cases.csv']

/** Duplicate sections that are nested, not adjacent or empty, with cases that all have the same title. */
async function withDuplicateSections() {
  const server = await project()
  const section = (name, parent_id = undefined, description = undefined) =>
    server.call('add_section/1', { suite_id: 1, name, parent_id, description }).id
  const [first, , second] = [section('Pay', undefined, 'Web'), section('Later'), section('Pay', undefined, '    code')]
  section('PAY')
  const places = [first, second, section('Card', first), section('Card', second), section('Card', second)]
  for (const id of places.toReversed()) server.call(`add_case/${id}`, { title: 'Works', refs: `SHOP-${id}` })
  return server
}

describe('sibling sections with the same name', () => {
  test.each(FILES)('stay separate and in order through %s', async file => {
    const [from, to] = [await withDuplicateSections(), await project()]
    const files = { [file]: await exported(from, file) }
    expect((await importing(to, files)).messages).toEqual([])
    expect(treeOf(to)).toEqual(treeOf(from))
    await expectNoWrite(to, files)
    await expectNoWrite(from, files)
  })

  test.each([
    ['update_section', { kind: '503', times: Infinity }],
    ['add_case*', { kind: '503', times: Infinity }],
    ['add_section', { kind: 'drop-after', times: 4 }],
  ])('are completed by the next run after a failure in %s', async (method, fault) => {
    const [from, to] = [await withDuplicateSections(), await project()]
    const files = { 'a.csv': await exported(from, 'a.csv') }
    to.inject({ method, ...fault })
    const { text } = await importing(to, files, { timeout: '1' })
    expect(text).not.toContain('Nothing was written')
    to.recover()
    await importing(to, files)
    expect(treeOf(to)).toEqual(treeOf(from))
  })

  test('get their cases from the single section that contains them all', async () => {
    const server = await project()
    server.seed(['Web', 'App'])
    await importing(server, { 'a.csv': 'Section,Title\nShop,Web\nShop (namesake 2),App\n' })
    expect(treeOf(server)).toMatchObject([
      { name: 'Shop', cases: [{ title: 'Web' }] },
      { name: 'Shop', cases: [{ title: 'App' }] },
    ])
  })

  test('count as one section if the sheet does not number them', async () => {
    await expectNoWrite(await withDuplicateSections(), { 'a.csv': 'Section,Title\nPay,Works\nPay,Works\n' })
  })

  test('are created up to the number in the sheet', async () => {
    const [server, files] = [await project(), { 'a.csv': 'Section,Title\nPay (namesake 2),Works\n' }]
    await importing(server, files)
    expect(treeOf(server).map(({ name, cases }) => `${name} ${cases.length}`)).toEqual(['Pay 0', 'Pay 1'])
    await expectNoWrite(server, files)
  })
})

test.each(FILES)("labels and fields of every type come back from %s, also under a column's usual name", async file => {
  const values = {
    string: '#12',
    integer: 0,
    text: 'a\n\nb',
    url: 'https://example.com/?a=1&b=2',
    checkbox: true,
    dropdown: 2,
    user: 2,
    date: '1/2/2027',
    milestone: 1,
    multiSelect: [1, 2],
  }
  const names = ['title', 'priority', 'labels', 'estimate', 'suite', 'type', 'due', 'milestone', 'section', 'step']
  const types = ['string', 'integer', 'text', 'url', 'checkbox', 'dropdown', 'date', 'milestone', 'user', 'multiSelect']
  const caseFields = types.map((type, at) => ({
    name: names[at],
    label: names[at],
    type,
    ...(['dropdown', 'multiSelect'].includes(type) && { items: ['2', '1'] }),
  }))
  const [from, to] = [await project({ caseFields }), await project({ caseFields })]
  for (const server of [from, to]) server.call('add_milestone/1', { name: '2.0' })
  const custom = Object.fromEntries(caseFields.map(({ name, type }) => [`custom_${name}`, values[type]]))
  from.seed([{ title: 'Pays', labels: ['smoke', 'a, b'], milestone_id: 1, ...custom }])

  const files = { [file]: await exported(from, file) }
  expect((await importing(to, files, { dateOrder: 'month-first' })).messages).toEqual([])
  expect(treeOf(to)).toEqual(treeOf(from))
  await expectNoWrite(to, files)
})

test('an export warns about values that it cannot include', async () => {
  const server = await project({ caseFields: [{ name: 'cleanup', type: 'steps' }] })
  server.seed([{ title: 'Pays', custom_cleanup: [{ content: 'Refund' }] }])
  const { messages } = await run(casesExport, server, {}, { files: 'a.csv' })
  expect(messages).toEqual([expect.stringContaining('The field custom_cleanup of C1')])
})

describe('a column of labels', () => {
  const files = { 'a.csv': 'Section,Title,Labels\nShop,Pays,"smoke; ui, far too long to be a label"\n' }

  test('labels its cases, except for a label that is too long', async () => {
    const server = await project()
    server.seed(['Pays'])
    expect((await importing(server, files)).messages).toEqual([expect.stringContaining('"far too long to be a label"')])
    expect(treeOf(server)).toMatchObject([{ cases: [{ labels: ['smoke', 'ui'] }] }])
  })

  test('goes to a field called Labels, if the project has one', async () => {
    const server = await project({ caseFields: [{ name: 'tags', label: 'Labels', type: 'string' }] })
    await importing(server, files)
    expect(server.cases()).toMatchObject([{ labels: [], custom_tags: expect.stringContaining('smoke; ui') }])
  })

  test('is named in a warning where TestRail drops labels, and is not sent again', async () => {
    const server = await project()
    const { cases } = server.store
    const add = cases.add.bind(cases)
    cases.add = make => add(id => ({ ...make(id), labels: undefined }))
    const { messages } = await importing(server, files)
    expect(messages).toContainEqual(
      expect.stringContaining('this TestRail version does not support them: "smoke" and "ui"'),
    )
    await expectNoWrite(server, files)
  })
})

describe('dates', () => {
  const files = { 'a.csv': 'Section,Title,Due\nShop,Pays,2027-02-01\n' }

  test('follow a suite whose dates have the day first, both ways', async () => {
    const server = await project({ dateOrder: 'day-first' })
    server.seed([{ title: 'Old', custom_due: '25/03/2027' }])
    expect((await importing(server, files)).problems).toEqual([])
    expect(server.cases()[1].custom_due).toBe('01/02/2027')
    expect(await exported(server, 'a.csv')).toMatch(/2027-03-25[^]*2027-02-01/)
    await expectNoWrite(server, files)
  })

  test('get a warning, both ways, if no date in the suite shows the order', async () => {
    const server = await project()
    const written = expect.stringMatching(/^The date 2027-02-01 is written as "2\/1\/2027".* Set date-order/)
    const read = expect.stringMatching(/"2\/1\/2027" is interpreted as 2027-02-01.* Set date-order/)
    expect((await importing(server, files)).problems).toMatchObject([{ level: 'warning', message: written }])
    expect((await run(casesExport, server, {}, { files: 'a.csv' })).problems).toMatchObject([
      { level: 'warning', message: read },
    ])
  })

  test('in one file do not determine the order in another', async () => {
    const both = { 'uk.csv': 'Title,Due\nA,25/03/2027\n', 'us.csv': 'Title,Due\nB,01/02/2027\n' }
    const { messages } = await importing(await project(), both, { files: 'uk.csv\nus.csv' })
    expect(messages).toEqual([expect.stringContaining('us.csv, row 2, column "Due": "01/02/2027" may have')])
  })
})

test("a step's additional info is updated where the sheet has it, and kept where it has none", async () => {
  const server = await project()
  server.seed([
    {
      title: 'Pays',
      template: 'steps',
      custom_steps_separated: [{ content: 'Pay', additional_info: 'old', refs: 'SHOP-1' }],
    },
  ])
  await importing(server, { 'a.csv': 'Section,Title,Step,Steps (Additional Info)\nShop,Pays,Pay,new\n' })
  await importing(server, { 'a.csv': 'Section,Title,Step\nShop,Pays,Open\n,,Pay\n' })
  expect(server.cases()).toMatchObject([
    { custom_steps_separated: [{ content: 'Open' }, { content: 'Pay', additional_info: 'new', refs: 'SHOP-1' }] },
  ])
})

test.each([
  ['Title,Count\nA,1\nB,\n', 'a.csv, row 3: TestRail requires "Count" for a new case'],
  ['Title,Count\nA,1.234\n', 'a.csv, row 2, column "Count": "1.234" is not an integer'],
])('%j is rejected before the first write', async (sheet, message) => {
  const server = await project({ caseFields: [{ name: 'count', label: 'Count', type: 'integer', required: true }] })
  const { messages, text } = await importing(server, { 'a.csv': sheet })
  expect([messages, text, server.writes()]).toEqual([[expect.stringContaining(message)], 'Nothing was written.', []])
})

test('a title that is too long for TestRail causes a warning', async () => {
  const { messages } = await importing(await project(), { 'a.csv': `Title\n${'x'.repeat(251)}\n` })
  expect(messages).toEqual([
    expect.stringContaining('a.csv, row 2: TestRail allows at most 250 characters in the title'),
  ])
})

test('a section that is described on only the first of its rows has that description', async () => {
  const server = await project()
  await importing(server, { 'a.csv': 'Section,Section Description,Title\nShop,For buyers,A\nShop,,B\n' })
  expect(treeOf(server)).toMatchObject([{ description: 'For buyers' }])
})

test.each([
  ['some duplicates', ['C4,A,Works,R-1', 'C1,A,Other,R-2', 'C5,A,Works,R-3'], 1],
  ['a duplicate whose id matches by chance', ['C7,A,X,R-1', 'C8,A,Y,R-2', 'C9,B,Works,R-3', 'C3,B,Works,R-4'], 3],
])("an import with another TestRail's ids is completed after it wrote %s", async (_, rows, written) => {
  const sheet = some => ({ 'a.csv': ['ID,Section,Title,References', ...some, ''].join('\n') })
  const [interrupted, complete] = [await project(), await project()]
  for (let end = 1; end <= written; end++) await importing(interrupted, sheet(rows.slice(0, end)))
  for (const server of [interrupted, complete]) await importing(server, sheet(rows))
  expect(treeOf(interrupted)).toEqual(treeOf(complete))
})
