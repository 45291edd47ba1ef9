import { truncateEnd } from '../../lib/text/cut.js'
import { count, list } from '../../lib/text/words.js'
import type { Problem } from '../../model/problem.js'

const REASONS = {
  missing: [
    'not found',
    "Paths must be relative to the result file's folder, a folder above it, or the working directory.",
  ],
  outside: ['outside the workspace', 'Save the files inside the workspace.'],
  sensitive: [
    'named like a credentials file',
    'These files are never uploaded. If a file is safe to upload, rename it.',
  ],
  'not-a-file': ['not a regular file', 'Attach each file separately, or put the folder in an archive.'],
  ambiguous: ['found in more than one folder', 'Use paths that are relative to the result file.'],
  link: ['a URL', 'Railgate does not download attachments. Save the file in the workspace.'],
  empty: ['empty', 'Check that the test tool finished writing the file.'],
  'too-large': ["over TestRail's limit of 256 MB", 'Record shorter videos or smaller traces.'],
} as const

export type SkipReason = keyof typeof REASONS

export interface SkippedFile {
  reason: SkipReason
  path: string
  /** The result file that refers to the attachment. */
  namedIn?: string
}

/** Returns one warning per reason, regardless of the number of files. */
export function skippedWarnings(files: SkippedFile[]): Problem[] {
  return Object.entries(REASONS).flatMap(([reason, [cause, remedy]]): Problem[] => {
    const names = [...new Set(files.filter(file => file.reason === reason).map(describe))]
    if (names.length === 0) return []
    const message = `Skipped ${count(names.length, 'attachment')} (${cause}): ${list(names, 'and', 3)}. ${remedy}`
    return [{ level: 'warning', message }]
  })
}

export function unpairedNotices(paths: string[]): Problem[] {
  const images = paths.filter(path => /\.(png|jpe?g|gif|webp|avif|bmp)$/i.test(path))
  if (images.length === 0) return []
  const message =
    `${count(images.length, 'image')} matched no test, or more than one: ${list(images.map(quote), 'and', 3)}. ` +
    'Name an image after its test and class, or print [[ATTACHMENT|path]] in the test.'
  return [{ level: 'notice', message }]
}

function describe({ path, namedIn }: SkippedFile): string {
  return namedIn ? `${quote(path)} in ${namedIn}` : quote(path)
}

function quote(path: string): string {
  return `"${truncateEnd(path, 200).replace(/\p{Cc}/gu, ' ')}"`
}
