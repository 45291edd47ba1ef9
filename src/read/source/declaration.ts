import { lstatSync, readFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { checkWorkspacePath } from '../../lib/files/workspace-path.js'
import { decodeText } from '../../lib/text/decode.js'

const MAX_SOURCE_BYTES = 1_000_000

/** Returns an empty string if the file cannot be read, is not allowed, or is too large to be handwritten. */
export async function readSource(path: string, workspace: string): Promise<string> {
  const file = await checkWorkspacePath(path, workspace)
  if ('refused' in file || file.bytes > MAX_SOURCE_BYTES) return ''
  return readFile(file.realPath).then(decodeText, () => '')
}

/** Like `readSource`, for a file that `Repository` found. Fast enough for thousands of files. Does not follow links. */
export function readFoundSource(file: string, workspace: string): string {
  try {
    const path = join(workspace, file)
    const found = lstatSync(path)
    return found.isFile() && found.size <= MAX_SOURCE_BYTES ? decodeText(readFileSync(path)) : ''
  } catch {
    return ''
  }
}

/** Finds the line that declares a test as a function or by its title, if exactly one line matches. */
export function declarationLine(source: string, testName: string): number | undefined {
  const title = testName.split(/ [›>] /).at(-1) ?? ''
  const method = /^[\p{L}\p{N}_]+(?=$|[[(]| with data set)/u.exec(title)?.[0]
  const spellings = [...(method ? [` ${method}(`] : []), ...["'", '"', '`'].map(quote => quote + title + quote)]
  const [spelling, another] = spellings.filter(candidate => source.includes(candidate))
  if (!spelling || another) return undefined
  const index = source.indexOf(spelling)
  return index === source.lastIndexOf(spelling) ? source.slice(0, index).split('\n').length : undefined
}
