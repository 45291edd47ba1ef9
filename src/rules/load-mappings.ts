import { readFile, stat } from 'node:fs/promises'
import { resolve } from 'node:path'
import { UserError } from '../lib/errors.js'
import { findFiles } from '../lib/files/find-files.js'
import { checkWorkspacePath, isInside, relativePath } from '../lib/files/workspace-path.js'
import { isObject } from '../lib/json.js'
import { nameKey } from '../lib/text/words.js'
import type { MappingEntry } from '../model/rules.js'
import { parseIdList } from '../read/case-ids.js'
import { type Document, type Path, readDocument } from './document.js'

interface MappingsLocation {
  /** The base folders for a relative path, in the order that they are tried. */
  bases: string[]
  workspace: string
  /** The location of the `mappings` key. */
  at: string
}

/** Returns the entries, keyed by the `nameKey` of the title. */
export async function loadMappings(written: string, location: MappingsLocation): Promise<Map<string, MappingEntry>> {
  const entries = new Map<string, Entry & { at: Document['at'] }>()
  for (const { realPath, path } of await mappingFiles(written, location)) {
    const { value, at } = readDocument(await readFile(realPath), path)
    for (const entry of entriesIn(value ?? {}, { path: [], owners: [], at })) {
      const earlier = entries.get(nameKey(entry.title))
      if (earlier && earlier.ids.join() !== entry.ids.join()) {
        throw new UserError(
          `${at(entry.path)}: "${entry.title}" is mapped to different cases at ${earlier.at(earlier.path)}. ` +
            'List all its cases in one place, or add the class to distinguish the tests: "Class > title".',
        )
      }
      entries.set(nameKey(entry.title), { ...entry, at })
    }
  }
  return new Map(Array.from(entries, ([key, { title, ids, path, at }]) => [key, { title, ids, at: () => at(path) }]))
}

async function mappingFiles(written: string, { bases, workspace, at }: MappingsLocation) {
  const pathError = (path: string, cause: string) => new UserError(`${at}: the mappings path "${path}" ${cause}.`)
  const notAllowed =
    'cannot be used because it is outside the workspace or may contain credentials. Keep the mappings in the repository'
  const candidates = bases.map(base => resolve(base, written.replaceAll('\\', '/')))
  const inside = candidates.filter(path => isInside(workspace, path))
  if (!inside.length) throw pathError(written, notAllowed)

  for (const path of inside) {
    const checked = await checkWorkspacePath(path, workspace)
    if (!('refused' in checked)) return [checked]
    if (checked.refused === 'missing') continue
    if (checked.refused !== 'not-a-file' || !(await stat(path)).isDirectory()) throw pathError(written, notAllowed)
    const files = (await findFiles(['.'], path)).filter(file => /\.(jsonc?|ya?ml)$/i.test(file))
    if (!files.length) throw pathError(written, 'contains no .json, .yml or .yaml file. Add one, or remove "mappings"')
    return Promise.all(
      files.map(async file => {
        const member = await checkWorkspacePath(file, workspace)
        if ('refused' in member) throw pathError(relativePath(workspace, file), notAllowed)
        return member
      }),
    )
  }
  throw pathError(written, 'does not exist. Use the path of a file or folder, relative to the repository root')
}

interface Entry {
  title: string
  ids: number[]
  path: Path
}

interface Position {
  path: Path
  /** The parent keys, which name a class or the test itself. */
  owners: string[]
  at: Document['at']
}

const ID_KEY = /^(test_?rail_?|test_?)?(cases?|(case_?)?ids?)$/i
const TITLE_KEY = /^(test_?)?(title|name)$|^test$/i
const CLASS_KEY = /^class(_?name)?$/i
const WRAPPER_KEY = /^(mappings?|tests|cases|test_?cases)$/i

/** Accepts `title: ids`, `C1: title` and records with a title and ids. Each can be under a class or in a list. */
function entriesIn(value: unknown, position: Position): Entry[] {
  const { path, owners, at } = position
  const ids = idsIn(value)
  if (ids && owners.length) return [{ title: owners.join(' > '), ids, path }]
  if (Array.isArray(value) && value.every(isObject)) {
    return value.flatMap((item, index) => entriesIn(item, { ...position, path: [...path, index] }))
  }
  if (!isObject(value)) {
    const subject = owners.length ? `"${owners.at(-1)}" has no case ids` : 'this entry does not map a title to a case'
    throw new UserError(`${at(path)}: ${subject}. Write "title": "C123", or a list of ids.`)
  }
  const record = asRecord(value, position)
  if (record) return [record]
  return Object.entries(value).flatMap(([key, content]): Entry[] => {
    if (key === '$schema') return []
    const inner = [...path, key]
    const ownIds = typeof content === 'string' && !idsIn(content) && parseIdList(key)
    if (ownIds) return [{ title: [...owners, content].join(' > '), ids: ownIds, path: inner }]
    const wraps = !path.length && WRAPPER_KEY.test(key) && !idsIn(content)
    return entriesIn(content, { at, path: inner, owners: wraps ? owners : [...owners, key] })
  })
}

function asRecord(value: Record<string, unknown>, { path, owners }: Position): Entry | undefined {
  const field = (name: RegExp) => Object.entries(value).find(([key]) => name.test(key))?.[1]
  const ids = idsIn(field(ID_KEY))
  if (!ids) return undefined
  // If a record is nested under a test title, the title inside the record is the case title.
  const own = typeof path.at(-1) === 'number' || !owners.length ? [field(CLASS_KEY), field(TITLE_KEY)] : []
  const parts = [...owners, ...own.filter(part => typeof part === 'string')]
  return parts.length ? { title: parts.join(' > '), ids, path } : undefined
}

function idsIn(value: unknown): number[] | undefined {
  const items: unknown[] = Array.isArray(value) ? value : [value]
  return items.every(item => typeof item === 'string' || typeof item === 'number')
    ? parseIdList(items.join())
    : undefined
}
