import { type Entry, Reader, ZipReader } from '@zip.js/zip.js/lib/zip-core-native.js'
import { createWriteStream } from 'node:fs'
import { type FileHandle, mkdir, open, rename } from 'node:fs/promises'
import { dirname, join, posix } from 'node:path'
import { Writable } from 'node:stream'
import { messageOf } from '../../lib/errors.js'
import { truncateEnd } from '../../lib/text/cut.js'
import { groupDigits } from '../../lib/text/words.js'
import { isRepositoryPath } from '../../model/build.js'

export const MOST_GB = 4
const MOST_FILES = 100_000
const FILE_TYPE = 0o170000
const REGULAR_FILE = 0o100000

/** What all of a job's artifacts together may still unpack to. */
export interface Allowance {
  bytes: number
  files: number
}

export function fullAllowance(): Allowance {
  return { bytes: MOST_GB * 2 ** 30, files: MOST_FILES }
}

/** Unpacks a download into `folder`, and answers with the paths of its files there. Links are left out. */
export async function unpack(download: string, folder: string, allowance: Allowance): Promise<string[]> {
  const handle = await open(download)
  try {
    const { size } = await handle.stat()
    const zip = new ZipReader(new FileReader(handle, size), { useWebWorkers: false, checkSignature: true })
    const files = new Map<string, Entry & { directory: false }>()
    const left = { ...allowance }
    for await (const entry of zip.getEntriesGenerator()) {
      spend(left, entry.uncompressedSize)
      if (!entry.directory && isRegular(entry)) files.set(pathOf(entry), entry)
    }
    Object.assign(allowance, left)

    // The library stops at an entry that outgrows its stated size.
    for (const [path, entry] of files) {
      await mkdir(dirname(join(folder, path)), { recursive: true })
      const file = createWriteStream(join(folder, path), { flags: 'wx' })
      await entry.getData(Writable.toWeb(file)).finally(() => file.destroy())
    }
    return [...files.keys()]
  } catch (error) {
    throw new Error(`it cannot be unpacked (${messageOf(error)}). Upload it again, with only the results in it`, {
      cause: error,
    })
  } finally {
    await handle.close()
  }
}

/** `upload-artifact` can also store one file as it is, under the file's name. */
export async function keepIfPlain(download: string, path: string): Promise<boolean> {
  if (!/\.(?!zip$)[a-z][a-z\d]*$/i.test(path)) return false
  const handle = await open(download)
  const { buffer } = await handle.read(Buffer.alloc(2), 0, 2, 0).finally(() => handle.close())
  if (buffer.toString() === 'PK') return false
  await rename(download, path)
  return true
}

function spend(allowance: Allowance, bytes: number): void {
  allowance.bytes -= bytes
  allowance.files--
  if (allowance.bytes < 0 || allowance.files < 0) {
    throw new Error(`a job's artifacts may hold ${MOST_GB} GB and ${groupDigits(MOST_FILES)} files in all`)
  }
}

function isRegular({ externalFileAttributes }: Entry): boolean {
  return [0, REGULAR_FILE].includes((externalFileAttributes >>> 16) & FILE_TYPE)
}

function pathOf({ filename }: Entry): string {
  const path = filename.replaceAll('\\', '/')
  if (!isRepositoryPath(path)) throw new Error(`"${truncateEnd(filename, 100)}" would lie outside it`)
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
