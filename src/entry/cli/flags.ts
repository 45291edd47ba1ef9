import { type Command, Option } from 'commander'
import type { Command as Known } from '../../commands/registry.js'
import { inputName, type RawSettings, type Setting, SETTING_ENTRIES } from '../../job/settings.js'
import { didYouMean } from '../../lib/text/suggest.js'

/** Gives a command a flag for each setting. Values stay text: one place checks them for both doors. */
export function withSettings(command: Command, { name: commandName, shares }: Known): Command {
  for (const [key, setting] of SETTING_ENTRIES) {
    if (setting.commands && !setting.commands.includes(commandName)) continue
    const name = inputName(key)
    const isUnused = !setting.commands && shares !== undefined && !shares.includes(key)
    const { shape, placeholder } = setting.kind
    if (shape === 'switch') {
      command.addOption(new Option(`--${name} [${placeholder}]`, helpOf(setting)).hideHelp(isUnused))
      command.addOption(new Option(`--no-${name}`).hideHelp())
    } else {
      const option = new Option(`--${name} <${shape === 'choice' ? 'mode' : placeholder}>`, helpOf(setting)).hideHelp(
        isUnused,
      )
      command.addOption(shape === 'lines' ? option.argParser(addLine) : option)
    }
  }
  return command
}

/** The settings among parsed flags; `globs` join `files`. */
export function givenSettings(flags: Record<string, unknown>, globs: string[]): RawSettings {
  const given: RawSettings = {}
  const files = [...globs]
  for (const [key, { kind }] of SETTING_ENTRIES) {
    const value = flags[key] as string | boolean | undefined
    // In `--dry-run results.xml`, the switch has taken the glob for its value.
    const tookGlob = kind.shape === 'switch' && typeof value === 'string' && /[./\\*]/.test(value)
    if (tookGlob) files.unshift(value)
    if (value !== undefined) given[key] = String(tookGlob || value)
  }
  return { ...given, files: [...files, given.files ?? []].flat().join('\n') }
}

function addLine(value: string, earlier: string | undefined): string {
  return earlier === undefined ? value : `${earlier}\n${value}`
}

function helpOf({ description, kind, env, otherwise, default: fallback = otherwise }: Setting): string {
  const notes = [
    kind.shape === 'lines' && 'repeatable',
    env && `env: ${env.join(', ')}`,
    fallback && `default: ${fallback}`,
  ].filter(Boolean)
  const text = description.replace(/, one (glob )?a line/, '')
  return (notes.length ? `${text} (${notes.join('; ')})` : text).replaceAll('`', '')
}

/** Commander's error quotes an unknown `--flag=value` whole, and the value may be a key. */
export function withoutFlagValues(error: string): string {
  return error.replace(/('--[\w-]+)=.*'/s, "$1'")
}

/** Commander's own guess takes `=value` for a part of the flag's name, and knows no hidden flag. */
export function withNearestFlag(error: string, { options }: Command): string {
  const typed = /^error: unknown option '(--[\w-]+)/.exec(error)?.[1]
  if (!typed) return withoutFlagValues(error)
  const flags = options.flatMap(({ long }) => long?.slice(2) ?? [])
  const nearest = didYouMean(typed.slice(2), [...flags, 'help']).replace('"', '"--')
  return `error: unknown flag "${typed}".${nearest || ' --help lists the flags.'}\n`
}
