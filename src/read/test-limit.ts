// Refuses a job with too many tests before its files are parsed, which would take minutes and gigabytes.
import { stat } from 'node:fs/promises'
import { readPieces } from '../lib/files/read-pieces.js'
import { decodePieces } from '../lib/text/decode.js'
import { groupDigits } from '../lib/text/words.js'
import type { CustomFormat } from '../model/custom-format.js'
import type { Problem } from '../model/problem.js'
import { firstSyntax } from './documents.js'
import { isMedia, MAX_FILE_BYTES } from './read-file.js'

export const MAX_TESTS = 500_000

/** Less than this is quick to parse, so only the tests that were read are counted. */
const SCAN_FROM_BYTES = 4 * 2 ** 20

/** What the formats write once for each test. In JSON, a test's output cannot match, because its quotes are escaped. */
const MARKS = {
  xml: /<(?:testcase|test-case|test|UnitTestResult|test-method(?![^<>]*is-config="true")(?=[^<>]*>))[\s/>]/g,
  json: /"(?:(?:ancestorTitles|full_description|expectedStatus|pickle)"\s*:|isHook"\s*:\s*false|type"\s*:\s*"(?:scenario|testStart)"|Action"\s*:\s*"run")/g,
  tap: /^ *(?:not )?ok\b/gm,
}
/** Mocha lists each test twice. */
const MOCHA_MARK = /"currentRetry"\s*:/g
/** CTRF has no key of its own, so its start must identify it. */
const CTRF = { start: /"reportFormat"\s*:|"results"\s*:\s*\{\s*"(?:tool|summary|tests)"/, mark: /"duration"\s*:/g }

/** Counts the tests in the next piece of a file. */
type Counter = (piece: string) => number

export function tooManyTests(where: string): Problem {
  const message =
    `There are more than ${groupDigits(MAX_TESTS)} tests in ${where}, which is the limit for one job. None of them were recorded or judged. ` +
    'Check that `files` matches only the results of this build, or split the tests over several jobs.'
  return { level: 'error', kind: 'results', message }
}

/** Scans the files without parsing them. It can miss tests, so also count those that are read. */
export async function exceedsTestLimit(paths: string[], formats: CustomFormat[]): Promise<boolean> {
  // Allure writes a file for each test.
  if (paths.filter(path => path.endsWith('-result.json')).length > MAX_TESTS) return true
  const files: { path: string; size: number; custom?: CustomFormat }[] = []
  for (const path of paths) {
    const custom = formats.find(format => format.matchesPath(path))
    const stats = custom || !isMedia(path) ? await stat(path).catch(() => undefined) : undefined
    if (stats?.isFile() && stats.size <= MAX_FILE_BYTES) files.push({ path, size: stats.size, custom })
  }
  if (files.reduce((sum, { size }) => sum + size, 0) < SCAN_FROM_BYTES) return false

  let tests = 0
  for (const { path, custom } of files) {
    let counter = custom && customCounter(custom)
    try {
      for (const piece of decodePieces(() => readPieces(path))()) {
        tests += (counter ??= counterFor(piece))?.(piece) ?? 0
        if (tests > MAX_TESTS) return true
      }
    } catch {
      // Reading the file reports why it cannot be opened.
    }
  }
  return false
}

function countOf(mark: RegExp, text: string): number {
  return text.match(mark)?.length ?? 0
}

function counterFor(start: string): Counter | undefined {
  const syntax = firstSyntax(start)
  if (syntax !== 'json') return syntax && (piece => countOf(MARKS[syntax], piece))
  if (CTRF.start.test(start)) return piece => countOf(CTRF.mark, piece)
  return piece => countOf(MARKS.json, piece) + countOf(MOCHA_MARK, piece) / 2
}

function customCounter({ element, skip }: CustomFormat): Counter {
  // Only parsing can tell how many entries are left.
  if (skip.length) return () => 0
  if (element) return piece => piece.split(`<${element} `).length + piece.split(`<${element}>`).length - 2
  // A line break in quotes starts no row.
  let isQuoted = false
  return piece => {
    let rows = 0
    for (const [mark] of piece.matchAll(/"|\n(?=[^\n])/g)) {
      if (mark === '"') isQuoted = !isQuoted
      else if (!isQuoted) rows++
    }
    return rows
  }
}
