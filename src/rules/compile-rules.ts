import { dirname } from 'node:path'
import { asLines } from '../job/setting-kinds.js'
import type { RawSettings } from '../job/settings.js'
import { checkAt, UserError } from '../lib/errors.js'
import { groupDigits } from '../lib/text/words.js'
import { compileIdPattern } from '../map/patterns.js'
import { checkTemplate } from '../map/template.js'
import { everyRule, NO_RULES, type Rules, type StatusRule } from '../model/rules.js'
import { STATUSES } from '../model/test.js'
import { checkShape } from './check-shape.js'
import { compileFormat } from './compile-format.js'
import { compileGate } from './compile-gate.js'
import { compileKnownFailure } from './compile-known-failure.js'
import { compileRule } from './compile-rule.js'
import { type Document, type Path, readDocument } from './document.js'
import { loadMappings } from './load-mappings.js'
import { parseCondition } from './parse-condition.js'
import { FILE_SETTINGS, type WrittenFile } from './schema.js'

type At = Document['at']

/** Every condition is applied to every test. */
const MAX_ENTRIES = 20_000
const MAX_FILE_MB = 5
const USE_FEWER = 'Match several tests with one condition, and list case ids in a "mappings" file.'

interface RulesFile {
  /** The file name to show in messages. */
  file: string
  path: string
  cwd: string
  workspace: string
}

export async function compileRules(bytes: Uint8Array, source: RulesFile): Promise<Rules> {
  if (bytes.length > MAX_FILE_MB * 2 ** 20)
    throw new UserError(`${source.file}: the rules file is larger than the limit of ${MAX_FILE_MB} MB. ${USE_FEWER}`)
  const { written, at } = checkShape(readDocument(bytes, source.file))
  checkEntryCount(written, source.file)
  const rules = await compileSection(written.rules ?? {}, within(at, ['rules']))
  return {
    file: source.file,
    settings: await settingsOf(written, at),
    ...rules,
    namesSuites: everyRule(rules).some(({ testSuite }) => testSuite !== undefined),
    namesConfigurations: everyRule(rules).some(({ configuration }) => configuration !== undefined),
    statuses: await inOrder(Object.entries(written.statuses ?? {}), ([key, status]) =>
      compileStatus(key, status, at(['statuses', key])),
    ),
    knownFailures: await inOrder(written.knownFailures ?? [], (entry, index) =>
      compileKnownFailure(entry, within(at, ['knownFailures', index])),
    ),
    mappings: written.mappings ? await mappingsOf(written.mappings, source, at(['mappings'])) : NO_RULES.mappings,
    idPatterns:
      written.idPatterns &&
      (await inOrder(written.idPatterns, (pattern, index) =>
        checkAt(
          () => at(['idPatterns', index]),
          () => compileIdPattern(pattern),
        ),
      )),
    priorities: written.priorities ?? NO_RULES.priorities,
    safeguards: written.safeguards ?? {},
    columns: Object.fromEntries(
      Object.entries(written.columns ?? {}).map(([header, column]) => [
        header,
        typeof column === 'string' ? { field: column } : { ...column, field: column.field ?? header },
      ]),
    ),
    gates: await inOrder(written.gates ?? [], (gate, index) => compileGate(gate, within(at, ['gates', index]))),
    formats: (written.formats ?? []).map((format, index) =>
      compileFormat(format, within(at, ['formats', index]), [source.cwd, source.workspace]),
    ),
  }
}

function checkEntryCount({ rules, statuses, knownFailures, gates, idPatterns }: WrittenFile, file: string): void {
  const sections = [rules, statuses, knownFailures, gates, idPatterns]
  const entries = sections.reduce((sum, section) => sum + Object.keys(section ?? {}).length, 0)
  if (entries <= MAX_ENTRIES) return
  throw new UserError(
    `${file}: there are ${groupDigits(entries)} rules, statuses, known failures, gates and id patterns, and the limit is ${groupDigits(MAX_ENTRIES)}. ${USE_FEWER}`,
  )
}

async function settingsOf(written: Record<string, unknown>, at: At): Promise<RawSettings> {
  const settings: RawSettings = {}
  for (const [key, { kind }] of FILE_SETTINGS) {
    const text = written[key] === undefined ? '' : asLines(written[key]).trim()
    if (!text) continue
    await checkAt(
      () => `${at([key])}: ${key}`,
      () => (kind.placeholder === 'template' ? checkTemplate(text, 'build') : kind.parse(text)),
    )
    settings[key] = text
  }
  return settings
}

async function compileSection(section: NonNullable<WrittenFile['rules']>, at: At) {
  const compiled: Pick<Rules, 'defaults' | 'always' | 'rules'> = { rules: [] }
  for (const [key, written] of Object.entries(section)) {
    const rule = await compileRule(key, written ?? {}, within(at, [key]))
    if (key === 'defaults' || key === 'always') {
      compiled[key] = rule
    } else {
      const when = await checkAt(
        () => at([key]),
        () => parseCondition(key, ['defaults', 'always']),
      )
      compiled.rules.push({ ...rule, when })
    }
  }
  return compiled
}

/** In `statuses`, an outcome is shorthand for a condition. */
const OUTCOMES = new Map([
  ...STATUSES.map(status => [status, `status = ${status}`] as const),
  ['flaky', 'flaky = true'],
])

async function compileStatus(key: string, status: string, location: string): Promise<StatusRule> {
  const condition = OUTCOMES.get(key.toLowerCase()) ?? key
  return {
    when: await checkAt(
      () => location,
      () => parseCondition(condition, [...OUTCOMES.keys()]),
    ),
    status: { name: status.toLowerCase() === 'none' ? 'none' : status, at: location },
  }
}

async function mappingsOf(written: string, { path, cwd, workspace }: RulesFile, at: string) {
  return loadMappings(written, { bases: [cwd, workspace, dirname(path)], workspace, at })
}

function within(at: At, outer: Path): At {
  return path => at([...outer, ...path])
}

/** Compiles sequentially, so that the first of several errors is always the one that is reported. */
async function inOrder<T, R>(items: T[], compile: (item: T, index: number) => Promise<R>): Promise<R[]> {
  const compiled: R[] = []
  for (const [index, item] of items.entries()) compiled.push(await compile(item, index))
  return compiled
}
