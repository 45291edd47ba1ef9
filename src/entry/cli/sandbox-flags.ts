import { type Command, InvalidArgumentError, Option } from 'commander'
import { FAULT_KINDS } from '../../sandbox/fault-kinds.js'
import type { Fault } from '../../sandbox/faults.js'
import type { SandboxOptions } from '../../sandbox/sandbox.js'

export interface SandboxFlags extends Pick<SandboxOptions, 'port' | 'textFormat' | 'basePath' | 'bulkCases'> {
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
    .option('--port <n>', 'The port; 0 takes any free one.', wholeNumber(0, 65_535), 0)
    .addOption(new Option('--text-format <format>', 'How it stores text.').choices(['markdown', 'html']))
    .option('--unpaged', 'Answer lists as servers before 6.7 do.')
    .option('--base-path <path>', 'Serve under a path, such as /testrail.')
    .option('--no-bulk-cases', 'Lack add_cases, as most servers do.')
    .option('--latency <ms>', 'Make each request take this much longer.', wholeNumber(0, 600_000))
    .option('--rate-limit <n>', 'Answer 429 past this many requests a minute.', wholeNumber(1, 1e6))
    .option('--max-request <bytes>', 'Answer 413 to a larger request.', wholeNumber(1, 1e9))
    .option(
      '--fault <kind:method[:times]>',
      `Spoil requests, as in 502-after:add_run or 'drop:*:always' (repeatable). Kinds: ${FAULT_KINDS.join(', ')}.`,
      (text, earlier: Fault[] = []) => [...earlier, toFault(text)],
    )
    .option('--fault-rate <share>', 'Spoil this share of all requests at random, such as 0.2.', toShare)
    .option('--seed <n>', 'Another seed gives other random faults (default: 1).', wholeNumber(0, 1e9))
}

export function sandboxOptions(flags: SandboxFlags): SandboxOptions {
  const { unpaged, latency, rateLimit, maxRequest, fault, faultRate, seed, ...sameName } = flags
  return {
    ...sameName,
    paging: !unpaged,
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
  if (!kind) throw new InvalidArgumentError(`The kinds are ${FAULT_KINDS.join(', ')}.`)
  return { kind, method, times: times === 'always' ? Infinity : Number(times) }
}

function toShare(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) <= 1) return Number(text)
  throw new InvalidArgumentError('Use a number from 0 to 1.')
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return text => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text)
    throw new InvalidArgumentError(`Use a number from ${least} to ${most}.`)
  }
}
