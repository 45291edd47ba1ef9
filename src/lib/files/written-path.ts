import { unescape } from 'node:querystring'

/** Node writes `file:///C:/a`, Java writes `file:/C:/a`, and other tools write `file://C:/a` or `file:///c%3A/a`. */
const FILE_URL = /^file:(?:\/\/(?:localhost(?=\/))?(?=\/|[a-z]:)|(?=\/))/i

/**
 * Converts a path or file URL from any operating system to a path with `/` separators: `/a`, `C:/a` or `//server/a`.
 */
export function normalizePath(written: string): string {
  const slashed = written.replaceAll('\\', '/')
  if (FILE_URL.test(slashed)) return unescape(slashed.replace(FILE_URL, '')).replace(/^\/(?=[a-z]:)/i, '')
  // Remove the Windows prefixes for long paths.
  return slashed.replace(/^\/\/\?\/(?:UNC\/|(?=[a-z]:))/i, prefix => (/UNC/i.test(prefix) ? '//' : ''))
}

/** The last segment of a POSIX or Windows path. */
export function fileName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
}
