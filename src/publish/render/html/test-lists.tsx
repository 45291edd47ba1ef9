import { truncateEnd } from '../../../lib/text/cut.js'
import { count } from '../../../lib/text/words.js'
import type { Report, ReportedTest } from '../../../model/report.js'
import { isFailure } from '../../../model/test.js'
import { byCause, type Cause, isShared } from '../causes.js'
import { FAILURE_GROUPS, type Findings, GROUP_TITLES } from '../findings.js'
import { CHANGE_WORDS, sameCauseText, sharedNotes } from '../test-words.js'
import { FailureCard, Notes } from './failure-card.js'
import { List } from './frame/lists.js'
import { Mark } from './frame/parts.js'
import type { Screenshots } from './screenshots.js'
import { TestRowTemplate } from './test-rows.js'

/** Cards are drawn here and need no script. The tests past them are drawn in the browser, as rows. */
const MOST_CARDS = 300
const OPEN_CARDS = 20
/** In one group. Each is a list that the browser goes through at every keystroke. */
const MOST_CAUSES = 20
const MOST_LINE = 400

/** The tests of a group that share a cause, or those that share none. */
interface FailureList {
  id: string
  title: string
  tests: ReportedTest[]
  cause?: Cause
}

export function failureLists(findings: Findings): FailureList[] {
  return FAILURE_GROUPS.flatMap(group => {
    const title = GROUP_TITLES[group]
    const causes = byCause(findings[group]).filter(isShared).slice(0, MOST_CAUSES)
    const folded = new Set(causes.flatMap(cause => cause.tests))
    return [
      {
        id: group,
        title: causes.length ? `${title}, one by one` : title,
        tests: findings[group].filter(test => !folded.has(test)),
      },
      ...causes.map((cause, index) => ({ id: group + index, title, tests: cause.tests, cause })),
    ].filter(list => list.tests.length > 0)
  })
}

/** Past its first test a cause has little to add, so the rest of its tests come last. */
export function cardsOf(lists: FailureList[]): ReportedTest[] {
  const telling = lists.flatMap(({ tests, cause }) => (cause ? tests.slice(0, 1) : tests))
  return telling.concat(lists.flatMap(({ tests, cause }) => (cause ? tests.slice(1) : []))).slice(0, MOST_CARDS)
}

/** The id of each test's list, in the order of the lists. */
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

  const failures = ({ id, title, tests: own, cause }: FailureList) => {
    const drawn = cards.flatMap((test, place) => {
      if (groups.get(test) !== id) return []
      const open = place < OPEN_CARDS && (!cause || test === own[0])
      return <FailureCard {...{ test, report, screenshots, open }} row={rows.get(test) ?? 0} />
    })
    const left = own.length - drawn.length
    const rest = left > 0 ? `Turn on scripts to see ${count(left, 'more test')}.` : undefined
    return (
      <List title={cause ? 'Tests' : title} only={['group', id]} size={own.length} class="cards" withoutScript={rest}>
        {drawn}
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
        withoutScript="Turn on scripts to list them."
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
      {passing('fixed', ['change', CHANGE_WORDS.fixed])}
      {passing('recovered', ['recovered', 'recovered'])}
      <List
        title="All tests"
        size={report.tests.length}
        class="panel rows"
        withoutScript="Turn on scripts to list and search all tests."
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
      <span class="message">{truncateEnd(line, MOST_LINE)}</span>
      <Notes notes={sharedNotes(tests)} />
    </summary>
  )
}
