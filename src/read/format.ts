import { UserError } from '../lib/errors.js'
import type { Fields } from '../lib/json.js'
import type { Test } from '../model/test.js'
import type { Element } from './element.js'

export interface Documents {
  xml: { kind: 'xml'; root: Element }
  /** One object or array. */
  json: { kind: 'json'; value: unknown }
  /** All of a file's JSON objects in order, and the text between them. */
  events: { kind: 'events'; events: Fields[]; log: string }
  tap: { kind: 'tap'; text: string }
}

export type Document = Documents[keyof Documents]

/** A reader knows its format and the model. Cleaning text, tags and trcli's properties are done for it, in `tidy`. */
export interface Format<Kind extends keyof Documents = keyof Documents> {
  name: string
  kind: Kind
  recognises(doc: Documents[Kind]): boolean
  read(doc: Documents[Kind]): Test[] | Promise<Test[]>
}

/** Elements, objects and arrays may nest this deep. */
export const MAX_DEPTH = 500

// These messages go on from the file's name.

export function cutOff(): UserError {
  return new UserError('is cut off. Check that the test tool ran to its end before this step began.')
}

export function tooDeep(what: string): UserError {
  return new UserError(`nests ${what} more than ${MAX_DEPTH} deep, which is the limit. Nest the suites less deeply.`)
}
