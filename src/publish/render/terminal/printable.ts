import { stripVTControlCharacters } from 'node:util'

/**
 * Converts untrusted text to one line that a terminal displays without interpreting it. The CLI also runs in workflows,
 * where the runner treats a line that starts with `::` or contains `##[` as a command.
 */
export function printable(text: string): string {
  return stripVTControlCharacters(text)
    .replace(/[\p{Cc}\u2028-\u202E\u2066-\u2069]+/gu, ' ')
    .trim()
    .replace(/^::/, ': :')
    .replaceAll('##[', '## [')
}

export function printableLines(text: string): string {
  return text
    .split(/\r?\n/)
    .map(line => (/^ */.exec(line)?.[0] ?? '') + printable(line))
    .join('\n')
}
