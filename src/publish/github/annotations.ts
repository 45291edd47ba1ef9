import { stripVTControlCharacters } from 'node:util'
import type { Annotation } from '../../job/runtime.js'
import { truncateEnd, truncateMiddle } from '../../lib/text/cut.js'
import { isRepositoryPath } from '../../model/build.js'
import type { Report, ReportedTest } from '../../model/report.js'
import { fullName, isFailure } from '../../model/test.js'
import { FAILURE_GROUPS, findingsOf } from '../render/findings.js'
import { CHANGE_WORDS, failureText, notesOf } from '../render/test-words.js'

// A UTF-16 unit takes three bytes at most, so this keeps a message far below GitHub's 64 KB.
const MOST_MESSAGE = 8000
const MOST_NOTES = 500
const MOST_TITLE_BYTES = 255

/** An annotation for every failure: errors for those that block, which come first, and warnings for the others. */
export function annotationsOf(report: Report): Required<Annotation>[] {
  const findings = findingsOf(report)
  const failures = FAILURE_GROUPS.flatMap(group => findings[group]).filter(isFailure)
  const blocks = (test: ReportedTest) => test.blocking && !test.quarantined
  return [...failures.filter(blocks), ...failures.filter(test => !blocks(test))].map(test => ({
    level: blocks(test) ? 'error' : 'warning',
    title: titleOf(test),
    message: messageOf(test),
    ...placeOf(test),
  }))
}

function messageOf(test: ReportedTest): string {
  const failure =
    stripVTControlCharacters(truncateMiddle(failureText(test), MOST_MESSAGE)).trimEnd() || 'The test failed.'
  const notes = stripVTControlCharacters(truncateEnd(notesOf(test).join('; '), MOST_NOTES))
  return notes ? `${failure}\n\nNote: ${notes}.` : failure
}

function titleOf(test: ReportedTest): string {
  const facts = [
    test.change && CHANGE_WORDS[test.change],
    test.priority,
    test.quarantined && 'quarantined',
    ...test.cases.slice(0, 3).map(id => `C${id}`),
  ]
  const known = facts.filter(Boolean).join(', ')
  const title = `${fullName(test)}${known && ` (${known})`}`.replace(/[\s\p{Cc}]+/gu, ' ')
  let most = MOST_TITLE_BYTES
  while (Buffer.byteLength(truncateEnd(title, most)) > MOST_TITLE_BYTES) most--
  return truncateEnd(title, most)
}

/** A file that the result names may be right though there is no checkout to find it in. */
function placeOf({ file, line, resultFile }: ReportedTest): { file: string; line: number } {
  if (file && isRepositoryPath(file))
    return { file: file.replace(/^\.\//, ''), line: Math.max(1, Math.trunc(line ?? 1)) }
  // GitHub shows annotations that belong to no file under `.github`.
  return { file: resultFile && isRepositoryPath(resultFile) ? resultFile : '.github', line: 1 }
}
