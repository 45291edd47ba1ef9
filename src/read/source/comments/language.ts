import type { Test } from '../../../model/test.js'

/** Marks a part of a title that is known only at run time, such as a parameter or a variable. */
export const WILDCARD = '\0'

/** A `describe` or a class. */
export interface Scope {
  title: string
  comment: string
}

/** A test as its source declares it. */
export interface Declaration {
  /** Outermost first. */
  scopes: Scope[]
  /** The titles that a result may use for this test. */
  titles: string[]
  /** The comment or docstring, without comment markers. */
  comment: string
  /** The part of the comment whose prose may contain case ids. Defaults to the entire comment. */
  adjoining?: string
}

export interface Language {
  files: RegExp
  /** A quick check of the text. If it returns false, the file is not parsed for comments. */
  mayHaveTags(source: string): boolean
  /** Throws if the source cannot be parsed. */
  declarations(source: string, file: string): Declaration[] | Promise<Declaration[]>
  /** The names that a result may refer to, most likely first. Each is the scopes and the title, joined by spaces. */
  namesOf(test: Test, file: string): string[]
}
