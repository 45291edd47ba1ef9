import { inspect } from 'node:util'
import { fields, type Fields, lineNumber, text } from '../../lib/json.js'
import type { Test } from '../../model/test.js'

type Diagnosis = Pick<Test, 'message' | 'details' | 'file' | 'line'>

const COMPARED = ['expected', 'wanted', 'actual', 'found', 'got']
/** The location of a failure, as written by Perl's Test::More and by Bats. */
const PLACE_IN_COMMENT = /(?:\bat|in test file) (\S+?),? line (\d+)/

/** TAP does not define the keys. These are used by Node.js, node-tap, tape, AVA and the specification's examples. */
export function fromYaml(yaml: Fields): Diagnosis {
  const message = (text(yaml.error) || text(yaml.message) || text(fields(yaml.error).message)).trimEnd()
  const values = { ...fields(yaml.data), ...yaml }
  const compared = COMPARED.filter(key => key in values).map(key => `${key}: ${inspect(values[key], { depth: 8 })}`)
  // Node.js and node-tap omit the "at" that identifies a stack frame.
  const stack = text(yaml.stack).replace(/^(?!\s|at )(?=.*:\d+:\d+\)?$)/gm, '    at ')
  const { file, line } = placeIn(yaml)
  // Node.js gives the line that declares the test; the line that failed is in the stack.
  const isTraced = yaml.location && file && stack.includes(`${file}:`)
  return {
    message: message || compared.join('\n'),
    details: [message, text(yaml.diff) || compared.join('\n'), stack].filter(Boolean).join('\n\n'),
    file,
    line: isTraced ? undefined : line,
  }
}

export function fromComments(comments: string[]): Diagnosis {
  const details = comments.join('\n')
  const [, file, line] = PLACE_IN_COMMENT.exec(details) ?? []
  const causes = comments.filter(comment => !PLACE_IN_COMMENT.test(comment) && !/^\s*Failed test\b/.test(comment))
  const message = causes.slice(0, 5).map(cause => cause.trim())
  return { message: message.join('\n'), details, file, line: lineNumber(line) }
}

function placeIn(yaml: Fields): Pick<Test, 'file' | 'line'> {
  const at = fields(yaml.at)
  const written = text(yaml.location) || text(yaml.at).replace(/^[^(]*\(/, '')
  const [, path, line] = /^(.+?):(\d+):\d+\)?$/.exec(written) ?? []
  return { file: text(at.fileName ?? at.file) || path, line: lineNumber(at.lineNumber ?? at.line ?? line) }
}
