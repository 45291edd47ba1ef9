import { type Command, Option } from 'commander'
import { type Command as CommandDefinition, usesSetting } from '../../commands/registry.js'
import { inputName, type RawSettings, type Setting, SETTING_ENTRIES } from '../../job/settings.js'
import { didYouMean } from '../../lib/text/suggest.js'
import { list } from '../../lib/text/words.js'

/** An option holds no value, so commands can share it. Building each again would slow down every start. */
const shared = new Map<string, Option[]>()

/**
 * Adds a flag for each setting. Values stay strings, because `resolveSettings` validates them for every entry point.
 */
export function withSettings(command: Command, definition: CommandDefinition): Command {
  for (const [key, setting] of SETTING_ENTRIES) {
    if (setting.commands && !setting.commands.includes(definition.name)) continue
    const isRepeatable = setting.kind.shape === 'lines' || Boolean(setting.repeatableIn?.includes(definition.name))
    const isUnused = !usesSetting(definition, key)
    const id = `${key} ${isRepeatable} ${isUnused}`
    const options = shared.get(id) ?? optionsOf(inputName(key), setting, { isRepeatable, isUnused })
    shared.set(id, options)
    for (const option of options) command.addOption(option)
  }
  return command
}

function optionsOf(name: string, setting: Setting, use: { isRepeatable: boolean; isUnused: boolean }): Option[] {
  const { shape, placeholder } = setting.kind
  const value = shape === 'switch' ? `[${placeholder}]` : `<${shape === 'choice' ? 'mode' : placeholder}>`
  const option = new Option(`--${name} ${value}`, helpOf(setting, use.isRepeatable)).hideHelp(use.isUnused)
  if (shape === 'switch') return [option, new Option(`--no-${name}`).hideHelp()]
  return [use.isRepeatable ? option.argParser(addLine) : option]
}

/** Extracts the settings from the parsed flags, and adds `globs` to `files`. */
export function givenSettings(flags: Record<string, unknown>, globs: string[]): RawSettings {
  const given: RawSettings = {}
  const files = [...globs]
  for (const [key, { kind }] of SETTING_ENTRIES) {
    const value = flags[key] as string | boolean | undefined
    // In `--dry-run results.xml`, Commander parses the glob as the value of the switch.
    const valueIsGlob = kind.shape === 'switch' && typeof value === 'string' && /[./\\*]/.test(value)
    if (valueIsGlob) files.unshift(value)
    if (value !== undefined) given[key] = String(valueIsGlob || value)
  }
  return { ...given, files: [...files, given.files ?? []].flat().join('\n') }
}

function addLine(value: string, earlier: string | undefined): string {
  return earlier === undefined ? value : `${earlier}\n${value}`
}

/**
 * Warns when a flag that takes one value is repeated with another. The last value wins, because scripts override a
 * flag in that way. The values are not shown, because they may be secrets.
 */
export function warnOfRepeatedFlags(command: Command): void {
  const values = new Map<string, string>()
  const warned = new Set<string>()
  for (const option of command.options) {
    const key = option.attributeName()
    command.on(`option:${option.name()}`, () => {
      const value: unknown = command.getOptionValue(key)
      if (option.parseArg === addLine || Array.isArray(value)) return
      const earlier = values.get(key) ?? String(value)
      values.set(key, earlier)
      if (earlier === String(value) || warned.has(key)) return
      warned.add(key)
      const flag = option.negate ? option.name().replace(/^no-/, '') : option.name()
      process.stderr.write(`warning: --${flag} is repeated with different values. Only the last value is used.\n`)
    })
  }
  command.commands.forEach(warnOfRepeatedFlags)
}

function helpOf(
  { description, env, otherwise, default: fallback = otherwise }: Setting,
  isRepeatable: boolean,
): string {
  const notes = [
    isRepeatable && 'repeatable',
    env && `env: ${env.join(', ')}`,
    fallback && `default: ${fallback}`,
  ].filter(Boolean)
  const text = description.replace(/, one (glob )?per line/, '')
  return (notes.length ? `${text} (${notes.join('; ')})` : text).replaceAll('`', '')
}

/** Commander's error message quotes all of an unknown `--flag=value`, and the value may be a secret. */
export function withoutFlagValues(error: string): string {
  return error.replace(/('--[\w-]+)=.*'/s, "$1'")
}

/**
 * Rewrites Commander's error for an unknown flag. Its own suggestion treats `=value` as part of the name, and ignores
 * hidden flags and the flags of other commands.
 */
export function explainUnknownFlag(error: string, command: Command): string {
  const typed = /^error: unknown option '(--[\w-]+)/.exec(error)?.[1]
  if (!typed) return withoutFlagValues(error)
  const owners = commandsWithFlag(typed, command).map(quotedName)
  if (owners.length) return `error: "${typed}" is a flag of ${list(owners)}, not of ${quotedName(command)}.\n`
  const flags = command.options.flatMap(({ long }) => long?.slice(2) ?? [])
  const nearest = didYouMean(typed.slice(2), [...flags, 'help']).replace('"', '"--')
  return `error: unknown flag "${typed}".${nearest || ' Use --help to list the flags.'}\n`
}

/** The commands whose help lists the flag. Commands that accept it without using it do not count. */
function commandsWithFlag(flag: string, command: Command): Command[] {
  if (command.parent) return commandsWithFlag(flag, command.parent)
  const names = [flag, flag.replace(/^--no-/, '--')]
  return command.commands
    .flatMap(child => [child, ...child.commands])
    .filter(({ options }) => options.some(({ long = '', hidden }) => !hidden && names.includes(long)))
}

function quotedName(command: Command): string {
  const group = command.parent?.parent ? `${command.parent.name()} ` : ''
  return `"${group}${command.name()}"`
}
