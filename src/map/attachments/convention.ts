import type { Test } from '../../model/test.js'

/** A file's path, taken apart. */
export interface FileName {
  /** Nearest first. */
  folders: string[]
  /** Without the extension. */
  stem: string
}

/** One way to read a file's path. */
export interface Reading {
  key: string
  /** What the tests of that key must agree with for the reading to count. */
  fits?: (test: Test) => boolean
  /** Tells tests of one key apart, before the file's folders are asked. */
  clue?: string
}

/** How a tool names a test's files. A file belongs to a test when a key of each is the same. */
export interface Convention {
  /** The most literal first; none when the tool would not have written this path. */
  read(file: FileName): Reading[]
  keysOf(test: Test): string[]
  /** The tool cut the name short, so the file's key is only the start of the test's. */
  cutShort?: boolean
}

const SOURCE_FILE = /\.[cm]?[jt]sx?$|\.(feature|coffee)$/

/** A name as every way of making it fit for a file leaves it. Numbers stay apart: `1.5` is not `15`. */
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
