import { type Entry, Reader, ZipReader } from '@zip.js/zip.js/lib/zip-core-native.js'
import { createWriteStream } from 'node:fs'
import { type FileHandle, mkdir, open, rename } from 'node:fs/promises'
import { dirname, join, posix } from 'node:path'
import { Writable } from 'node:stream'
import { messageOf } from '../../lib/errors.js'
import { truncateEnd } from '../../lib/text/cut.js'
import { groupDigits } from '../../lib/text/words.js'
import { isRepositoryPath } from '../../model/build.js'

export const MAX_GB = 4
const MAX_FILES = 100_000
const FILE_TYPE = 0o170000
const REGULAR_FILE = 0o100000

/** The remaining limit on unpacked bytes and files, shared by all artifacts of a job. */
export interface Quota {
  bytes: number
  files: number
}

export function fullQuota(): Quota {
  return { bytes: MAX_GB * 2 ** 30, files: MAX_FILES }
}

/** Unpacks a download into `folder`, and returns the relative paths of its files. Links are skipped. */
export async function unpack(download: string, folder: string, quota: Quota): Promise<string[]> {
  const handle = await open(download)
  try {
    const { size } = await handle.stat()
    const zip = new ZipReader(new FileReader(handle, size), { useWebWorkers: false, checkSignature: true })
    const files = new Map<string, Entry & { directory: false }>()
    const remaining = { ...quota }
    for await (const entry of zip.getEntriesGenerator()) {
      deduct(remaining, entry.uncompressedSize)
      if (!entry.directory && isRegular(entry)) files.set(pathOf(entry), entry)
    }
    Object.assign(quota, remaining)

    // The library throws if an entry is larger than its declared size.
    for (const [path, entry] of files) {
      await mkdir(dirname(join(folder, path)), { recursive: true })
      const file = createWriteStream(join(folder, path), { flags: 'wx' })
      await entry.getData(Writable.toWeb(file)).finally(() => file.destroy())
    }
    return [...files.keys()]
  } catch (error) {
    throw new Error(`it cannot be unpacked (${messageOf(error)}). Upload it again with only the result files`, {
      cause: error,
    })
  } finally {
    await handle.close()
  }
}

/** `upload-artifact` can also store a single file without zipping it, under the file's name. */
export async function keepIfPlain(download: string, path: string): Promise<boolean> {
  if (!/\.(?!zip$)[a-z][a-z\d]*$/i.test(path)) return false
  const handle = await open(download)
  const { buffer } = await handle.read(Buffer.alloc(2), 0, 2, 0).finally(() => handle.close())
  if (buffer.toString() === 'PK') return false
  await rename(download, path)
  return true
}

function deduct(quota: Quota, bytes: number): void {
  quota.bytes -= bytes
  quota.files--
  if (quota.bytes < 0 || quota.files < 0) {
    throw new Error(`the artifacts exceed the total limit of ${MAX_GB} GB or ${groupDigits(MAX_FILES)} files for a job`)
  }
}

function isRegular({ externalFileAttributes }: Entry): boolean {
  return [0, REGULAR_FILE].includes((externalFileAttributes >>> 16) & FILE_TYPE)
}

function pathOf({ filename }: Entry): string {
  const path = filename.replaceAll('\\', '/')
  if (!isRepositoryPath(path)) throw new Error(`"${truncateEnd(filename, 100)}" points outside the artifact`)
  return posix.normalize(path)
}

/** Reads on demand, as an artifact may be larger than memory. */
class FileReader extends Reader<FileHandle> {
  constructor(
    private readonly handle: FileHandle,
    size: number,
  ) {
    super(handle)
    this.size = size
  }

  override async readUint8Array(offset: number, length: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, this.size - offset)))
    await this.handle.read(bytes, 0, bytes.length, offset)
    return bytes
  }
}
