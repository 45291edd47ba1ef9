import type { Status } from './test.js'

/** A template: literal strings, and the columns or XML paths whose values are inserted between them. */
export type Source = (string | { place: string })[]

export const TEXT_KEYS = ['name', 'classname', 'message', 'details', 'case', 'tags', 'file'] as const
export type TextKey = (typeof TEXT_KEYS)[number]

export const MS_PER_UNIT = { ns: 1e-6, us: 1e-3, ms: 1, s: 1000, min: 60_000 }

export interface StatusValue {
  written: string
  status: Status
  /** `number` is NaN if the text is not a number. */
  accepts(text: string, number: number): boolean
}

/** One entry of the rules file's `formats`, checked and compiled. */
export interface CustomFormat {
  /** `railgate.yml:14`. */
  at: string
  matchesPath(path: string): boolean
  /** The XML element that is a test. Without one, the file is CSV. */
  element?: string
  /** Every column or XML path that it reads. */
  places: string[]
  /** Rows with one of these values are ignored. Each value is stored as its `nameKey`. */
  skip: { place: string; values: Set<string> }[]
  texts: Partial<Record<TextKey, Source>>
  status: { from: Source; values: StatusValue[]; otherwise?: Status }
  duration?: { from: Source; msPerUnit: number }
  resultFields: [name: string, from: Source][]
}

/** The row or element that is one test. */
export interface Entry {
  /** Called only to report an error. */
  line(): number
  /** Empty if there is no value. */
  value(place: string): string
}
