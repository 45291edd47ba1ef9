import { stripVTControlCharacters } from 'node:util'

/**
 * Users' text as one line that a terminal only shows. The command also runs inside workflows, where a line that starts
 * with `::`, or holds `##[`, is an order to the runner.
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
