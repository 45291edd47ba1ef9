import { truncateEnd } from '../../../lib/text/cut.js'
import { count } from '../../../lib/text/words.js'
import type { Report, ReportedTest } from '../../../model/report.js'
import { isFailure } from '../../../model/test.js'
import { byCause, type Cause, isShared } from '../causes.js'
import { FAILURE_GROUPS, type Findings, GROUP_TITLES } from '../findings.js'
import { CHANGE_LABELS, sameCauseText, sharedNotes } from '../test-words.js'
import { FailureCard, Notes } from './failure-card.js'
import { List } from './frame/lists.js'
import { Mark } from './frame/parts.js'
import type { Screenshots } from './screenshots.js'
import { TestRowTemplate } from './test-rows.js'

/** Cards are pre-rendered and need no JavaScript. The browser renders any further tests as rows. */
const MAX_CARDS = 300
const OPEN_CARDS = 20
/** The limit per group. Each cause is a list that the browser filters on every keystroke. */
const MAX_CAUSES = 20
const MAX_LINE_LENGTH = 400

/** The tests in a group that share one cause, or those that do not share a cause. */
interface FailureList {
  id: string
  title: string
  tests: ReportedTest[]
  cause?: Cause
}

export function failureLists(findings: Findings): FailureList[] {
  return FAILURE_GROUPS.flatMap(group => {
    const title = GROUP_TITLES[group]
    const causes = byCause(findings[group]).filter(isShared).slice(0, MAX_CAUSES)
    const grouped = new Set(causes.flatMap(cause => cause.tests))
    return [
      {
        id: group,
        title: causes.length ? `${title}, not grouped by cause` : title,
        tests: findings[group].filter(test => !grouped.has(test)),
      },
      ...causes.map((cause, index) => ({ id: group + index, title, tests: cause.tests, cause })),
    ].filter(list => list.tests.length > 0)
  })
}

/** Further tests with the same cause add little information, so they come last. */
export function cardsOf(lists: FailureList[]): ReportedTest[] {
  const distinct = lists.flatMap(({ tests, cause }) => (cause ? tests.slice(0, 1) : tests))
  return distinct.concat(lists.flatMap(({ tests, cause }) => (cause ? tests.slice(1) : []))).slice(0, MAX_CARDS)
}

/** Maps each test to the id of its list, in list order. */
export function groupsOf(lists: FailureList[]): Map<ReportedTest, string> {
  return new Map(lists.flatMap(({ id, tests }) => tests.map(test => [test, id] as const)))
}

interface TestListsProps {
  report: Report
  findings: Findings
  lists: FailureList[]
  groups: Map<ReportedTest, string>
  cards: ReportedTest[]
  screenshots: Screenshots
}

export function TestLists({ report, findings, lists, groups, cards, screenshots }: TestListsProps) {
  const rows = new Map([...groups.keys()].map((test, row) => [test, row]))

  const failures = ({ id, title, tests: listTests, cause }: FailureList) => {
    const rendered = cards.flatMap((test, index) => {
      if (groups.get(test) !== id) return []
      const open = index < OPEN_CARDS && (!cause || test === listTests[0])
      return <FailureCard {...{ test, report, screenshots, open }} row={rows.get(test) ?? 0} />
    })
    const remaining = listTests.length - rendered.length
    const rest = remaining > 0 ? `Enable JavaScript to see ${count(remaining, 'more test')}.` : undefined
    return (
      <List
        title={cause ? 'Tests' : title}
        only={['group', id]}
        size={listTests.length}
        class="cards"
        withoutScript={rest}
      >
        {rendered}
      </List>
    )
  }
  const passing = (group: 'fixed' | 'recovered', only: [string, string]) =>
    findings[group].length > 0 && (
      <List
        title={GROUP_TITLES[group]}
        only={only}
        size={findings[group].length}
        class="panel rows"
        withoutScript="Enable JavaScript to list these tests."
      />
    )

  return (
    <>
      {lists.map(list =>
        list.cause ? (
          <div class="panel card cause">
            <details>
              <CauseSummary title={list.title} cause={list.cause} />
              {failures(list)}
            </details>
          </div>
        ) : (
          failures(list)
        ),
      )}
      {passing('fixed', ['change', CHANGE_LABELS.fixed])}
      {passing('recovered', ['recovered', 'recovered'])}
      <List
        title="All tests"
        size={report.tests.length}
        class="panel rows"
        withoutScript="Enable JavaScript to list and search all tests."
      />
      <TestRowTemplate report={report} />
    </>
  )
}

function CauseSummary({ title, cause: { line, tests } }: { title: string; cause: Cause }) {
  return (
    <summary>
      <Mark tone={isFailure(tests[0]) ? 'failed' : 'flaky'} />
      <span class="name">
        {title}: {sameCauseText(tests)}
      </span>
      <span class="message">{truncateEnd(line, MAX_LINE_LENGTH)}</span>
      <Notes notes={sharedNotes(tests)} />
    </summary>
  )
}
