import { truncateEnd, truncateMiddle } from '../lib/text/cut.js'
import { firstLine } from '../lib/text/words.js'
import { failByVerdicts } from '../model/case-verdicts.js'
import type { Outcome, Property, Test } from '../model/test.js'
import { applyConventions } from './conventions.js'
import { plainBlock, plainValue } from './plain-text.js'

export const MAX_OUTPUT = 20_000
export const MAX_DETAILS = 200_000
const MAX_DERIVED_MESSAGE = 1000

/** Lines that come before a failure's cause: Go's progress, Playwright's and Jest's titles, PHPUnit's test name. */
const HEADING = /^(?:=== [A-Z]+ |--- FAIL|● |\[[^\]]*\] › |\S+:\d+:\d+ › |[\w\\]+::\w+(?: with data set |$))/

/** Applies the cleanup that all formats share, in place. */
export function normalizeTest(test: Test): void {
  test.classname = plainValue(test.classname)
  test.name = plainValue(test.name) || test.classname || 'Unnamed test'
  test.suite = test.suite.map(plainValue)
  test.title &&= plainValue(test.title)
  test.groups &&= test.groups.map(plainValue).filter(Boolean)
  if (test.tags.length) test.tags = test.tags.map(plainValue)
  if (test.properties.length) test.properties = test.properties.map(plainProperty)
  test.file &&= plainValue(test.file)
  test.description &&= plainBlock(test.description)
  test.output &&= plainBlock(test.output)
  for (const step of test.steps) {
    step.name = plainValue(step.name)
    step.message &&= plainBlock(step.message)
  }
  normalizeOutcome(test)
  test.attempts.forEach(normalizeOutcome)

  applyConventions(test)
  failByVerdicts(test)
  // Truncate last, because an attachment marker can be anywhere in the output.
  test.output &&= truncateMiddle(test.output, MAX_OUTPUT)
}

function plainProperty({ name, value }: Property): Property {
  return { name: plainValue(name), value: plainValue(value) }
}

function normalizeOutcome(outcome: Outcome): void {
  outcome.details &&= truncateMiddle(plainBlock(outcome.details), MAX_DETAILS)
  outcome.message &&= truncateMiddle(plainBlock(outcome.message), MAX_DETAILS)
  if (outcome.details) outcome.message ||= truncateEnd(causeIn(outcome.details), MAX_DERIVED_MESSAGE)
}

function causeIn(details: string): string {
  const lines = details.split('\n', 20).map(line => line.trim())
  return lines.find(line => line && !HEADING.test(line)) ?? firstLine(details)
}
