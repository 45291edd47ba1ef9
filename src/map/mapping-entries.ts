import { addTo, groupBy } from '../lib/collections.js'
import { truncateEnd } from '../lib/text/cut.js'
import { list, nameKey } from '../lib/text/words.js'
import type { Problem } from '../model/problem.js'
import type { MappingEntry, Rules } from '../model/rules.js'
import { declarationOf, fullName, type Test } from '../model/test.js'
import { withoutConfigMarks } from './config-marks.js'

type Mappings = Rules['mappings']

export interface FoundEntry {
  entry: MappingEntry
  /** The entry leaves out some of the test's groups, so it may fit a test of another group too. */
  isPartial?: boolean
}

const QUALIFIERS = [' > ', '.', ' ', '::', '#', ' › ']
const QUALIFIER = / [>›] |::|[.# ]/g

/** Finds the tests' entries in the mappings. An entry that fits tests of different groups is used for none of them. */
export class MappingEntries {
  private readonly shared = new Map<MappingEntry, Test[]>()
  private readonly refused = new Set<MappingEntry>()

  constructor(
    private readonly mappings: Mappings,
    tests: Test[],
  ) {
    const claims = new Map<MappingEntry, Test[]>()
    for (const test of mappings.size ? tests : []) {
      const found = findEntry(withoutConfigMarks(test).plain, mappings)
      if (found) addTo(claims, found.entry, test)
    }
    for (const [entry, claiming] of claims) {
      if (groupBy(claiming, declarationOf).size > 1) this.shared.set(entry, claiming)
    }
  }

  find(test: Test): FoundEntry | undefined {
    const found = findEntry(test, this.mappings)
    if (!found?.isPartial || !this.shared.has(found.entry)) return found
    this.refused.add(found.entry)
    return undefined
  }

  get warnings(): Problem[] {
    return Array.from(this.refused, entry => {
      const names = new Set(this.shared.get(entry)?.map(test => `"${truncateEnd(fullName(test), 100)}"`))
      const message =
        `${entry.at()}: "${entry.title}" fits tests in different groups or files: ${list([...names], 'and', 3)}. ` +
        'To say which test you mean, add its groups or its file: "Group > title".'
      return { level: 'warning', message }
    })
  }
}

export function mappingOf(test: Test, mappings: Mappings): MappingEntry | undefined {
  return findEntry(test, mappings)?.entry
}

/** A title qualified by its class, groups or file takes precedence over the title alone. */
function findEntry(test: Test, mappings: Mappings): FoundEntry | undefined {
  if (!mappings.size) return undefined
  const byName = entryOfName(test, mappings)
  const { name, title, groups = [] } = test
  // Such a name includes all of the test's groups.
  if (title === undefined || (byName && (title !== name || !groups.length))) return byName && { entry: byName }

  const index = indexOf(mappings)
  const files = [test.file, test.declaredIn].flatMap(file => (file ? endsOf(file.split(/[\\/]/), '/') : []))
  const under = (path: string) =>
    [...files.map(file => `${file} ${path}`), path].map(owner => index.get(keyOf(owner, nameKey(title)))).find(Boolean)
  const [whole = '', ...inner] = endsOf(groups, ' ')
  const exact = under(whole)
  if (exact) return { entry: exact }
  const entry = [...inner, ''].map(under).find(Boolean)
  const isBare = byName === mappings.get(nameKey(name))
  const partial = isBare ? (entry ?? byName) : (byName ?? entry)
  return partial && { entry: partial, isPartial: true }
}

function entryOfName(test: Test, mappings: Mappings): MappingEntry | undefined {
  const name = nameKey(test.name)
  const owners = [test.classname, test.suite.at(-1), test.file].flatMap(owner => (owner ? nameKey(owner) : []))
  const keys = owners.flatMap(owner => QUALIFIERS.map(separator => owner + separator + name))
  return mappings.get(keys.find(key => mappings.has(key)) ?? name)
}

/** The whole path, and then the path without its first parts. */
function endsOf(parts: string[], separator: string): string[] {
  return parts.map((_, start) => parts.slice(start).join(separator))
}

function keyOf(owner: string, title: string): string {
  return `${nameKey(nameKey(owner).replace(QUALIFIER, ' '))}\n${title}`
}

const indexes = new WeakMap<Mappings, Map<string, MappingEntry>>()

/** The entries by each way to divide them into an owner and a title. */
function indexOf(mappings: Mappings): Map<string, MappingEntry> {
  let index = indexes.get(mappings)
  if (index) return index
  indexes.set(mappings, (index = new Map<string, MappingEntry>()))
  for (const [key, entry] of mappings) {
    index.set(keyOf('', key), entry)
    for (const { 0: qualifier, index: at } of key.matchAll(QUALIFIER))
      index.set(keyOf(key.slice(0, at), key.slice(at + qualifier.length)), entry)
  }
  return index
}
