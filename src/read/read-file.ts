import { access, constants, readFile, stat } from 'node:fs/promises'
import { messageOf, UserError } from '../lib/errors.js'
import { readPieces } from '../lib/files/read-pieces.js'
import { type Fields, isObject } from '../lib/json.js'
import { decodePieces, decodeText } from '../lib/text/decode.js'
import type { CustomFormat } from '../model/custom-format.js'
import type { Test } from '../model/test.js'
import { checkNotDamaged } from './damaged-json.js'
import { interpretationsOf, streamedDocuments } from './documents.js'
import type { Document } from './format.js'
import { formatOf, neverRepeatsTests } from './formats/registry.js'
import { parseJsonValues } from './json-values.js'
import { normalizeTest } from './normalize.js'
import { readSavedReport, type SavedJob } from './saved-report.js'
import { unsupportedFormatOf } from './unsupported-formats.js'

const MAX_FILE_MB = 400
export const MAX_FILE_BYTES = MAX_FILE_MB * 2 ** 20
/** XML files of this size or larger are streamed. */
const LARGE_BYTES = 2 ** 20

// These files are common in result folders and are skipped. Any other unreadable file could contain a failure.
const MEDIA =
  /\.(?:png|jpe?g|gif|webp|svg|ico|webm|mp4|zip|pdf|woff2?|ttf|css|js|map|bin|idx|exec|info|jsonc)$|[jt]sconfig[\w.-]*\.json$/i
const PROSE = /\.(?:html?|txt|log|md|dump|dumpstream)$/i
const LIKE_RESULTS = /<testsuite|^TAP version|^(?:not )?ok \d|^\{"(?:Time|Action|ImportPath|protocolVersion|meta)":/m

interface ResultFile {
  tests: Test[]
  /** The name of the built-in format. */
  format?: string
  /** Each follows the file name. */
  warnings?: string[]
  /** Present when the file is Railgate's own report. */
  saved?: SavedJob
  /** The file is one run of a tool that does not write a retry as a second test. */
  neverRepeats?: boolean
  /** The name of the format, if the file is a test report that Railgate cannot read. */
  unsupported?: string
}

/** Returns undefined if it is not a result file. Throws a UserError whose message follows the file name. */
export async function readResultFile(path: string, formats: CustomFormat[]): Promise<ResultFile | undefined> {
  const custom = formats.find(format => format.matchesPath(path))
  if (!custom && isMedia(path)) return undefined
  const size = await checkedSize(path)
  if (custom) return readCustomFile(path, custom)
  const streamed = size >= LARGE_BYTES && (await streamFile(path))
  return streamed ? ((await readDocuments(streamed, path)) ?? asUnsupported(streamed)) : readWholeFile(path)
}

/** Returns undefined if the file is not exactly one readable JSON object. */
export async function readJsonObject(path: string): Promise<Fields | undefined> {
  try {
    await checkedSize(path)
    const { values } = parseJsonValues(await readText(path))
    return values.length === 1 && isObject(values[0]) ? values[0] : undefined
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}

export function isMedia(path: string): boolean {
  return MEDIA.test(path)
}

async function streamFile(path: string): Promise<Document[] | undefined> {
  // The full text is needed to decide whether a truncated log is an error.
  return PROSE.test(path) ? undefined : streamedDocuments(decodePieces(() => readPieces(path)))
}

async function readWholeFile(path: string): Promise<ResultFile | undefined> {
  const text = await readText(path)
  try {
    let unsupported: ResultFile | undefined
    for (const documents of interpretationsOf(text)) {
      const file = await readDocuments(documents, path)
      if (file) return file
      unsupported ??= asUnsupported(documents)
    }
    if (!unsupported && !/^\s*</.test(text)) checkNotDamaged(text)
    return unsupported
  } catch (error) {
    if (error instanceof UserError && PROSE.test(path) && !LIKE_RESULTS.test(text)) return undefined
    throw error
  }
}

async function readCustomFile(path: string, format: CustomFormat): Promise<ResultFile> {
  const { readCustom } = await import(/* webpackChunkName: 'readers' */ './custom/read-custom.js')
  const tests = readCustom(await readText(path), format)
  tests.forEach(normalizeTest)
  return { tests }
}

async function readDocuments(documents: Document[], path: string): Promise<ResultFile | undefined> {
  const files: ResultFile[] = []
  const warnings: string[] = []
  for (const doc of documents) {
    const report = doc.kind === 'json' && (await readSavedReport(doc.value, path))
    const format = !report && formatOf(doc)
    if (report) files.push(report)
    else if (format)
      files.push({
        tests: await format.read(doc, message => warnings.push(message)),
        format: format.name,
        warnings,
        neverRepeats: documents.length === 1 && neverRepeatsTests(doc),
      })
  }
  for (const { tests } of files) tests.forEach(normalizeTest)
  return files.length < 2 ? files[0] : { ...files[0], tests: files.flatMap(({ tests }) => tests) }
}

function asUnsupported(documents: Document[]): ResultFile | undefined {
  const unsupported = documents.map(unsupportedFormatOf).find(Boolean)
  return unsupported ? { tests: [], unsupported } : undefined
}

async function checkedSize(path: string): Promise<number> {
  const [{ size }] = await Promise.all([stat(path), access(path, constants.R_OK)]).catch(cannotOpen)
  if (size <= MAX_FILE_BYTES) return size
  throw new UserError(`is larger than the limit of ${MAX_FILE_MB} MB. Capture less output, or split the run.`)
}

async function readText(path: string): Promise<string> {
  return decodeText(await readFile(path).catch(cannotOpen))
}

function cannotOpen(error: unknown): never {
  throw new UserError(`cannot be opened (${messageOf(error).split(',')[0]}). Check its permissions.`)
}
