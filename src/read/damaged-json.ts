import { messageOf } from '../lib/errors.js'
import { malformed, parseJsonValues } from './json-values.js'

/** Keys that, together, occur only in one result format. */
const FORMAT_KEYS = [
  ['numTotalTests', 'testResults'], // Jest and Vitest
  ['suites', 'specs', 'expectedStatus'], // Playwright
  ['stats', 'passes', 'failures'], // Mocha and Mochawesome
  ['results', 'tool', 'summary', 'tests'], // CTRF
  ['keyword', 'elements', 'steps'], // Cucumber
  ['examples', 'summary_line'], // RSpec
  ['uuid', 'historyId'], // Allure
  ['uuid', 'befores'],
  ['uuid', 'afters'],
  ['collection', 'run', 'executions'], // Newman
  ['tests', 'elapsed_time'], // Robot Framework
  ['verdict', 'totals', 'tests'], // Railgate
].map(keys => keys.map(key => new RegExp(String.raw`\b${key}["'”]?\s*:`)))

/**
 * If a file's start is damaged, its outer object looks like log output, and only the objects inside it are found. Throws
 * a UserError, whose message follows the file name, if that is why no reader recognized the text.
 */
export function checkNotDamaged(text: string): void {
  if (!FORMAT_KEYS.some(keys => keys.every(key => key.test(text)))) return
  if (!/[{}[\]]|"\s*:/.test(parseJsonValues(text).log)) return
  try {
    JSON.parse(text)
  } catch (error) {
    throw malformed(text, 0, messageOf(error))
  }
}
