import { UserError } from '../lib/errors.js'
import { didYouMean } from '../lib/text/suggest.js'
import { list, nameKey } from '../lib/text/words.js'
import type { Mapping, Priority } from '../model/mapping.js'
import { everyRule, type LocatedName, type Rules } from '../model/rules.js'
import type { Test } from '../model/test.js'
import { isTemplate } from './template.js'

/** Undefined for a name that no priority has, or that several have. */
export function findPriority(text: string, scale: Priority[]): Priority | undefined {
  const found = prioritiesCalled(text, scale)
  return found.length === 1 ? found[0] : undefined
}

/** Finds priorities by name or short name (ignoring case), by a label such as `P1`, or by TestRail id (`#3`). */
export function prioritiesCalled(text: string, scale: Priority[]): Priority[] {
  const key = nameKey(text)
  const named = scale.filter(({ name }) => nameKey(name) === key)
  if (named.length) return named
  const short = scale.filter(({ shortName }) => shortName && nameKey(shortName) === key)
  if (short.length) return short
  if (/^#\d+$/.test(key)) return scale.filter(({ id }) => id === Number(key.slice(1)))
  if (!/^p\d+$/.test(key)) return []

  // An instance that labels its priorities "P0 - Blocker" or "High (P1)" means its own numbers. Otherwise P1 is the highest.
  const labelsOf = ({ name, shortName = '' }: Priority): string[] =>
    nameKey(`${name} ${shortName}`).match(/(?<![a-z\d])p\d+(?![a-z\d])/g) ?? []
  const labeled = scale.filter(priority => labelsOf(priority).includes(key))
  if (labeled.length) return labeled
  return scale.filter((priority, index) => key === `p${index + 1}` && !labelsOf(priority).length)
}

/** A tag that gives a test this priority, such as `@critical` or `@P0`. */
export function tagFor(priority: Priority, scale: Priority[]): string | undefined {
  const words = [
    priority.name.toLowerCase(),
    ...(priority.name.match(/\bP\d+\b/gi) ?? []),
    `P${scale.indexOf(priority) + 1}`,
  ]
  const word = words.find(each => /^\w+$/.test(each) && findPriority(each, scale) === priority)
  return word && `@${word}`
}

/** The priority of a test without a case: its highest priority tag, or otherwise the priority from the rules. */
export function declaredPriority(
  { test, mapping }: { test: Test; mapping: Pick<Mapping, 'priority'> },
  scale: Priority[],
): { priority: Priority; from: 'tag' | 'rules' } | undefined {
  if (!test.tags.length && mapping.priority === undefined) return undefined
  const tagged = priorityTags(test).map(tag => findPriority(tag, scale))
  const highest = scale.find(priority => tagged.includes(priority))
  if (highest) return { priority: highest, from: 'tag' }
  const priority = mapping.priority === undefined ? undefined : findPriority(mapping.priority, scale)
  return priority && { priority, from: 'rules' }
}

/** Throws if a gate or a rule uses a priority that does not exist in TestRail. */
export function checkPriorities(rules: Rules, scale: Priority[]): void {
  const named = [
    ...rules.gates.flatMap(gate => gate.priorities),
    ...everyRule(rules).flatMap(({ priority }) => (priority && !isTemplate(priority.name) ? [priority] : [])),
  ]
  const unknown = named.find(({ name }) => !findPriority(name, scale))
  if (unknown) throw new UserError(unknownPriority(unknown, scale), 'unknown-priority-name', unknown.name)
}

export function unknownPriority({ name, at }: LocatedName, scale: Priority[]): string {
  const names = scale.map(priority => priority.name)
  const candidates = prioritiesCalled(name, scale).map(each => `"${each.name}"${each.id ? ` (#${each.id})` : ''}`)
  if (candidates.length > 1)
    return `${at}: the priority "${name}" is ambiguous. It matches ${list(candidates)}. Use the full name or the id.`
  return `${at}: unknown priority "${name}". TestRail has ${list(names)}.${didYouMean(name, names)}`
}

/**
 * Converts tags to priority names: `priority:high` becomes `high`. `#3` is skipped, as it is usually a ticket number.
 */
export function priorityTags({ tags }: Test): string[] {
  return tags.map(tag => tag.replace(/^priority[:=_-]/i, '')).filter(tag => !tag.startsWith('#'))
}
