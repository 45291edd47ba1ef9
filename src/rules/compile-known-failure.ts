import { checkAt, UserError } from '../lib/errors.js'
import { nameKey } from '../lib/text/words.js'
import type { KnownEntry } from '../model/rules.js'
import type { Document } from './document.js'
import { parseCondition } from './parse-condition.js'
import type { WrittenKnownFailure } from './schema.js'

/** `at` returns locations within the entry. */
export async function compileKnownFailure(written: WrittenKnownFailure, at: Document['at']): Promise<KnownEntry> {
  const { test, errors = [], status, defects, until } = written
  if (!test && !errors.length) {
    throw new UserError(`${at([])}: this known failure would match every failure. Add "test", "errors" or both.`)
  }
  if (status?.toLowerCase() === 'none') {
    throw new UserError(
      `${at(['status'])}: a known failure is always recorded. Use a TestRail status, or remove "status".`,
    )
  }
  return {
    at: at([]),
    test: test
      ? await checkAt(
          () => at(['test']),
          () => parseCondition(test),
        )
      : undefined,
    errors: errors.map(nameKey),
    status: status ? { name: status, at: at(['status']) } : undefined,
    defects: defects?.join(', '),
    until,
  }
}
