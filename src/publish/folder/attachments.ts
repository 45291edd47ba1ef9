import { createHash } from 'node:crypto'
import { extname, join } from 'node:path'
import { messageOf } from '../../lib/errors.js'
import { makeFolder, replaceFile, type SavedFile } from '../../lib/files/write.js'
import { count, list } from '../../lib/text/words.js'
import type { Problem } from '../../model/problem.js'
import type { ReportedTest } from '../../model/report.js'
import type { Attachment } from '../../model/test.js'
import { readAttachment } from '../../read/read-attachment.js'
import type { PublishContext } from '../destination.js'

const SUBFOLDER = 'attachments'
const CONCURRENCY = 8

interface Copies {
  tests: ReportedTest[]
  files: SavedFile[]
  problems: Problem[]
}

/** Copies every test's attachments into the folder. If one cannot be copied, the others are still copied. */
export async function saveAttachments(tests: ReportedTest[], folder: string, context: PublishContext): Promise<Copies> {
  const saved = new Map<Attachment, string>()
  const writes = new Map<string, Promise<SavedFile>>()
  const files = new Set<SavedFile>()
  const failures: string[] = []
  let folderCreated: Promise<void> | undefined

  async function copy(attachment: Attachment): Promise<void> {
    const bytes = await readAttachment(attachment, context.job.workspace)
    if (!bytes) throw new Error('the file can no longer be read')
    await (folderCreated ??= makeFolder(join(folder, SUBFOLDER), [folder]))
    const path = `${SUBFOLDER}/${copyName(attachment.name, bytes)}`
    const write = writes.get(path) ?? replaceFile(join(folder, path), bytes)
    writes.set(path, write)
    files.add(await write)
    saved.set(attachment, path)
    context.progressed()
  }

  // In `finish`, an attachment has only a name, because the file is in TestRail.
  const queue = tests.flatMap(test => test.attachments.filter(({ path, base64 }) => path ?? base64)).values()
  const work = async () => {
    for (const attachment of queue) {
      await copy(attachment).catch((error: unknown) => failures.push(`${attachment.name} (${messageOf(error)})`))
    }
  }
  await Promise.all(Array.from({ length: CONCURRENCY }, work))

  const message = `${count(failures.length, 'attachment')} could not be saved: ${list(failures, 'and', 3)}.`
  const problems: Problem[] = failures.length > 0 ? [{ level: 'warning', kind: 'delivery', message }] : []
  return { tests: withoutEmbeddedBytes(tests, saved), files: [...files], problems }
}

export function withoutEmbeddedBytes(tests: ReportedTest[], saved?: Map<Attachment, string>): ReportedTest[] {
  const plain = (attachment: Attachment): Attachment => {
    const { name, path } = attachment
    return { name, ...(path && { path }), ...(saved?.has(attachment) && { saved: saved.get(attachment) }) }
  }
  return tests.map(test => (test.attachments.length > 0 ? { ...test, attachments: test.attachments.map(plain) } : test))
}

/**
 * Returns a name that is valid on any file system and in an artifact. The digest separates different files with the
 * same name, and lets identical files be stored once.
 */
function copyName(name: string, bytes: Uint8Array): string {
  const extension = /^\.[a-z\d]{1,10}$/i.exec(extname(name))?.[0] ?? ''
  const words = name.slice(0, name.length - extension.length).match(/[\p{L}\p{N}]+/gu) ?? []
  const stem = Array.from(words.join('-')).slice(0, 55).join('')
  const digest = createHash('sha256').update(bytes).digest('hex').slice(0, 12)
  return `${stem || 'file'}-${digest}${extension}`.toLowerCase()
}
