import { UserError } from '../lib/errors.js'
import { didYouMean } from '../lib/text/suggest.js'
import { list, nameKey } from '../lib/text/words.js'
import type { Mapping, Priority } from '../model/mapping.js'
import { everyRule, type LocatedName, type Rules } from '../model/rules.js'
import type { Test } from '../model/test.js'
import { isTemplate } from './template.js'

/** Finds a priority by name or short name (ignoring case), by rank (`P1` is the highest), or by TestRail id (`#3`). */
export function findPriority(text: string, scale: Priority[]): Priority | undefined {
  const key = nameKey(text)
  const named =
    scale.find(({ name }) => nameKey(name) === key) ??
    scale.find(({ shortName }) => shortName && nameKey(shortName) === key)
  if (named) return named
  if (/^p[1-9]\d*$/.test(key)) return scale[Number(key.slice(1)) - 1]
  return /^#\d+$/.test(key) ? scale.find(({ id }) => id === Number(key.slice(1))) : undefined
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
  return `${at}: unknown priority "${name}". TestRail has ${list(names)}.${didYouMean(name, names)}`
}

/**
 * Converts tags to priority names: `priority:high` becomes `high`. `#3` is skipped, as it is usually a ticket number.
 */
export function priorityTags({ tags }: Test): string[] {
  return tags.map(tag => tag.replace(/^priority[:=_-]/i, '')).filter(tag => !tag.startsWith('#'))
}
