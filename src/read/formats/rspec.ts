import { fields, type Fields, isObject, lineNumber, numberOrZero, objects, text, texts } from '../../lib/json.js'
import { isFailure, newTest, type Status, type Test } from '../../model/test.js'
import type { Format } from '../format.js'
import { secondsToMs } from '../seconds.js'
import { outsideError } from './run-failure.js'

const STATUSES = new Map<unknown, Status>([
  ['passed', 'passed'],
  ['failed', 'failed'],
  ['pending', 'skipped'],
])

/** The stack frames that RSpec omits from its console output. */
const RUNNER_FRAME = /\/lib\/rspec\/|\/(?:exe|bin)\/(?:rspec|bundle):|\/lib\/bundler\//
const OUTSIDE_ERROR = /^(?:An error occurred|While loading) /

export const rspec: Format<'json'> = {
  name: 'RSpec JSON',
  kind: 'json',
  recognizes: ({ value }) =>
    isObject(value) && Array.isArray(value.examples) && 'example_count' in fields(value.summary),
  read({ value }) {
    const run = fields(value)
    const tests = readExamples(objects(run.examples)).concat(errorsOutside(run))
    const { failure_count, errors_outside_of_examples_count } = fields(run.summary)
    if (numberOrZero(failure_count) + numberOrZero(errors_outside_of_examples_count) > 0 && !tests.some(isFailure)) {
      const message = text(run.summary_line) || 'RSpec counted a failure that it did not list.'
      tests.push(outsideError({ name: 'RSpec run', message, details: texts(run.messages).join('\n') }))
    }
    return tests
  },
}

/** Examples with the same name in one file are identified by position, as in `rspec cart_spec.rb[1:2]`. */
function readExamples(examples: Fields[]): Test[] {
  const keyOf = (example: Fields) => `${specFile(example)}\0${text(example.full_description)}`
  const uses = new Map<string, number>()
  for (const key of examples.map(keyOf)) uses.set(key, (uses.get(key) ?? 0) + 1)
  return examples.map(example => {
    const test = toTest(example)
    const position = /\[[\d:]+\]$/.exec(text(example.id))?.[0]
    if (position && uses.get(keyOf(example)) !== 1) {
      test.name += ` ${position}`
      test.title &&= `${test.title} ${position}`
    }
    return test
  })
}

function toTest(example: Fields): Test {
  const description = text(example.description)
  const name = text(example.full_description) || description
  const groups = description && name.endsWith(description) ? name.slice(0, -description.length).trim() : ''
  const file = specFile(example)
  const status = STATUSES.get(example.status)
  const exception = fields(example.exception)
  const cause = text(exception.message).replace(/^\n+/, '').trimEnd()
  const frames = texts(exception.backtrace).filter(frame => !RUNNER_FRAME.test(frame))
  // The line that failed is more useful than the line that declares the example.
  const isTraced = status === 'failed' && frames.some(frame => frame.includes(`${file}:`))
  const isDeclaredHere = withoutDot(text(example.file_path)) === file
  return newTest({
    name,
    ...(groups && { title: description, groups: [groups], joinedName: true }),
    ...inFile(file),
    suite: groups ? [groups] : [],
    status: status ?? 'error',
    durationMs: secondsToMs(text(example.run_time)),
    message: status ? text(example.pending_message) || cause : `Unknown status "${text(example.status)}".`,
    details: [exception.class ? `${text(exception.class)}:` : '', cause].concat(frames).filter(Boolean).join('\n'),
    line: isDeclaredHere && !isTraced ? lineNumber(example.line_number) : undefined,
  })
}

/** A file that did not load, or a failed `before(:suite)` or `after(:context)` hook. */
function errorsOutside(run: Fields): Test[] {
  const reports = texts(run.messages).map(message => message.trim())
  return reports
    .filter(report => OUTSIDE_ERROR.test(report))
    .map(details => {
      const [heading = ''] = details.split('\n', 1)
      const file = /loading (.+?\.rb)/.exec(heading)?.[1] ?? /^# (.+_spec\.rb):\d/m.exec(details)?.[1] ?? ''
      const [, kind, cause] = /^([A-Z][\w:]*):\n {2}(.+)/m.exec(details) ?? []
      return outsideError({
        name: heading.replace(/\.(?: - Did you mean\?)?$/, ''),
        ...inFile(withoutDot(file)),
        message: kind ? `${kind}: ${cause}` : heading,
        details,
      })
    })
}

/** For a shared example, the id contains the spec that ran it, and `file_path` is the file that defines it. */
function specFile(example: Fields): string {
  return withoutDot(text(example.id).replace(/\[[\d:]+\]$/, '') || text(example.file_path))
}

/** Uses the same classname as rspec_junit_formatter, so both formats give the same automation id. */
function inFile(file: string): Pick<Test, 'classname' | 'file'> {
  return { classname: file.replace(/\.[^./]*$/, '').replaceAll('/', '.'), file: file || undefined }
}

function withoutDot(path: string): string {
  return path.replace(/^\.\//, '')
}
