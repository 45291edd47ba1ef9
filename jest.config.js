export default {
  // Names the cache, which is otherwise separate for each checkout.
  id: 'railgate',
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  testPathIgnorePatterns: ['/fixtures/'],
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/reports/', '<rootDir>/examples/', '/fixtures/'],
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.tsx?$': '<rootDir>/scripts/jest-transform.js' },
  // Many tests wait for a server or a process, so no core is kept free.
  maxWorkers: '100%',
  // Each test file's modules stay in its worker, which grows slow with collecting them.
  workerIdleMemoryLimit: '500MB',
  testTimeout: 120_000,
}
