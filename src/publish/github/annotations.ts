import { stripVTControlCharacters } from 'node:util'
import type { Annotation } from '../../job/runtime.js'
import { truncateEnd, truncateMiddle } from '../../lib/text/cut.js'
import { isRepositoryPath } from '../../model/build.js'
import type { Report, ReportedTest } from '../../model/report.js'
import { fullName, isFailure } from '../../model/test.js'
import { FAILURE_GROUPS, findingsOf } from '../render/findings.js'
import { CHANGE_LABELS, failureText, notesOf } from '../render/test-words.js'

// A UTF-16 code unit takes at most three bytes, so this keeps a message far below GitHub's limit of 64 KB.
const MAX_MESSAGE_LENGTH = 8000
const MAX_NOTES_LENGTH = 500
const MAX_TITLE_BYTES = 255

/** Returns one annotation per failure: errors for blocking failures first, then warnings for the others. */
export function annotationsOf(report: Report): Required<Annotation>[] {
  const findings = findingsOf(report)
  const failures = FAILURE_GROUPS.flatMap(group => findings[group]).filter(isFailure)
  const blocks = (test: ReportedTest) => test.blocking && !test.quarantined
  return [...failures.filter(blocks), ...failures.filter(test => !blocks(test))].map(test => ({
    level: blocks(test) ? 'error' : 'warning',
    title: titleOf(test),
    message: messageOf(test),
    ...locationOf(test),
  }))
}

function messageOf(test: ReportedTest): string {
  const failure =
    stripVTControlCharacters(truncateMiddle(failureText(test), MAX_MESSAGE_LENGTH)).trimEnd() || 'The test failed.'
  const notes = stripVTControlCharacters(truncateEnd(notesOf(test).join('; '), MAX_NOTES_LENGTH))
  return notes ? `${failure}\n\nNote: ${notes}.` : failure
}

function titleOf(test: ReportedTest): string {
  const labels = [
    test.change && CHANGE_LABELS[test.change],
    test.priority,
    test.quarantined && 'quarantined',
    ...test.cases.slice(0, 3).map(id => `C${id}`),
  ]
  const suffix = labels.filter(Boolean).join(', ')
  const title = `${fullName(test)}${suffix && ` (${suffix})`}`.replace(/[\s\p{Cc}]+/gu, ' ')
  let maxLength = MAX_TITLE_BYTES
  while (Buffer.byteLength(truncateEnd(title, maxLength)) > MAX_TITLE_BYTES) maxLength--
  return truncateEnd(title, maxLength)
}

/** Uses the file named in the result even if it was not found, because the job may have no checkout. */
function locationOf(test: ReportedTest): { file: string; line: number } {
  const { repositoryFile: file = test.file, line, resultFile } = test
  if (file && isRepositoryPath(file))
    return { file: file.replace(/^\.\//, ''), line: Math.max(1, Math.trunc(line ?? 1)) }
  // GitHub shows annotations without a file under `.github`.
  return { file: resultFile && isRepositoryPath(resultFile) ? resultFile : '.github', line: 1 }
}
