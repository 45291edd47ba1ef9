// Tests get the same names as in each tool's JUnit output, so that changing formats keeps their automation ids.

import type { Test } from '../../model/test.js'

export type Naming = Pick<Test, 'name' | 'classname' | 'suite' | 'title' | 'groups'>

/** `file` is relative to the test folder. */
export function playwrightNaming(file: string, describes: string[], title: string): Naming {
  const named = describes.filter(Boolean)
  return { name: [...named, title].join(' › '), classname: file, suite: [file, ...named], title, groups: named }
}

/** Matches the default of jest-junit. */
export function jestNaming(describes: string[], title: string): Naming {
  const name = [...describes, title].join(' ')
  return { name, classname: name, suite: describes, title, groups: describes }
}

/** `file` is relative to Vitest's root. */
export function vitestNaming(file: string, describes: string[], title: string): Naming {
  const named = describes.filter(Boolean)
  return { name: [...named, title].join(' > '), classname: file, suite: [file, ...named], title, groups: named }
}

/** Matches the default of mocha-junit-reporter, which uses the title as the classname. */
export function mochaNaming(describes: string[], title: string): Naming {
  const suite = describes.filter(Boolean)
  return { name: [...suite, title].join(' '), classname: title, suite, title, groups: suite }
}

/** Matches the default of jasmine-reporters. */
export function jasmineNaming(describes: string[], title: string): Naming {
  return { name: title, classname: describes.join('.'), suite: describes, title, groups: describes }
}
