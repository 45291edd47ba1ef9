// A test is named as in its tool's JUnit file, so that a change of format keeps its automation id.

import type { Test } from '../../model/test.js'

export type Naming = Pick<Test, 'name' | 'classname' | 'suite'>

/** `file` is relative to the test folder. */
export function playwrightNaming(file: string, describes: string[], title: string): Naming {
  const named = describes.filter(Boolean)
  return { name: [...named, title].join(' › '), classname: file, suite: [file, ...named] }
}

/** As jest-junit does by default. */
export function jestNaming(describes: string[], title: string): Naming {
  const name = [...describes, title].join(' ')
  return { name, classname: name, suite: describes }
}

/** `file` is relative to Vitest's root. */
export function vitestNaming(file: string, describes: string[], title: string): Naming {
  const named = describes.filter(Boolean)
  return { name: [...named, title].join(' > '), classname: file, suite: [file, ...named] }
}

/** As mocha-junit-reporter does by default, with the title where the class belongs. */
export function mochaNaming(describes: string[], title: string): Naming {
  const suite = describes.filter(Boolean)
  return { name: [...suite, title].join(' '), classname: title, suite }
}

/** As jasmine-reporters does by default. */
export function jasmineNaming(describes: string[], title: string): Naming {
  return { name: title, classname: describes.join('.'), suite: describes }
}
