import type { Status } from './test.js'

/** Plain texts, and the columns or XML paths whose values stand between them. */
export type Source = (string | { place: string })[]

export const TEXT_KEYS = ['name', 'classname', 'message', 'details', 'case', 'tags', 'file'] as const
export type TextKey = (typeof TEXT_KEYS)[number]

export const MS_PER_UNIT = { ns: 1e-6, us: 1e-3, ms: 1, s: 1000, min: 60_000 }

export interface StatusValue {
  written: string
  status: Status
  /** `number` is NaN where the text is none. */
  accepts(text: string, number: number): boolean
}

/** One entry of the rules file's `formats`, checked and compiled. */
export interface CustomFormat {
  /** `railgate.yml:14`. */
  at: string
  claims(path: string): boolean
  /** The XML element that is a test. Without one, the file is CSV. */
  element?: string
  /** Every column or XML path that it reads. */
  places: string[]
  /** By the `nameKey` of the values that leave a row out. */
  skip: { place: string; values: Set<string> }[]
  texts: Partial<Record<TextKey, Source>>
  status: { from: Source; values: StatusValue[]; otherwise?: Status }
  duration?: { from: Source; msPerUnit: number }
  resultFields: [name: string, from: Source][]
}

/** The row or element that is one test. */
export interface Entry {
  /** Asked for only to tell of a fault. */
  line(): number
  /** Empty where there is none. */
  value(place: string): string
}
