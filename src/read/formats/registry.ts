import type { Document, Format } from '../format.js'
import { ctrf } from './ctrf.js'
import { cucumberJson } from './cucumber-json.js'
import { cucumberMessages } from './cucumber-messages.js'
import { dart } from './dart.js'
import { go } from './go.js'
import { jest } from './jest.js'
import { junit, JUNIT_ROOTS } from './junit.js'
import { mocha } from './mocha.js'
import { mochawesome } from './mochawesome.js'
import { nunit } from './nunit.js'
import { playwright } from './playwright.js'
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
