import type { Document, Format } from '../format.js'
import { allure } from './allure.js'
import { ctrf } from './ctrf.js'
import { cucumberJson } from './cucumber-json.js'
import { cucumberMessages } from './cucumber-messages.js'
import { dart } from './dart.js'
import { go } from './go.js'
import { jest } from './jest.js'
import { junit, JUNIT_ROOTS } from './junit.js'
import { mocha } from './mocha.js'
import { mochawesome } from './mochawesome.js'
import { newman } from './newman.js'
import { nunit } from './nunit.js'
import { playwright } from './playwright.js'
import { robotJson } from './robot-json.js'
import { robot } from './robot.js'
import { rspec } from './rspec.js'
import { tap } from './tap.js'
import { testng } from './testng.js'
import { trx } from './trx.js'
import { xunit } from './xunit.js'

/** The first format that recognizes a document reads it. JUnit XML is last: it accepts any root with a testsuite. */
const FORMATS: readonly Format[] = [
  rspec,
  tap,
  cucumberJson,
  cucumberMessages,
  ctrf,
  dart,
  go,
  jest,
  mocha,
  mochawesome,
  playwright,
  allure,
  newman,
  robotJson,
  nunit,
  testng,
  trx,
  xunit,
  robot,
  junit,
]

export function formatOf(doc: Document): Format | undefined {
  if (doc.kind === 'xml' && JUNIT_ROOTS.includes(doc.root.name)) return junit
  return FORMATS.find(format => format.kind === doc.kind && format.recognizes(doc))
}

/** These have their own notation for a retry, or write only its last attempt. */
const NEVER_REPEAT: readonly Format[] = [jest, mocha, mochawesome, playwright, rspec, testng, dart, cucumberMessages]
const NEVER_REPEAT_IN_JUNIT = /^(?:jest|vitest|mocha) tests$/i

/** Whether tests of the same name in this document are certainly different tests. */
export function neverRepeatsTests(doc: Document): boolean {
  if (doc.kind === 'xml' && NEVER_REPEAT_IN_JUNIT.test(doc.root.attributes.name ?? '')) return true
  const format = formatOf(doc)
  return !!format && NEVER_REPEAT.includes(format)
}
