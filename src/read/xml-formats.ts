import type { Format } from './format.js'
import { junit } from './formats/junit.js'
import { nunit } from './formats/nunit.js'
import { robot } from './formats/robot.js'
import { testng } from './formats/testng.js'
import { trx } from './formats/trx.js'
import { xunit } from './formats/xunit.js'

/** JUnit XML takes any root that holds a testsuite, so it comes last. */
export const FORMATS: readonly Format[] = [nunit, testng, trx, xunit, robot, junit]
