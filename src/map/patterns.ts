import { Minimatch } from 'minimatch'
import type { RE2JS } from 're2js'
import { messageOf, UserError } from '../lib/errors.js'
import type { FoundId, IdPattern } from '../model/rules.js'

/** In a glob for paths, `*` does not match `/`. In a glob for other text, `/` is an ordinary character. */
export function compileGlob(
  glob: string,
  { paths, anyCase = false }: { paths: boolean; anyCase?: boolean },
): (value: string) => boolean {
  const flat = (text: string) => (paths ? text : text.replaceAll('/', '\uE000'))
  const pattern = new Minimatch(flat(glob), { dot: true, nocomment: true, nocase: anyCase, platform: 'linux' })
  // Most names do not contain the glob's longest literal part, and checking for it is ten times faster than matching.
  const [start = ''] = glob.split(/[+@]?\(|[[{!\\]/)
  const runs = paths || anyCase ? [] : start.split(/[*?]/)
  const plain = runs.reduce((longest, run) => (run.length > longest.length ? run : longest), '')
  return value => value.includes(plain) && pattern.match(flat(value))
}

/** A glob without a `/` matches the file name in any folder. */
export function compileFileGlob(glob: string): (path: string) => boolean {
  const path = glob.replaceAll('\\', '/')
  const whole = path.includes('/') ? path.replace(/^\.\//, '').replace(/\/$/, '/**') : `**/${path}`
  return compileGlob(whole, { paths: true })
}

/** Uses RE2, which runs in linear time for any pattern that a pull request adds. `/…/i` works as in JavaScript. */
export async function compileRegex(written: string): Promise<RE2JS> {
  const { RE2JS } = await import('re2js')
  const [, body, flags] = /^\/(.+)\/([gimsu]*)$/s.exec(written) ?? []
  const modes = flags?.replace(/[gu]/g, '')
  try {
    return RE2JS.compile((modes ? `(?${modes})` : '') + (body ?? written))
  } catch (error) {
    const cause = messageOf(error).replace(/^error parsing regexp: /, '')
    throw new UserError(
      `"${written}" is not a valid regular expression: ${cause}. Use RE2 syntax, which does not support lookarounds or backreferences.`,
    )
  }
}

/** The ids are the numbers in the capture groups. Without groups, the id is the last number in the match. */
export async function compileIdPattern(written: string): Promise<IdPattern> {
  const regex = await compileRegex(written)
  return text => {
    if (!regex.test(text)) return []
    const found: FoundId[] = []
    const matcher = regex.matcher(text)
    while (matcher.find()) {
      const groups = Array.from({ length: regex.groupCount() }, (_, index) => matcher.group(index + 1))
      const numbers = groups.length ? numbersIn(groups.join(' ')) : numbersIn(matcher.group() ?? '').slice(-1)
      for (const id of numbers) found.push({ id, start: matcher.start(), end: matcher.end() })
    }
    return found
  }
}

function numbersIn(text: string): number[] {
  return (text.match(/\d+/g) ?? []).map(Number).filter(id => id > 0 && Number.isSafeInteger(id))
}
