import { Command, Option } from 'commander'
import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { parseAllDocuments } from 'yaml'
import type { Runtime } from '../../../job/runtime.js'
import { messageOf, UserError } from '../../../lib/errors.js'
import { fields, type Fields } from '../../../lib/json.js'
import { decodeText } from '../../../lib/text/decode.js'
import { withoutFlagValues } from '../flags.js'
import { COMMAND_FLAGS, type Flag, GLOBAL_FLAGS, type TrcliCommand } from './flags.js'

/**
 * Returns every option under the key that trcli's config file uses. The command line overrides that file, and the file
 * overrides the TR_CLI_* variables.
 */
export async function readOptions(
  command: TrcliCommand,
  args: string[],
  { cwd, env }: Pick<Runtime, 'cwd' | 'env'>,
): Promise<Fields> {
  const flags = [...GLOBAL_FLAGS, ...COMMAND_FLAGS[command]]
  const typed = parseCommandLine(command, args, flags)
  const fromEnv = (flag: Flag) => {
    const prefix = GLOBAL_FLAGS.includes(flag) ? '' : `${command}_`
    const value = env[`TR_CLI_${prefix}${keyOf(flag)}`.toUpperCase()] || undefined
    return flag.repeatable ? value?.split(/\s+/) : value
  }
  const configPath = typed.get('config') ?? env.TR_CLI_CONFIG
  const config = typeof configPath === 'string' && configPath ? await readConfig(configPath, cwd) : {}

  const options = { ...config }
  for (const flag of flags) {
    const key = keyOf(flag)
    const value = typed.get(key) ?? config[key] ?? fromEnv(flag)
    options[key] = flag.spec.includes('<') || value === undefined ? value : isOn(value)
    const isDefault = key === 'special_parser' && value === 'junit'
    if (flag.unsupported && options[key] && !isDefault) {
      throw new UserError(
        `--${key.replaceAll('_', '-')}: Railgate does not support this trcli flag. ${flag.unsupported}`,
      )
    }
  }
  return options
}

function keyOf({ spec }: Flag): string {
  return /--([\w-]+)/.exec(spec)?.[1]?.replaceAll('-', '_') ?? ''
}

function isOn(value: unknown): boolean {
  return value === true || (typeof value === 'string' && /^(true|yes|on|1)$/i.test(value))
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
