/** A profile is all that the simulation knows about a TestRail instance. */
export const STANDARD = {
  name: 'standard',
  /** The options of `startSandbox`. */
  sandbox: {},
  /** The names of four priorities, highest first. */
  priorities: ['Critical', 'High', 'Medium', 'Low'],
  /** The status that each outcome must get. */
  statusIds: { passed: 1, failed: 5, skipped: 4 },
}

const CUSTOMISED = {
  ...STANDARD,
  name: 'customised',
  sandbox: { profile: 'customised' },
  priorities: ['P0 - Blocker', 'P1 - Major', 'P2 - Normal', 'P3 - Minor'],
}

export const PROFILES = [STANDARD, CUSTOMISED]
