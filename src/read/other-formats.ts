import type { Format } from './format.js'
import { ctrf } from './formats/ctrf.js'
import { cucumberJson } from './formats/cucumber-json.js'
import { cucumberMessages } from './formats/cucumber-messages.js'
import { dart } from './formats/dart.js'
import { go } from './formats/go.js'
import { jest } from './formats/jest.js'
import { mocha } from './formats/mocha.js'
import { mochawesome } from './formats/mochawesome.js'
import { playwright } from './formats/playwright.js'
import { rspec } from './formats/rspec.js'
import { tap } from './formats/tap.js'

/** JSON, streams of JSON events, and TAP. */
export const FORMATS: readonly Format[] = [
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
]
