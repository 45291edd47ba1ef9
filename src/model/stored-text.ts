// English text that Railgate writes and reads again, often in a later release. It is a stored format: never reword it.
// docs/architecture.md lists it under "What is stored".

/** Ends the description of a run or plan that Railgate created. */
export const SIGNATURE = 'Recorded by Railgate'
/** The signature of a run or plan that `start` or a shard created. */
export const SHARED_SIGNATURE = `${SIGNATURE} for several jobs`
/** The signature of a run whose cases `start` chose. */
export const CHOSEN_SIGNATURE = `${SHARED_SIGNATURE}, on chosen cases`

/** In a section's description, followed by a source of `cases sync`. */
export const SECTION_SOURCE = 'Railgate keeps this section in step with: '

/** In a result's comment, after the number of tests that share the case. */
export const SHARED_CASE_HEADING = 'tests cover this case:'

/** The words of the last line of a result's comment. A test's status can be one of them too. */
export const FOOTER = {
  start: 'Railgate',
  separator: '·',
  duration: 'ms',
  environment: 'in',
  shard: 'shard',
  attempt: 'attempt',
  flaky: 'flaky',
  quarantined: 'quarantined',
  known: 'known',
} as const

/** In an export, numbers sibling sections that have the same name: `Payment (namesake 2)`. */
export const DUPLICATE_SECTION = 'namesake'

/** Starts a comment that holds a part of a build record, where TestRail rejects attachments. */
export const RECORD_COMMENT = 'Railgate could not attach its build record, so it is stored here:'

/** Starts the name of the run that `doctor --write` creates. */
export const SCRATCH_RUN = 'Railgate doctor scratch run'
