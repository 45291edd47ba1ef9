/** The rules files that a team can have, for the instance's four priorities. The model reads the same objects. */
export function rulesFiles([critical, high, medium]) {
  return {
    'no gates': {},
    'by priority': {
      gates: [{ priority: critical, maxFailures: 0 }, { priority: high, maxFailures: 1 }, { minPassRate: 80 }],
    },
    'nothing missing': {
      rules: { defaults: { customFields: { priority: medium } } },
      gates: [{ priority: critical, maxFailures: 0, maxMissing: 0 }],
    },
    'enough tests': {
      gates: [
        { priority: high, maxFailures: 0 },
        { priority: critical, minTests: 2 },
      ],
    },
    'main only': { gates: [{ branch: 'main', maxFailures: 0 }] },
    'no new failures': { gates: [{ maxNewFailures: 0 }], safeguards: { 'missing-tests': 'fail' } },
    warnings: {
      gates: [
        { priority: critical, minPassRate: 100, maxSkipped: 0 },
        { level: 'warn', maxFailures: 1 },
      ],
    },
  }
}
