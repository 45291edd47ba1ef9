import type { ComponentChildren } from 'preact'
import { truncateEnd, truncateMiddle } from '../../../lib/text/cut.js'
import { count, duration } from '../../../lib/text/words.js'
import type { Report, ReportedTest } from '../../../model/report.js'
import { type Attachment, fullName, isFailure, type Outcome, sourceOf, type Step } from '../../../model/test.js'
import { inJob } from '../report-words.js'
import { blockingNote, CHANGE_LABELS, failureLine, failureText, notesOf } from '../test-words.js'
import { Badge, Link, Mark, State, Verbatim } from './frame/parts.js'
import { savedLink, sourceLink, testRailLink } from './links.js'
import type { Screenshots } from './screenshots.js'

/** `steps` and `attempts` are counts, and the others are characters. report.json contains the full data. */
const LIMITS = { line: 400, trace: 20_000, output: 10_000, attemptTrace: 3000, steps: 100, attempts: 10 }

interface CardProps {
  test: ReportedTest
  report: Report
  screenshots: Screenshots
  /** The index of the test's row in the page data. */
  row: number
  open: boolean
}

/** Shows all details of a failed or flaky test. */
export function FailureCard({ test, report, screenshots, row, open }: CardProps) {
  const [line, text] = [truncateEnd(failureLine(test), LIMITS.line), failureText(test)]
  // The heading already shows the first line. Repeat it only if the following lines may depend on it.
  const trace = `${text}\n\n`.startsWith(`${line}\n\n`) ? text.slice(line.length + 2) : text
  return (
    <li class="panel card" data-row={row}>
      <details open={open}>
        <summary>
          <Mark tone={isFailure(test) ? test.status : 'flaky'} />
          <span class="name">{truncateEnd(fullName(test), LIMITS.line)}</span>
          <span class="badges">
            {test.change && (
              <Badge tone={test.change === 'new' ? 'failed' : undefined}>{CHANGE_LABELS[test.change]}</Badge>
            )}
            {blockingNote(test) && <Badge tone="failed">{blockingNote(test)}</Badge>}
            {test.status === 'error' && <Badge tone="error">error</Badge>}
            {test.unmapped && <Badge>unmapped</Badge>}
            <Badge tone={test.blocking ? 'failed' : undefined}>{test.priority ?? 'No priority'}</Badge>
          </span>
          <span class="message">{line || 'The result file gives no reason.'}</span>
          <Notes notes={[inJob(test, report), ...notesOf(test)].filter(Boolean)} />
        </summary>
        <div class="body">
          <References test={test} report={report} />
          <div class="evidence">
            <div class="account">
              {trace && <Verbatim text={truncateMiddle(trace, LIMITS.trace)} />}
              <Steps steps={test.steps} />
              <Attempts test={test} />
              {test.output?.trim() && (
                <Fold title="Output">
                  <Verbatim text={truncateMiddle(test.output, LIMITS.output)} />
                </Fold>
              )}
            </div>
            <Attachments attachments={test.attachments} screenshots={screenshots} />
          </div>
        </div>
      </details>
    </li>
  )
}

export function Notes({ notes }: { notes: string[] }) {
  return notes.length ? <span class="notes">{truncateEnd(notes.join(' · '), LIMITS.line)}</span> : null
}

function References({ test, report }: Pick<CardProps, 'test' | 'report'>) {
  const source = sourceOf(test) || test.resultFile
  const result = test.testId && testRailLink(report, 'tests', test.testId)
  return (
    <p class="references">
      {test.cases.map(id => (
        <Link to={testRailLink(report, 'cases', id)}>C{id}</Link>
      ))}
      {result ? <Link to={result}>Result in TestRail</Link> : null}
      {source && <Link to={sourceLink(report, test)}>{source}</Link>}
      <span>{duration(test.durationMs)}</span>
      {test.tags.map(tag => (
        <span>@{tag}</span>
      ))}
    </p>
  )
}

function Fold({ title, open, children }: { title: string; open?: boolean; children: ComponentChildren }) {
  return (
    <details class="fold" open={open}>
      <summary>{title}</summary>
      {children}
    </details>
  )
}

function Steps({ steps }: { steps: Step[] }) {
  if (!steps.length) return null
  // In a long list, the steps before the failure are the most useful.
  const from = Math.max(0, steps.findIndex(isFailure) + 1 - LIMITS.steps)
  const shown = steps.slice(from, from + LIMITS.steps)
  const part = shown.length < steps.length ? `, of which ${from + 1} to ${from + shown.length} are shown` : ''
  return (
    <Fold title={count(steps.length, 'step') + part} open={steps.length <= 10}>
      <ol class="steps">
        {shown.map(({ name, status, message }) => (
          <li>
            <Mark tone={status} />
            <span>
              {truncateEnd(name, LIMITS.line)}{' '}
              {message && <span class="muted">{truncateEnd(message, LIMITS.line)}</span>}
            </span>
          </li>
        ))}
      </ol>
    </Fold>
  )
}

function Attempts({ test }: { test: ReportedTest }) {
  if (!test.attempts.length) return null
  const all: Outcome[] = [...test.attempts, test]
  const from = Math.max(0, all.length - LIMITS.attempts)
  return (
    <Fold title={count(all.length, 'attempt') + (from ? `, of which the last ${LIMITS.attempts} are shown` : '')}>
      <ol class="attempts">
        {all.slice(from).map((attempt, index) => {
          const { status, durationMs, message, details } = attempt
          const text = attempt === test ? '' : failureText({ ...test, status: 'failed', message, details })
          return (
            <li>
              <State tone={status}>
                Attempt {from + index + 1}: {status}
              </State>
              {durationMs > 0 && <span class="muted">{duration(durationMs)}</span>}
              {text && <Verbatim text={truncateMiddle(text, LIMITS.attemptTrace)} />}
            </li>
          )
        })}
      </ol>
    </Fold>
  )
}

function Attachments({ attachments, screenshots }: { attachments: Attachment[]; screenshots: Screenshots }) {
  if (!attachments.length) return null
  return (
    <ul class="attachments">
      {attachments.map(attachment => {
        const [image, href] = [screenshots.embedded.get(attachment), (screenshots.linkTo ?? savedLink)(attachment)]
        if (!image) return <li class="file">{href ? <a href={href}>{attachment.name}</a> : attachment.name}</li>
        // Opening the element enlarges the image, without a script or a second copy of the image.
        return (
          <li>
            <details class="shot">
              <summary title="Enlarge or shrink">
                <img src={image} alt="Screenshot" />
                {attachment.name}
              </summary>
            </details>
          </li>
        )
      })}
    </ul>
  )
}
