import { randomUUID } from 'node:crypto'
import type { IncomingMessage, RequestListener } from 'node:http'
import { ApiError } from './api-error.js'
import type { FaultKind } from './fault-kinds.js'
import type { Faults } from './faults.js'
import { errorReply, fileReply, type Reply, sendReply, withFault } from './reply.js'

/** The name that faults use for a download from storage. */
const STORAGE_METHOD = 'storage'

export interface StorageRequest {
  /** Whether the request had an Authorization header. */
  hadCredentials: boolean
  /** 0 if the connection dropped or hung. */
  status: number
  fault?: FaultKind
}

/** File storage on another origin. The link itself gives access, and credentials are rejected. */
export class Storage {
  readonly requests: StorageRequest[] = []
  private readonly files = new Map<string, Buffer>()

  constructor(
    private readonly origin: string,
    private readonly faults: Faults,
  ) {}

  redirectTo(data: Buffer): Reply {
    const path = `/files?signature=${randomUUID()}`
    this.files.set(path, data)
    return { status: 302, headers: { location: this.origin + path }, body: '' }
  }

  readonly listener: RequestListener = (request, response) => {
    void this.faults.next(STORAGE_METHOD).then(async fault => {
      const reply = await withFault(fault, () => Promise.resolve(this.download(request)))
      this.requests.push({ hadCredentials: hasCredentials(request), status: reply.status, ...(fault && { fault }) })
      sendReply(response, reply)
    })
  }

  private download(request: IncomingMessage): Reply {
    if (hasCredentials(request))
      return errorReply(new ApiError(400, 'Storage does not accept an Authorization header.'))
    const data = this.files.get(request.url ?? '')
    return data ? fileReply(data) : errorReply(new ApiError(403, 'The link is not valid.'))
  }
}

function hasCredentials({ headers }: IncomingMessage): boolean {
  return headers.authorization !== undefined
}
