import { expect, test } from '@jest/globals'
import { mergeSavedReports } from '../../src/read/artifacts/saved-reports.js'
import { sampleBuild } from '../support/sample-report.js'

const RELEASED = { event: undefined, step: undefined }

test.each([
  ['replaces the report of the same step', [{}, { attempt: 2 }], [1]],
  ['replaces a report of release 1.0', [RELEASED, { attempt: 2 }], [1]],
  ['keeps the report of another step', [{ step: '__run_2' }, { attempt: 2 }], [0, 1]],
  ['keeps the report of another configuration', [{ configuration: 'OS: Linux' }, { attempt: 2 }], [0, 1]],
  [
    'of one call of a reusable workflow keeps the reports of both calls',
    [{ instance: '1' }, { instance: '2' }, { instance: '3', attempt: 2 }],
    [0, 1, 2],
  ],
])('a later attempt %s', (_, builds, kept) => {
  const artifacts = builds.map((build, name) => ({
    name,
    tests: [],
    savedBy: sampleBuild({ event: 'push', step: '__run', attempt: 1, ...build }),
  }))
  expect(mergeSavedReports(artifacts, sampleBuild({ job: 'merge' })).map(({ name }) => name)).toEqual(kept)
})
