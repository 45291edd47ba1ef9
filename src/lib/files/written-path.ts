import { unescape } from 'node:querystring'

/** Node writes `file:///C:/a`, Java `file:/C:/a`, and some `file://C:/a` or `file:///c%3A/a`. */
const FILE_URL = /^file:(?:\/\/(?:localhost(?=\/))?(?=\/|[a-z]:)|(?=\/))/i

/** A path or file URL as any system's tools write it, as a path separated by `/`: `/a`, `C:/a` or `//server/a`. */
export function plainPath(written: string): string {
  const slashed = written.replaceAll('\\', '/')
  if (FILE_URL.test(slashed)) return unescape(slashed.replace(FILE_URL, '')).replace(/^\/(?=[a-z]:)/i, '')
  // Windows's prefixes for long paths.
  return slashed.replace(/^\/\/\?\/(?:UNC\/|(?=[a-z]:))/i, prefix => (/UNC/i.test(prefix) ? '//' : ''))
}

/** The last part of a path of any system. */
export function fileName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
}
