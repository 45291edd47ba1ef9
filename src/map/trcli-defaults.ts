import type { TrcliOptions } from '../job/trcli-options.js'
import type { Mapping } from '../model/mapping.js'
import { isFailure, type Test } from '../model/test.js'
import { mergeFields } from './fields.js'
import type { Layer } from './layers.js'

/** The layers that a test's mapping was made from. */
interface Layers {
  /** Everything that the rules and the result file set. */
  resolved: Layer
  /** What `always` and the conditions set. */
  above?: Layer
}

/** Returns a function that gives the values which trcli sets differently. It must be called in the order of the tests. */
export function trcliDefaults({ matcher, assignees = [], dottedSections }: TrcliOptions) {
  let failures = 0
  return (test: Test, { resolved, above }: Layers): Partial<Mapping> => {
    const values: Partial<Mapping> = {}
    if (dottedSections && !resolved.section && test.suite.length) values.section = [test.suite.join('.')]
    // Only the name matcher takes ids from a name, so the others leave the name whole.
    if (matcher && matcher !== 'name' && !resolved.name) values.title = test.name
    if (assignees.length && isFailure(test) && !above?.assignee)
      values.assignee = assignees[failures++ % assignees.length]
    const rating = test.properties.find(({ name }) => name === 'quality_rating')?.value
    if (rating) values.resultFields = mergeFields(resolved.resultFields, { quality_rating: rating })
    return values
  }
}
