import { Command, Option } from 'commander'
import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { parseAllDocuments } from 'yaml'
import type { Runtime } from '../../../job/runtime.js'
import { messageOf, UserError } from '../../../lib/errors.js'
import { fields, type Fields, text } from '../../../lib/json.js'
import { decodeText } from '../../../lib/text/decode.js'
import { didYouMean } from '../../../lib/text/suggest.js'
import { warnOfRepeatedFlags, withoutFlagValues } from '../flags.js'
import { CLEAR_FLAG, COMMAND_FLAGS, type Flag, flagOf, GLOBAL_FLAGS, type TrcliCommand } from './flags.js'

/** The keys of the config file that no flag has. */
const OTHER_KEYS = ['auto_creation_response', 'case_result_statuses']

/**
 * Returns every option under the key that trcli's config file uses. The command line overrides that file, and the file
 * overrides the TR_CLI_* variables.
 */
export async function readOptions(
  command: TrcliCommand,
  args: string[],
  { cwd, env }: Pick<Runtime, 'cwd' | 'env'>,
): Promise<{ options: Fields; warnings: string[] }> {
  const flags = [...GLOBAL_FLAGS, ...COMMAND_FLAGS[command]]
  if (command === 'add_run') refuseClearing(args.map(arg => /^--(clear-[\w-]+)/.exec(arg)?.[1] ?? ''))
  const typed = parseCommandLine(command, args, flags)
  const fromEnv = (flag: Flag) => {
    const prefix = GLOBAL_FLAGS.includes(flag) ? '' : `${command}_`
    const value = keysOf(flag)
      .map(key => env[`TR_CLI_${prefix}${key}`.toUpperCase()])
      .find(Boolean)
    return flag.repeatable ? value?.split(/\s+/) : value
  }
  const configPath = typed.get('config') ?? env.TR_CLI_CONFIG
  const config = typeof configPath === 'string' && configPath ? await readConfig(configPath, cwd) : {}

  if (command === 'add_run') {
    const set = Object.entries({ ...env, ...config }).filter(([, value]) => isOn(value))
    refuseClearing(set.map(([key]) => /^(?:TR_CLI_ADD_RUN_(?=CLEAR)|(?=clear))(\w+)$/.exec(key)?.[1] ?? ''))
  }

  const options: Record<string, unknown> = { auto_creation_response: env.TR_CLI_AUTO_CREATION_RESPONSE, ...config }
  for (const flag of flags) {
    const key = keyOf(flag)
    const value = typed.get(key) ?? config[flag.alias ?? key] ?? config[key] ?? fromEnv(flag)
    options[key] = flag.spec.includes('<') || value === undefined ? value : toSwitch(key, value)
    const isDefault = key === 'special_parser' && /^junit$/i.test(text(value))
    if (flag.unsupported && options[key] && !isDefault) throw refusal(key, flag)
  }
  const known = [...OTHER_KEYS, ...[GLOBAL_FLAGS, ...Object.values(COMMAND_FLAGS)].flat().flatMap(keysOf)]
  const warnings = Object.keys(config)
    .filter(key => !known.includes(key) && !key.startsWith('clear_'))
    .map(key => `${text(configPath)}: the key "${key}" has no effect.${didYouMean(key, known) || ' Remove it.'}`)
  return { options, warnings }
}

function refusal(key: string, { unsupported }: Flag): UserError {
  return new UserError(`${flagOf(key)}: Railgate does not support this trcli flag. ${unsupported}`)
}

function refuseClearing(names: string[]): void {
  const name = names.find(Boolean)
  if (name) throw refusal(name.toLowerCase(), CLEAR_FLAG)
}

function toSwitch(key: string, value: unknown): boolean {
  if (isOn(value) || /^(false|no?|off|0|f|)$/i.test(text(value))) return isOn(value)
  throw new UserError(`${flagOf(key)}: "${text(value)}" is not valid. Use yes or no.`)
}

function keysOf(flag: Flag): string[] {
  return flag.alias ? [flag.alias, keyOf(flag)] : [keyOf(flag)]
}

function keyOf({ spec }: Flag): string {
  return /--([\w-]+)/.exec(spec)?.[1]?.replaceAll('-', '_') ?? ''
}

function isOn(value: unknown): boolean {
  return /^(true|yes|on|1|y|t)$/i.test(text(value))
}

function parseCommandLine(command: TrcliCommand, args: string[], flags: Flag[]): Map<string, unknown> {
  const program = new Command(`railgate ${command}`).helpOption('--help').exitOverride()
  const options = flags.map(flag => {
    const option = new Option(flag.spec).hideHelp(Boolean(flag.unsupported))
    if (flag.repeatable) option.argParser((value: string, earlier: string[] = []) => [...earlier, value])
    program.addOption(option)
    return [keyOf(flag), option.attributeName()] as const
  })
  program.configureOutput({ outputError: (text, write) => write(withoutFlagValues(text)) })
  warnOfRepeatedFlags(program)
  program.parse(args.toSpliced(args.indexOf(command), 1), { from: 'user' })
  return new Map(options.map(([key, name]) => [key, program.getOptionValue(name)]))
}

async function readConfig(path: string, cwd: string): Promise<Record<string, unknown>> {
  try {
    // `add_run -f` appends to the file, so a key may appear twice. The last value wins.
    const documents = parseAllDocuments(decodeText(await readFile(resolve(cwd, path))), {
      uniqueKeys: false,
      prettyErrors: false,
    })
    const [error] = documents.flatMap(({ errors }) => errors)
    if (error) throw error
    return Object.fromEntries(documents.flatMap(document => Object.entries(fields(document.toJS()))))
  } catch (error) {
    throw new UserError(
      `${path}: cannot read this trcli config file (${messageOf(error)}). Fix the file, or check the path after -c.`,
    )
  }
}
