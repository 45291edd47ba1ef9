/** A profile is all that the simulation knows about a TestRail instance. */
export const STANDARD = {
  name: 'standard',
  /** The options of `startSandbox`. */
  sandbox: {},
  projectId: 1,
  suiteId: 1,
  /** The names of four priorities, highest first. */
  priorities: ['Critical', 'High', 'Medium', 'Low'],
  /** The status that each outcome must get. */
  statusIds: { passed: 1, failed: 5, skipped: 4 },
  /** What people fill in when they add a case or a result. */
  caseFields: {},
  resultFields: {},
  /** Added to every command's settings, and to every rules file. */
  settings: {},
  rules: {},
}

export const PROFILES = [STANDARD]
