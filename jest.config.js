/** Every test that runs dist/ belongs in one of these folders. */
const END_TO_END = '**/__tests__/{end-to-end,compatibility}/**/*.test.ts'
/** Chromium is too slow for `npm run test:unit`. */
const BROWSER = '**/__tests__/**/browser.test.ts'

const project = (name, options) => ({
  displayName: name,
  // Names the cache, which is otherwise separate for each checkout.
  id: `railgate-${name}`,
  testPathIgnorePatterns: ['/fixtures/'],
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/reports/', '<rootDir>/examples/', '/fixtures/'],
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.tsx?$': '<rootDir>/scripts/jest-transform.js' },
  ...options,
})

export default {
  projects: [
    project('unit', { testMatch: ['**/__tests__/**/*.test.ts', `!${END_TO_END}`, `!${BROWSER}`] }),
    project('browser', { testMatch: [BROWSER, `!${END_TO_END}`] }),
    project('end-to-end', { testMatch: [END_TO_END], globalSetup: '<rootDir>/scripts/jest-fresh-dist.js' }),
  ],
  // Many tests wait for a server or a process, so no core is kept free.
  maxWorkers: '100%',
  // Each test file's modules stay in its worker, which grows slow with collecting them.
  workerIdleMemoryLimit: '500MB',
  testTimeout: 120_000,
  collectCoverageFrom: ['src/**/*.{ts,tsx}'],
  coverageProvider: 'v8',
  coverageDirectory: 'reports/coverage',
  coverageReporters: ['text-summary', 'html'],
}
