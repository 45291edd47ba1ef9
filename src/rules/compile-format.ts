import { UserError } from '../lib/errors.js'
import { relativePath } from '../lib/files/workspace-path.js'
import { nameKey } from '../lib/text/words.js'
import { compileFileGlob } from '../map/patterns.js'
import { type CustomFormat, MS_PER_UNIT, type Source, type StatusValue, TEXT_KEYS } from '../model/custom-format.js'
import { type Status, STATUSES } from '../model/test.js'
import { toNumber } from '../read/custom/numbers.js'
import { XML_PATH } from '../read/custom/xml-entries.js'
import type { Document, Path } from './document.js'
import type { WrittenFormat } from './schema.js'

const COMPARISONS = new Map<string, (value: number, bound: number) => boolean>([
  ['>', (value, bound) => value > bound],
  ['>=', (value, bound) => value >= bound],
  ['<', (value, bound) => value < bound],
  ['<=', (value, bound) => value <= bound],
])

const DEFAULT_STATUS_VALUES = Object.fromEntries(STATUSES.map(status => [status, status]))

/** `at` returns locations within the format. `bases` are the folders that its globs may be relative to. */
export function compileFormat(written: WrittenFormat, at: Document['at'], bases: string[]): CustomFormat {
  const { element, status, duration } = written
  const required = <T>(value: T | undefined, path: Path, example: string): T => {
    if (value !== undefined) return value
    throw new UserError(`${at(path)}: this format has no "${path.join('.')}". Add it, for example ${example}.`)
  }
  const places = new Set<string>()
  const place = (name: string, path: Path): string => {
    if (element && !XML_PATH.test(name)) {
      throw new UserError(
        `${at(path)}: "${name}" is not a valid XML path. Use a path such as @id, error/text or ../@name.`,
      )
    }
    if (!element && /^(?:\.\.\/)*@|^$|\{\{/.test(name)) {
      throw new UserError(
        `${at(path)}: "${name}" is not a valid column name. Use the name of a column. For XML, set "element" to the element that represents a test.`,
      )
    }
    places.add(name)
    return name
  }
  const source = (text: string, path: Path): Source => {
    const parts = text.split(/\{\{([^{}]*)\}\}/)
    if (parts.length === 1) return [{ place: place(text, path) }]
    return parts.map((part, index) => (index % 2 ? { place: place(part.trim(), path) } : part))
  }

  const globs = required(written.files, ['files'], "files: '*_stats.csv'")
  required(written.name, ['name'], 'name: Title')
  const texts = TEXT_KEYS.flatMap(key => (written[key] ? [[key, source(written[key], [key])] as const] : []))
  const compiled = {
    texts: Object.fromEntries(texts),
    status: {
      from: source(required(status?.from, ['status', 'from'], 'status: { from: Result }'), ['status', 'from']),
      values: Object.entries(status?.values ?? DEFAULT_STATUS_VALUES).map(([value, outcome]) =>
        statusValue(value, outcome),
      ),
      otherwise: status?.otherwise,
    },
    duration: duration && {
      from: source(required(duration.from, ['duration', 'from'], 'from: Time'), ['duration', 'from']),
      msPerUnit: MS_PER_UNIT[required(duration.unit, ['duration', 'unit'], 'unit: ms')],
    },
    resultFields: Object.entries(written.resultFields ?? {}).map(([field, text]): [string, Source] => [
      field,
      source(text, ['resultFields', field]),
    ]),
    skip: Object.entries(written.skip ?? {}).map(([name, values]) => ({
      place: place(name, ['skip', name]),
      values: new Set([values].flat().map(value => nameKey(String(value)))),
    })),
  }
  return { ...compiled, at: at([]), element, places: [...places], matchesPath: fileMatcher(globs, bases) }
}

function statusValue(written: string, status: Status): StatusValue {
  const [, symbol = '', operand = ''] = /^([<>]=?)?(.*)$/s.exec(written) ?? []
  const bound = toNumber(operand.trim())
  const compare = COMPARISONS.get(symbol) ?? ((value: number) => value === bound)
  const key = nameKey(written)
  return { written, status, accepts: (text, number) => compare(number, bound) || nameKey(text) === key }
}

function fileMatcher(globs: string[], bases: string[]): CustomFormat['matchesPath'] {
  const compile = (some: string[]) => some.map(compileFileGlob)
  const including = compile(globs.filter(glob => !glob.startsWith('!')))
  const excluding = compile(globs.filter(glob => glob.startsWith('!')).map(glob => glob.slice(1)))
  return path => {
    // `**` does not match `..`, and results may be outside the workspace.
    const names = bases.map(base => relativePath(base, path)).flatMap(name => [name, name.replace(/^(?:\.\.\/)+/, '')])
    return including.some(accepts => names.some(accepts)) && !excluding.some(accepts => names.some(accepts))
  }
}
