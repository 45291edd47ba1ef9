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

/** A reader only converts its format to the model. `normalizeTest` then cleans up text, tags and trcli properties. */
export interface Format<Kind extends keyof Documents = keyof Documents> {
  name: string
  kind: Kind
  recognizes(doc: Documents[Kind]): boolean
  read(doc: Documents[Kind], warn?: Warn): Test[] | Promise<Test[]>
}

/** The caller puts the file name before the message. */
export type Warn = (message: string) => void

/** The maximum nesting depth of elements, objects and arrays. */
export const MAX_DEPTH = 500

// The caller puts the file name before these messages.

export function cutOff(): UserError {
  return new UserError('is cut off. Check that the test tool finished before this step started.')
}

export function tooDeep(what: string): UserError {
  return new UserError(
    `has ${what} nested deeper than the limit of ${MAX_DEPTH} levels. Use fewer levels of nested suites.`,
  )
}
