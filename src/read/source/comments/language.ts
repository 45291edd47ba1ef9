import type { Test } from '../../../model/test.js'

/** In a title, what is only known when the test runs: a parameter, or a variable. */
export const HOLE = '\0'

/** A `describe` or a class. */
export interface Scope {
  title: string
  comment: string
}

/** A test as its source declares it. */
export interface Declaration {
  /** Outermost first. */
  scopes: Scope[]
  /** Each title that a result may know it by. */
  titles: string[]
  /** Its comment or docstring, without the marks that make it one. */
  comment: string
  /** The part of the comment whose prose may name cases, where that is not all of it. */
  adjoining?: string
}

export interface Language {
  files: RegExp
  /** A cheap look at the text. A file that fails it is not parsed for its comments. */
  mayTell(source: string): boolean
  /** Throws when the source makes no sense. */
  declarations(source: string, file: string): Declaration[] | Promise<Declaration[]>
  /** What a result may mean, as scopes and a title joined by spaces; the surest first. */
  namesOf(test: Test, file: string): string[]
}
