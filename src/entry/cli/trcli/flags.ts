export const TRCLI_COMMANDS = ['parse_junit', 'parse_robot', 'add_run'] as const
export type TrcliCommand = (typeof TRCLI_COMMANDS)[number]

export interface Flag {
  /** As commander declares it. */
  spec: string
  repeatable?: true
  /** Railgate does not carry it; this says what to do instead. */
  refused?: string
}

const NO_EQUIVALENT = 'Take it out.'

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
  // These only tune what Railgate does by itself.
  { spec: '-b, --batch-size <n>' },
  { spec: '-t, --timeout <seconds>' },
  { spec: '-s, --silent' },
  { spec: '-v, --verbose' },
  { spec: '--verify' },
  { spec: '--parallel-pagination' },
  { spec: '--insecure', refused: "Name the server's certificate authority in NODE_EXTRA_CA_CERTS." },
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
  { spec: '--suite-name <name>' },
  { spec: '--plan-id <id>' },
  { spec: '--config-ids <ids>' },
  { spec: '--section-id <id>' },
  { spec: '--case-fields <name:value>', repeatable: true },
  { spec: '--result-fields <name:value>', repeatable: true },
  { spec: '--close-run' },
  { spec: '-a, --assign <email>' },
  { spec: '--test-run-ref <refs>' },
  { spec: '--allow-ms', refused: 'Times are sent in whole seconds, as some servers read 0.5s as 5s. Take it out.' },
  { spec: '--update-existing-cases [yes|no]', refused: '"railgate cases sync" updates cases.' },
  { spec: '--update-strategy <strategy>', refused: '"railgate cases sync" updates cases.' },
  { spec: '--special-parser <name>', refused: `Formats are told by their content. ${NO_EQUIVALENT}` },
  { spec: '--json-output', refused: 'Read railgate-report/report.json, or use "railgate report --json".' },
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
    { spec: '--auto-close-run', refused: 'Give --close-run to the last parse command.' },
  ],
}
