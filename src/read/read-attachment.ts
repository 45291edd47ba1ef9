import { readFile } from 'node:fs/promises'
import { checkWorkspacePath } from '../lib/files/workspace-path.js'
import type { Attachment } from '../model/test.js'

/** Returns undefined if the file is missing or not allowed. It is checked again because it may have changed. */
export async function readAttachment(attachment: Attachment, workspace: string): Promise<Uint8Array | undefined> {
  if (attachment.base64 !== undefined) return Buffer.from(attachment.base64, 'base64')
  if (attachment.path === undefined) return undefined
  const file = await checkWorkspacePath(attachment.path, workspace)
  return 'refused' in file ? undefined : readFile(file.realPath).catch(() => undefined)
}
