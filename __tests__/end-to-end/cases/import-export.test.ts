import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { guardFormula, joinPath, splitPath, unguardFormula } from '../../../src/cases/sheet/cells.js'
import { casesExport } from '../../../src/commands/cases/export.js'
import { toEstimate } from '../../../src/testrail/estimate.js'
import { readDate } from '../../../src/lib/text/dates.js'
import { folderWith } from '../../support/folder.js'
import { railgate } from '../../support/railgate.js'
import { expectNoWrite, exported, importing, project, run, treeOf } from '../../cases/importing.js'

const fixture = name => readFileSync(new URL(`../../cases/fixtures/${name}`, import.meta.url))
const CSV = fixture('cases.csv').toString()
const XML = fixture('suite.xml').toString()
const MONTH_FIRST = { dateOrder: 'month-first' }

describe('a sheet', () => {
  test.each([
    ['clean CSV', 'cases.csv', CSV],
    ['a workbook with a cover sheet, a title row, and date and time cells', 'cases.xlsx', fixture('cases.xlsx')],
    ['UTF-16 with tabs', 'cases.txt', Buffer.from(`\ufeff${CSV.replace(/,(?! )/g, '\t')}`, 'utf16le')],
    [
      'semicolons, a title row and blank rows',
      'cases.csv',
      `Webshop\n\n${CSV.replace(/,(?! )/g, ';').replaceAll('\n', '\r\n;;\r\n')}`,
    ],
    ['other letter case', 'cases.csv', CSV.replace(/^.*|High|Firefox|yes|2h/g, text => text.toUpperCase())],
    ['dates with the day first', 'cases.csv', CSV.replace(/2024-(..)-(..)/g, '$2/$1/2024')],
    ['dates with the month first', 'cases.csv', CSV.replace(/2024-(..)-(..)/g, '$1/$2/24')],
    ['the title repeated on each step', 'cases.csv', CSV.replace('\n,,', '\nCheckout > Payment,Pays by card,')],
  ])('gives the same cases as %s, and a second import writes nothing', async (_, name, content) => {
    const server = await project()
    expect((await importing(server, { [name]: content })).verdict).toBe('passed')
    expect(server.cases().sort((a, b) => (a.title < b.title ? -1 : 1))).toMatchObject([
      {
        title: 'Pays by card',
        section: 'Checkout > Payment',
        priority: 'High',
        type: 'Functional',
        estimate: '1m 30s',
        custom_due: '2/1/2024',
        custom_browsers: [1, 2],
        custom_reviewed: true,
        custom_steps_separated: [
          { content: 'Open the cart', expected: 'The cart shows' },
          { content: 'Pay 5 €', expected: 'It says "Thanks"' },
        ],
      },
      {
        title: 'Refunds a café order',
        section: 'Checkout > Payment',
        estimate: '2h',
        custom_due: '3/25/2024',
        custom_reviewed: false,
      },
      { title: 'Signs in', section: 'Account', estimate: '45s' },
    ])
    await expectNoWrite(server, { [name]: content })
  })

  test('is checked completely before the first write, and each error names its row and column', async () => {
    const server = await project()
    const sheet = 'Title,Priority,Due,Estimate,Steps\nA,High,01/02/2024,,"one\ntwo"\nB,Hgih,,soon,\n'
    const { messages, text } = await importing(server, { 'a.csv': sheet })
    expect(messages).toEqual([
      expect.stringContaining('a.csv, row 2, column "Due": "01/02/2024" may have the day or the month first'),
      expect.stringContaining('a.csv, row 3, column "Priority": unknown priority "Hgih"'),
      expect.stringContaining('a.csv, row 3, column "Estimate": "soon" is not a valid estimate'),
    ])
    expect(text).toBe('Nothing was written.')
    expect(server.writes()).toEqual([])
  })

  test.each([
    ['Title,Priority\nA,Low\n,High\n', 'a.csv, row 3, column "Title": the title is missing'],
    ['Was,Wo\nA,B\n', 'a.csv has no title column among "Was" and "Wo"'],
    ['Title,Priority\n', 'a.csv contains no cases'],
    ['PK\x03\x04 cut off', 'a.csv is not a valid Excel workbook'],
    ['<testsuite name="a"/>', 'a.csv is not a TestRail XML file'],
  ])('%j is refused with the cause', async (content, message) => {
    expect((await importing({ env: {} }, { 'a.csv': content })).messages).toEqual([expect.stringContaining(message)])
  })

  test('has its columns mapped by the rules file, and columns without a field named in one warning', async () => {
    const server = await project()
    const files = {
      'a.csv': 'Was,Wo,Frist,Notiz,Tester,Sprint\nZahlt,Kasse,1.2.2024,x,y,z\n',
      'railgate.yml': 'columns: { Was: title, Wo: section, Frist: Due, Notiz: ignore }',
    }
    const { messages } = await importing(server, files, MONTH_FIRST)
    expect(messages).toEqual([expect.stringContaining('no matching field in the project: "Tester" and "Sprint".')])
    expect(server.cases()).toMatchObject([{ title: 'Zahlt', section: 'Kasse', custom_due: '2/1/2024' }])
  })

  test('may count its steps in a column called Step', async () => {
    const server = await project()
    const { messages } = await importing(server, { 'a.csv': 'Title,Step,Action\nPays,1,Open\nPays,2,Pay\n' })
    expect(messages).toEqual([])
    expect(server.cases()).toMatchObject([{ custom_steps_separated: [{ content: 'Open' }, { content: 'Pay' }] }])
  })

  test('that TestRail exported imports as it is', async () => {
    const server = await project()
    const sheet = [
      'ID,Title,Automation Type,Created On,Forecast,Section,Section Depth,Section Description,Section Hierarchy,Steps,Steps,Steps (Expected Result),Steps (Step),Suite,Suite ID,Template',
      'C71,Sorts, None,1/2/2024 9:15 AM,,Price > 0,1,Paid only,Shop > Price > 0,,"1. Open\n2. Sort","1. \n2. Sorted","1. Open\n2. Sort",Master,S4,Test Case (Steps)',
      'C72,Filters, Manual,1/2/2024 9:16 AM,,Sale,2,,Shop > Price > 0 > Sale,Filter,,,,Master,S4,Test Case (Text)\n',
    ].join('\n')
    expect((await importing(server, { 'a.csv': sheet })).messages).toEqual([])
    expect(treeOf(server)).toMatchObject([
      { name: 'Shop' },
      {
        name: 'Price > 0',
        description: 'Paid only',
        cases: [
          {
            custom_steps: null,
            custom_steps_separated: [{ content: 'Open' }, { content: 'Sort', expected: 'Sorted' }],
          },
        ],
      },
      { name: 'Sale', depth: 2, cases: [{ custom_steps: 'Filter', custom_automation_type: 3 }] },
    ])
  })

  test('renames a case by its id, and leaves alone what it does not set', async () => {
    const server = await project()
    const [id] = server.seed([{ title: 'Pays', refs: 'SHOP-1' }])
    await importing(server, { 'a.csv': `ID,Title,References\nC${id},Pays by card,\n` })
    expect(treeOf(server)).toMatchObject([{ name: 'Shop', cases: [{ title: 'Pays by card', refs: 'SHOP-1' }] }])
  })

  test("does not overwrite an unrelated case that has another TestRail's id", async () => {
    const server = await project()
    const [id] = server.seed(['Pays'])
    const { messages } = await importing(server, { 'a.csv': `ID,Title,Section\nC${id},Lands,Flights\n` })
    expect(server.cases().map(({ title }) => title)).toEqual(['Pays', 'Lands'])
    expect(messages).toEqual([expect.stringContaining('1 id is ignored')])
  })

  test('is previewed by a dry run', async () => {
    const server = await project()
    const { text } = await importing(server, { 'a.csv': CSV }, { dryRun: 'true' })
    expect(text).toContain('    Payment (new section)\n      + Pays by card')
    expect(server.writes()).toEqual([])
  })

  test('becomes XML with no connection, which gives the same cases', async () => {
    const cwd = folderWith({ 'cases.xlsx': fixture('cases.xlsx') })
    const { code } = await railgate(['cases', 'import', 'cases.xlsx', '--to', 'cases.xml'], { cwd })
    const xml = readFileSync(join(cwd, 'cases.xml'), 'utf8')
    expect(code).toBe(0)
    expect(xml).toMatch(/<priority>3<\/priority>\s*<estimate>90</)
    const [direct, converted] = [await project(), await project()]
    await importing(direct, { 'a.csv': CSV })
    await importing(converted, { 'a.xml': xml })
    expect(treeOf(converted)).toEqual(treeOf(direct))
  })
})

test.each([
  ['UTF-8', XML],
  ['Latin-1', Buffer.from(XML.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
  ['capitals', XML.replace(/<\/?\w+>/g, tag => tag.toUpperCase())],
])("TestRail's XML in %s is read by its numbers and ids", async (_, xml) => {
  const server = await project()
  expect((await importing(server, { 'a.xml': xml }, MONTH_FIRST)).messages).toEqual([])
  const steps = [{ content: 'Open the cart', expected: 'The cart shows' }, { content: 'Pay & wait' }]
  expect(treeOf(server)).toMatchObject([
    {
      description: "From the café's cart to the receipt",
      cases: [
        {
          priority: 'High',
          estimate: '1m 30s',
          custom_automation_type: 2,
          custom_browsers: [1, 2],
          custom_steps_separated: steps,
        },
      ],
    },
    { name: 'Vouchers', depth: 1, cases: [] },
  ])
  await expectNoWrite(server, { 'a.xml': xml })
})

describe.each(['cases.xml', 'cases.csv'])('an export to %s', file => {
  test.each(['markdown', 'html'])('gives the same tree in an empty suite that stores %s', async textFormat => {
    const [from, to] = [await project({ textFormat }), await project({ textFormat })]
    const section = (name, more = {}) => from.call('add_section/1', { suite_id: 1, name, ...more }).id
    const [zebra, price] = [section('Zebra', { description: '- **first**\n- second' }), section('Price > 0')]
    section('Empty', { parent_id: zebra, description: 'Later' })
    const add = (id, fields) => from.call(`add_case/${id}`, fields)
    const step = (content, expected = '') => ({ content, expected })
    add(price, {
      title: '=SUM(A1)',
      refs: '@shop',
      custom_preconds: "'+1",
      custom_steps: '    code\n<b> & "c"',
      estimate: '1d 2h',
    })
    add(price, {
      title: 'Duplicate',
      template_id: 2,
      custom_steps_separated: [step('1. one\n2. two', '-5')],
      custom_owner: 2,
    })
    add(price, {
      title: 'Duplicate',
      template_id: 2,
      custom_steps_separated: [step('a'), step(''), { ...step('a', 'b'), additional_info: 'c' }],
    })
    add(zebra, {
      title: 'Last',
      priority_id: 2,
      custom_browsers: [1, 3],
      custom_automation_type: 3,
      custom_due: '1/2/2024',
      custom_reviewed: true,
      custom_automation_id: 'a.b',
    })

    const files = { [file]: await exported(from, file) }
    expect(files[file]).not.toMatch(/"[=+\-@]/)
    expect((await importing(to, files, MONTH_FIRST)).messages).toEqual([])
    expect(treeOf(to)).toEqual(treeOf(from))
    await expectNoWrite(to, files)
    await expectNoWrite(from, files)
  })
})

test("the rules file's result files are never taken for the file to write", async () => {
  const exporting = run(casesExport, { env: {} }, { 'railgate.yml': 'files: junit.xml' }, {})
  await expect(exporting).rejects.toThrow('Specify one output file')
})

test('any cell and any section path come back unchanged', () => {
  const text = fc.string({ unit: fc.constantFrom(..."a '=-@>\\\t") })
  fc.assert(
    fc.property(text, fc.array(text.map(name => name.trim()).filter(Boolean)), (cell, path) => {
      expect(guardFormula(cell)).not.toMatch(/^\s*[=@-]/)
      expect(unguardFormula(guardFormula(cell))).toBe(cell)
      expect(splitPath(joinPath(path))).toEqual(path)
    }),
    { seed: 1 },
  )
})

test('dates and estimates are read as people spell them', () => {
  for (const date of [
    '2024/2/1',
    '45323',
    '1 Feb 2024',
    'February 1st, 2024',
    '01-Feb-24',
    '01.02.2024',
    '2024-02-01T09:30:00Z',
  ])
    expect(readDate(date, 'month-first')).toBe('2024-02-01')
  expect(readDate('2024-02-30', 'month-first')).toBeUndefined()
  for (const estimate of ['5400', '1,5 hours', '90 min', '1:30', '1H30M']) expect(toEstimate(estimate)).toBe('1h 30m')
})
