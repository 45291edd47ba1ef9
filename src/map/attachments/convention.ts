import type { Test } from '../../model/test.js'

/** The parts of a file path. */
export interface FileName {
  /** The innermost folder comes first. */
  folders: string[]
  /** The file name without its extension. */
  stem: string
}

/** One interpretation of a file path. */
export interface Interpretation {
  key: string
  /** An extra check that a test with this key must pass. */
  fits?: (test: Test) => boolean
  /** Distinguishes tests with the same key. It is used before the file's folders. */
  hint?: string
}

/** How a tool names a test's files. A file belongs to a test if they share a key. */
export interface Convention {
  /** Returns the most literal interpretation first, or none if the tool would not write this path. */
  read(file: FileName): Interpretation[]
  keysOf(test: Test): string[]
  /** The tool truncated the name, so the file's key is only a prefix of the test's key. */
  truncated?: boolean
}

const SOURCE_FILE = /\.[cm]?[jt]sx?$|\.(feature|coffee)$/

/** Normalizes a name so that it matches however a tool sanitized it. Numbers stay separate: `1.5` is not `15`. */
export function looseKey(text: string): string {
  return text
    .normalize('NFC')
    .toLowerCase()
    .replace(/(?<=\d)[^\p{L}\p{M}\p{N}]+(?=\d)/gu, '\0')
    .replace(/[^\p{L}\p{M}\p{N}\0]+/gu, '')
}

export function pathParts(path: string): string[] {
  return path.split(/[\\/]/).filter(Boolean)
}

export function isSpecFile(name: string): boolean {
  return SOURCE_FILE.test(name)
}

/** mocha-junit-reporter writes the full title as the name, and the test's own title as the class. */
export function hasTitleAsClass({ name, classname }: Test): boolean {
  return classname !== '' && (name === classname || name.endsWith(` ${classname}`))
}
