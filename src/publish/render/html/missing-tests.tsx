import { truncateEnd } from '../../../lib/text/cut.js'
import { count } from '../../../lib/text/words.js'
import type { Report } from '../../../model/report.js'
import { fullName, sourceOf } from '../../../model/test.js'
import { missingHeading, missingReason, missingTestsOf } from '../missing-tests.js'
import { Link, Section, Table } from './frame/parts.js'
import { testRailLink } from './links.js'

const MAX_TESTS = 200
const MAX_CASES = 5
const MAX_LINE_LENGTH = 400

export function MissingTests({ report }: { report: Report }) {
  const tests = missingTestsOf(report)
  if (!tests.length) return null
  const remaining = tests.length - MAX_TESTS
  return (
    <Section title={missingHeading(report)}>
      <Table
        rows={tests.slice(0, MAX_TESTS)}
        columns={[
          {
            title: 'Ran in the baseline',
            cell: test => (
              <>
                {truncateEnd(fullName(test), MAX_LINE_LENGTH)}
                {test.file && <small>{truncateEnd(sourceOf(test), MAX_LINE_LENGTH)}</small>}
              </>
            ),
          },
          { title: 'Priority', cell: ({ priority }) => priority ?? '–' },
          {
            title: 'Case',
            cell: ({ cases }) => (
              <>
                {cases.slice(0, MAX_CASES).map(id => (
                  <>
                    <Link to={testRailLink(report, 'cases', id)}>C{id}</Link>{' '}
                  </>
                ))}
                {cases.length > MAX_CASES && `and ${cases.length - MAX_CASES} more`}
              </>
            ),
          },
          { title: 'Now', cell: test => truncateEnd(missingReason(test, report), MAX_LINE_LENGTH) },
        ]}
      />
      {remaining > 0 && <p class="muted">report.json contains {count(remaining, 'more missing test')}.</p>}
    </Section>
  )
}
