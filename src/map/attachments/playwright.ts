import { createHash } from 'node:crypto'
import type { Test } from '../../model/test.js'
import { type Convention, isSpecFile, looseKey, type Interpretation } from './convention.js'

const MAX_NAME_LENGTH = 60
const SHORTENED = /^.{26}-[0-9a-f]{5}-.{27}$/
const PROJECT_IN_NAME = /^\[([^\]]+)\] /
const BROWSER = /^((desktop|mobile|google|microsoft)-)?(chromium|chrome|firefox|webkit|safari|edge|msedge)$/i

/** `cart-Cart-adds-a-mug-chromium-retry1/test-failed-1.png`: the folder name is spec, titles, project and attempt. */
export const playwright: Convention = {
  // Files that a test attaches are one folder deeper.
  read: ({ folders }) => folders.slice(0, 2).flatMap(readFolder),
  keysOf(test) {
    const spec = [test.classname, ...test.suite, test.file ?? ''].find(isSpecFile)
    if (spec === undefined) return []
    const start = spec.replace(/\.(spec|test)\.[cm]?[jt]sx?$/, '').replace(/[\\/]/g, '-')
    const suites = test.suite.slice(test.suite.indexOf(spec) + 1)
    const titles = new Set([test.name, test.name.replace(PROJECT_IN_NAME, ''), [...suites, test.name].join(' ')])
    return [...titles].map(title => shorten(`${start}-${sanitise(title.replaceAll(' › ', ' '))}`))
  },
}

/** No separator marks the end of the title and the start of the project, so only known projects are accepted. */
function readFolder(folder: string): Interpretation[] {
  const name = folder.replace(/(-retry\d+)?(-repeat\d+)?$/, '')
  const interpretations: Interpretation[] = [{ key: folder }, { key: name }]
  for (let dash = name.lastIndexOf('-'); dash > 0; dash = name.lastIndexOf('-', dash - 1)) {
    const [key, project] = [name.slice(0, dash), name.slice(dash + 1)]
    const hint = looseKey(project)
    const certain = SHORTENED.test(key) || BROWSER.test(project)
    interpretations.push({ key, hint, fits: test => certain || projectHints(test).includes(hint) })
  }
  return interpretations
}

/** Collects the values in a result that could be the name of the test's project. */
export function projectHints({ name, suite, properties }: Test): string[] {
  const stated = properties.filter(property => /^(project|browser|hostname)$/i.test(property.name))
  return [PROJECT_IN_NAME.exec(name)?.[1] ?? '', ...suite, ...stated.map(({ value }) => value)].map(looseKey)
}

function sanitise(title: string): string {
  return title.replace(/[^a-zA-Z0-9\u0080-\uFFFF-]+/g, '-')
}

function shorten(name: string): string {
  if (name.length <= MAX_NAME_LENGTH) return name
  return `${name.slice(0, 26)}-${createHash('sha1').update(name).digest('hex').slice(0, 5)}-${name.slice(-27)}`
}
