import type { IncomingMessage } from 'node:http'
import type { Call } from './call.js'
import { ApiError } from './api-error.js'

const MAX_FILE_BYTES = 256 * 1024 * 1024
const MAX_BODY_BYTES = MAX_FILE_BYTES + 64 * 1024

export interface Received {
  bytes: number
  /** Missing if the body was too large to keep. */
  data?: Buffer<ArrayBuffer>
}

/** Reads the entire body even if it is over the limit, so that the client gets a 413 instead of a broken pipe. */
export async function receive(request: IncomingMessage, maxRequestBytes: number): Promise<Received> {
  const maxBytes = Math.min(maxRequestBytes, MAX_BODY_BYTES)
  const chunks: Buffer[] = []
  let bytes = 0
  for await (const chunk of request as AsyncIterable<Buffer>) {
    bytes += chunk.length
    if (bytes <= maxBytes) chunks.push(chunk)
  }
  return bytes <= maxBytes ? { bytes, data: Buffer.concat(chunks) } : { bytes }
}

export function parseJson(data: Buffer, contentType: string): Call['body'] {
  if (!/^application\/json\s*(;|$)/i.test(contentType)) {
    throw new ApiError(400, 'Content-Type header invalid (use Content-Type: application/json)')
  }
  let body: unknown
  try {
    body = data.length
      ? JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(data), rejectUnpairedSurrogates)
      : {}
  } catch {
    throw new ApiError(400, 'Invalid JSON in the request body.')
  }
  if (typeof body !== 'object' || !body || Array.isArray(body))
    throw new ApiError(400, 'The body is not a JSON object.')
  return body as Call['body']
}

export async function parseUpload(data: Buffer<ArrayBuffer>, contentType: string): Promise<Call['body']> {
  const form = await new Response(data, { headers: { 'content-type': contentType } }).formData().catch(() => undefined)
  const [file, ...others] = form?.getAll('attachment') ?? []
  if (!file || typeof file === 'string' || others.length) {
    throw new ApiError(400, 'Send one file as multipart/form-data, in the field "attachment".')
  }
  if (file.size > MAX_FILE_BYTES) throw new ApiError(413, 'The file is larger than 256 MB.')
  return { name: file.name, data: Buffer.from(await file.arrayBuffer()) }
}

// PHP's JSON parser rejects an unpaired surrogate, which truncating a string inside an emoji can produce.
function rejectUnpairedSurrogates(_key: string, value: unknown): unknown {
  if (typeof value === 'string' && /\p{Surrogate}/u.test(value)) throw new SyntaxError('unpaired surrogate')
  return value
}
