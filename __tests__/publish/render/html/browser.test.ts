import { expect, test } from '@jest/globals'
import { renderReportPage } from '../../../../src/publish/render/html/report-page.js'
import { describeInBrowser } from '../../../support/browser.js'
import {
  HOSTILE_TEXT,
  historyReport,
  hugeReport,
  redReport,
  reportOf,
  sampleTest,
} from '../../../support/sample-report.js'
import { hostileJobsReport, redJobsReport } from '../sample-jobs.js'

// A GIF of one pixel, on a canvas of 800 by 600.
const PICTURE = Buffer.from('47494638396120035802800000000000ffffff2c00000000010001000002024401003b', 'hex')

const pageOf = async report => [...(await renderReportPage(report, async () => PICTURE))].join('')
const listed = page => page.locator('.rows .name').allTextContents()
const cards = page => page.locator('li.card .name').allTextContents()
const shownCount = page => page.locator('output').textContent()

describeInBrowser('report.html in a browser', open => {
  test('search takes words in any order and case, from names, cases, files and traces', async () => {
    const page = await open(await pageOf(redReport()))
    expect(await shownCount(page)).toBe('123 tests')
    for (const words of ['YEN checkout', 'c41', 'checkout.spec.ts:27', 'currency:"JPY"']) {
      await page.getByRole('searchbox').fill(words)
      expect(await listed(page)).toEqual(['Checkout › pays in yen'])
      expect(await cards(page)).toEqual(['Checkout › pays in yen'])
      expect(await shownCount(page)).toBe('1 of 123 tests')
    }
    await page.getByRole('searchbox').fill('lock')
    expect(await listed(page)).toEqual(['Login › locks the account after five attempts'])
  })

  test('filters narrow together, and errors are among the failed', async () => {
    const page = await open(await pageOf(redReport()))
    await page.getByLabel('Filter by status').selectOption('Failed')
    expect(await shownCount(page)).toBe('4 of 123 tests')
    await page.getByLabel('Filter by priority').selectOption('Medium')
    expect(await listed(page)).toEqual(['Search › suggests a spelling'])
    await page.getByLabel('Filter by status').selectOption('Any status')
    await page.getByLabel('Filter by priority').selectOption('No priority')
    expect(await listed(page)).toEqual(['Wishlist › shares a list'])
  })

  test('when nothing matches, the page says so and offers to clear the filters', async () => {
    const page = await open(await pageOf(redReport()))
    await page.getByRole('checkbox', { name: 'flaky' }).check()
    expect(await listed(page)).toEqual(['Cart › keeps items after a reload'])
    await page.getByRole('checkbox', { name: 'unmapped' }).check()
    expect(await page.getByText('No test matches').isVisible()).toBe(true)
    await page.getByRole('button', { name: 'Clear filters' }).click()
    await page.getByText('No test matches').waitFor({ state: 'hidden' })
    expect(await cards(page)).toHaveLength(5)
  })

  test('failures beyond the card limit can be paged through and found, with their trace and case', async () => {
    const page = await open(await pageOf(hugeReport(1000, 450)))
    const failures = page.locator('.cards > li')
    expect(await failures.count()).toBe(300)
    await page.getByRole('button', { name: 'Show 100 more of 150' }).click()
    await page.getByRole('button', { name: 'Show 50 more' }).click()
    expect(await failures.count()).toBe(450)
    await page.getByRole('searchbox').fill('Expected 447 to be 448')
    await failures.locator('summary').click()
    expect(await failures.locator('pre').innerText()).toContain('    at handle')
    expect(await failures.getByText('C448').getAttribute('href')).toMatch(/^https:.*\/cases\/view\/448$/)
  })

  test('the change filter finds new, still failing and fixed tests', async () => {
    const page = await open(await pageOf(historyReport()))
    await page.getByLabel('Filter by change').selectOption('New')
    expect(await shownCount(page)).toBe('31 of 135 tests')
    expect(await page.locator('.card .notes').allTextContents()).toEqual(['failed 4 of the last 20 on main'])
    await page.getByLabel('Filter by change').selectOption('Still failing')
    expect(await cards(page)).toEqual(['Checkout › prints a receipt', 'Checkout › refunds'])
    await page.getByLabel('Filter by change').selectOption('Fixed')
    expect(await page.locator('h2:visible').allTextContents()).toEqual([
      'Gates',
      'Results by priority',
      'Fixed tests 1',
      'All tests 1',
    ])
  })

  test('tests with one cause are collapsed under it, and it is hidden when the search finds none of them', async () => {
    const page = await open(await pageOf(historyReport()))
    const shown = page.locator('.cause .card:visible')
    expect(await shown.count()).toBe(0)
    await page.getByText('30 tests with the same cause').click()
    expect(await shown.count()).toBe(30)
    await page.getByRole('searchbox').fill('SHOP-12')
    expect(await listed(page)).toEqual(['Checkout › refunds'])
    expect(await page.locator('.cause').isVisible()).toBe(false)
  })

  test('each job has a row, a failure names its job, and the search finds it', async () => {
    const page = await open(await pageOf(redJobsReport()))
    expect(await page.locator('section:has(h2:text-is("Jobs")) tbody tr > *').allTextContents()).toEqual([
      ...['Unit', '2 failed, 39 passed', 'failed'],
      ...['e2e (firefox)', '1 failed, 40 passed', 'failed'],
      ...['API', '1 failed, 39 passed (1 flaky), 1 skipped', 'warned'],
      ...['Smoke', 'no results', 'incomplete'],
    ])
    await page.getByRole('searchbox').fill('firefox yen')
    expect(await page.locator('.card .notes').allTextContents()).toEqual(['in e2e (firefox)'])
  })

  test('hostile text stays text, in cards, rows and filters', async () => {
    const page = await open(await pageOf(hostileJobsReport()))
    expect(await cards(page)).toEqual(Array(4).fill(HOSTILE_TEXT))
    expect(await page.locator('img:not([src^="data:"])').count()).toBe(0)
    await page.getByLabel('Filter by priority').selectOption({ index: 1 })
    expect(await listed(page)).toEqual(Array(4).fill(HOSTILE_TEXT))
  })

  test('the keyboard reaches the search and enlarges a screenshot', async () => {
    const page = await open(await pageOf(redReport()))
    await page.keyboard.type('/yen')
    expect(await shownCount(page)).toBe('1 of 123 tests')
    const width = async () => (await page.locator('.shot img').boundingBox()).width
    expect(await width()).toBeLessThan(300)
    await page.locator('.shot summary').press('Enter')
    expect(await width()).toBeGreaterThanOrEqual(800)
  })

  test('failures can be read with scripts off, whitespace and all', async () => {
    const details = '  assert(total)\n         |\n\t12'
    const report = reportOf([sampleTest({ status: 'failed', details })])
    const page = await open(await pageOf(report), { javaScriptEnabled: false })
    expect(await page.locator('pre').innerText()).toBe(details)
    expect(await page.locator('#filters').isVisible()).toBe(false)
  })

  test('long words do not widen the page on a phone', async () => {
    const page = await open(await pageOf(hostileJobsReport('W'.repeat(300))), { viewport: { width: 360, height: 700 } })
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360)
  })
})
