import { type Command, InvalidArgumentError, Option } from 'commander'
import { FAULT_KINDS } from '../../sandbox/fault-kinds.js'
import type { Fault } from '../../sandbox/faults.js'
import { DATE_ORDERS, ROLES, TEXT_FORMATS } from '../../sandbox/options.js'
import { PROFILES } from '../../sandbox/profiles.js'
import type { SandboxOptions } from '../../sandbox/sandbox.js'

export interface SandboxFlags extends Pick<
  SandboxOptions,
  | 'port'
  | 'profile'
  | 'role'
  | 'dateOrder'
  | 'editableResults'
  | 'textFormat'
  | 'basePath'
  | 'bulkCases'
  | 'attachmentIds'
  | 'attachmentRedirect'
> {
  deny?: string[]
  unpaged?: boolean
  latency?: number
  rateLimit?: number
  maxRequest?: number
  fault?: Fault[]
  faultRate?: number
  seed?: number
}

export function withSandboxFlags(command: Command): Command {
  return command
    .option('--port <n>', 'The port to listen on. Use 0 for any free port.', integerBetween(0, 65_535), 0)
    .addOption(new Option('--text-format <format>', 'The format in which text is stored.').choices(TEXT_FORMATS))
    .addOption(
      new Option('--profile <name>', 'Serve a new instance, or one that has been customised for years.').choices(
        PROFILES,
      ),
    )
    .addOption(new Option('--role <role>', 'The role of the API user.').choices(ROLES))
    .addOption(new Option('--date-order <order>', 'The order of day and month in date fields.').choices(DATE_ORDERS))
    .option('--no-editable-results', 'Reject attachments to results, as a site setting can.')
    .option('--unpaged', 'Return lists without pagination, like TestRail before 6.7.')
    .option('--base-path <path>', 'Serve under a path, such as /testrail.')
    .option('--no-bulk-cases', 'Disable add_cases, which most servers do not have.')
    .addOption(new Option('--attachment-ids <type>', 'The type of attachment ids.').choices(['number', 'uuid']))
    .option('--attachment-redirect', 'Redirect attachment downloads to storage on a second port.')
    .option(
      '--deny <method>',
      'Return 403 for a method or a prefix, such as add_attachment (repeatable).',
      (text, earlier: string[] = []) => [...earlier, text.toLowerCase()],
    )
    .option('--latency <ms>', 'Delay each response by this many milliseconds.', integerBetween(0, 600_000))
    .option('--rate-limit <n>', 'Return 429 after this many requests per minute.', integerBetween(1, 1e6))
    .option('--max-request <bytes>', 'Return 413 for requests larger than this.', integerBetween(1, 1e9))
    .option(
      '--fault <kind:method[:times]>',
      `Make requests fail, for example 502-after:add_run or 'drop:*:always' (repeatable). Kinds: ${FAULT_KINDS.join(', ')}.`,
      (text, earlier: Fault[] = []) => [...earlier, toFault(text)],
    )
    .option('--fault-rate <share>', 'Make this fraction of all requests fail at random, such as 0.2.', toFraction)
    .option('--seed <n>', 'The seed for the random faults (default: 1).', integerBetween(0, 1e9))
}

export function sandboxOptions(flags: SandboxFlags): SandboxOptions {
  const { deny, unpaged, latency, rateLimit, maxRequest, fault, faultRate, seed, ...sameName } = flags
  return {
    ...sameName,
    paging: !unpaged,
    denied: deny,
    latencyMs: latency,
    rateLimit: rateLimit ? { requests: rateLimit, windowMs: 60_000 } : undefined,
    maxRequestBytes: maxRequest,
    faults: fault,
    randomFaults: faultRate ? { rate: faultRate, seed } : undefined,
  }
}

function toFault(text: string): Fault {
  const [, name, method, times = '1'] = /^([^:]+):([^:]+)(?::(always|[1-9]\d*))?$/.exec(text.toLowerCase()) ?? []
  if (!method) throw new InvalidArgumentError('Use KIND:METHOD, KIND:METHOD:3 or KIND:METHOD:always.')
  const kind = FAULT_KINDS.find(known => known === name)
  if (!kind) throw new InvalidArgumentError(`Valid kinds are ${FAULT_KINDS.join(', ')}.`)
  return { kind, method, times: times === 'always' ? Infinity : Number(times) }
}

function toFraction(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) <= 1) return Number(text)
  throw new InvalidArgumentError('Use a number from 0 to 1.')
}

function integerBetween(min: number, max: number): (text: string) => number {
  return text => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text)
    throw new InvalidArgumentError(`Use a number from ${min} to ${max}.`)
  }
}
