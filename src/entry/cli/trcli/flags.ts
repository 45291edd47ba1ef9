export const TRCLI_COMMANDS = ['parse_junit', 'parse_robot', 'add_run'] as const
export type TrcliCommand = (typeof TRCLI_COMMANDS)[number]

export interface Flag {
  /** The flag in Commander's syntax. */
  spec: string
  repeatable?: true
  /** Its key in the config file and in variables, if trcli does not derive that from the flag. */
  alias?: string
  /** Set if Railgate does not support the flag. The text says what to do instead. */
  unsupported?: string
}

const SET_BY_HAND = 'Remove the flag, and edit the run in TestRail.'

/** Stands for all of `add_run`'s flags that start with `--clear-`. */
export const CLEAR_FLAG: Flag = { spec: '--clear-…', unsupported: SET_BY_HAND }

/** The flag for a key of the config file. */
export function flagOf(key: string): string {
  return `--${key.replaceAll('_', '-')}`
}

export const GLOBAL_FLAGS: Flag[] = [
  { spec: '-h, --host <url>' },
  { spec: '--project <name>' },
  { spec: '--project-id <id>' },
  { spec: '-u, --username <email>' },
  { spec: '-p, --password <password>' },
  { spec: '-k, --key <key>' },
  { spec: '-c, --config <file>' },
  { spec: '-y, --yes' },
  { spec: '-n, --no' },
  { spec: '--proxy <url>' },
  { spec: '--proxy-user <user:password>' },
  { spec: '--noproxy <hosts>' },
  { spec: '--insecure' },
  // Accepted but ignored, because Railgate handles these automatically.
  { spec: '-b, --batch-size <n>' },
  { spec: '-t, --timeout <seconds>' },
  { spec: '-s, --silent' },
  { spec: '-v, --verbose' },
  { spec: '--verify' },
  { spec: '--parallel-pagination' },
]

const RUN_FLAGS: Flag[] = [
  { spec: '-f, --file <path>' },
  { spec: '--title <name>' },
  { spec: '--run-id <id>' },
  { spec: '--suite-id <id>' },
  { spec: '--milestone-id <id>' },
  { spec: '--run-description <text>' },
]

const PARSE_FLAGS: Flag[] = [
  ...RUN_FLAGS,
  { spec: '--case-matcher <auto|name|property>' },
  // Not a flag of trcli. A pipeline that lets the gates decide needs it.
  { spec: '--test-outcome <outcome|code>' },
  { spec: '--suite-name <name>' },
  { spec: '--plan-id <id>' },
  { spec: '--config-ids <ids>' },
  { spec: '--section-id <id>' },
  { spec: '--case-fields <name:value>', repeatable: true },
  { spec: '--result-fields <name:value>', repeatable: true },
  { spec: '--close-run' },
  { spec: '-a, --assign <emails>', alias: 'assign_failed_to' },
  { spec: '--test-run-ref <refs>' },
  { spec: '--allow-ms' },
  { spec: '--update-existing-cases [yes|no]' },
  { spec: '--update-strategy <append|replace>' },
  { spec: '--json-output' },
  {
    spec: '--special-parser <name>',
    unsupported: 'The format is detected from the content of each file. Remove the flag.',
  },
]

export const COMMAND_FLAGS: Record<TrcliCommand, Flag[]> = {
  parse_junit: PARSE_FLAGS,
  parse_robot: PARSE_FLAGS,
  add_run: [
    ...RUN_FLAGS,
    { spec: '--run-assigned-to-id <id>' },
    { spec: '--run-include-all' },
    { spec: '--run-case-ids <ids>' },
    { spec: '--run-refs <refs>' },
    { spec: '--run-refs-action <add|update|delete>' },
    { spec: '--auto-close-run' },
    { spec: '--run-start-date <date>', unsupported: SET_BY_HAND },
    { spec: '--run-end-date <date>', unsupported: SET_BY_HAND },
  ],
}
