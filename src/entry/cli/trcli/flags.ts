export const TRCLI_COMMANDS = ['parse_junit', 'parse_robot', 'add_run'] as const
export type TrcliCommand = (typeof TRCLI_COMMANDS)[number]

export interface Flag {
  /** The flag in Commander's syntax. */
  spec: string
  repeatable?: true
  /** Set if Railgate does not support the flag. The text says what to do instead. */
  unsupported?: string
}

const NO_EQUIVALENT = 'Remove the flag.'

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
  // Accepted but ignored, because Railgate handles these automatically.
  { spec: '-b, --batch-size <n>' },
  { spec: '-t, --timeout <seconds>' },
  { spec: '-s, --silent' },
  { spec: '-v, --verbose' },
  { spec: '--verify' },
  { spec: '--parallel-pagination' },
  {
    spec: '--insecure',
    unsupported: "Set NODE_EXTRA_CA_CERTS to the certificate of the server's certificate authority.",
  },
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
  { spec: '-a, --assign <email>' },
  { spec: '--test-run-ref <refs>' },
  {
    spec: '--allow-ms',
    unsupported: `Times are sent in whole seconds, because some servers read 0.5s as 5s. ${NO_EQUIVALENT}`,
  },
  { spec: '--update-existing-cases [yes|no]', unsupported: 'Use "railgate cases sync" to update cases.' },
  { spec: '--update-strategy <strategy>', unsupported: 'Use "railgate cases sync" to update cases.' },
  {
    spec: '--special-parser <name>',
    unsupported: `The format is detected from the content of each file. ${NO_EQUIVALENT}`,
  },
  { spec: '--json-output', unsupported: 'Read railgate-report/report.json, or use "railgate report --json".' },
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
    { spec: '--auto-close-run', unsupported: 'Pass --close-run to the last parse command.' },
  ],
}
