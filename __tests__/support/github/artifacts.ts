import { createHash } from 'node:crypto'
import { inflateRawSync } from 'node:zlib'
import { type Call, type Route, RUN_ID, demand } from './state.js'

const SERVICE = '/twirp/github.actions.results.api.v1.ArtifactService'
const [RUN, JOB] = ['ce7f54c7-61c7-4aae-887f-30da475f5f1a', 'ca395085-040a-526b-2ce8-bdc85f692774']
const ZIP = 'application/zip'
const FORBIDDEN = /["*:<>?|\r\n]/

export const RUNTIME_TOKEN = [{ alg: 'none' }, { scp: `Actions.Results:${RUN}:${JOB}` }, 'unsigned']
  .map(part => Buffer.from(JSON.stringify(part)).toString('base64url'))
  .join('.')

export const ARTIFACT_ROUTES: Route[] = [
  [
    new RegExp(`^POST ${SERVICE}/CreateArtifact$`),
    (call, { uploads, url }) => {
      const name = nameIn(call)
      demand(
        !uploads.some(upload => upload.name === name),
        409,
        'an artifact with this name already exists on the workflow run',
      )
      demand(call.body.version < 7 || call.body.mime_type, 400, 'mime_type is required')
      uploads.push({ name, type: call.body.mime_type ?? ZIP, blocks: new Map() })
      return {
        status: 200,
        json: { ok: true, signed_upload_url: `${url}/blob/uploads/${uploads.length}?sig=signature` },
      }
    },
  ],
  [
    /^PUT \/blob\/uploads\/(\d+)$/,
    ({ params, url: { searchParams: query }, raw }, { uploads }) => {
      const upload = uploads[Number(params[0]) - 1]
      demand(upload && query.get('sig') === 'signature', 403, 'The signature is wrong')
      if (query.get('comp') === 'block') upload.blocks.set(query.get('blockid') ?? '', raw)
      else {
        const ids = [...raw.toString().matchAll(/<Latest>(.*?)<\/Latest>/g)].map(match => match[1])
        upload.zip = Buffer.concat(ids.map(id => upload.blocks.get(id) ?? Buffer.of()))
      }
      return { status: 201 }
    },
  ],
  [
    new RegExp(`^POST ${SERVICE}/FinalizeArtifact$`),
    (call, { uploads, artifacts }) => {
      const name = nameIn(call)
      const { zip, type } = uploads.find(upload => upload.name === name) ?? {}
      demand(zip, 404, 'artifact not found')
      const hash = `sha256:${createHash('sha256').update(zip).digest('hex')}`
      demand(Number(call.body.size) === zip.length && (call.body.hash ?? hash) === hash, 400, 'size or hash is wrong')
      const files = type === ZIP ? unzip(zip) : new Map([[name, zip]])
      artifacts.push({ id: artifacts.length + 1, name, run: RUN_ID, zip, files })
      return { status: 200, json: { ok: true, artifact_id: String(artifacts.length) } }
    },
  ],
  [
    new RegExp(`^POST ${SERVICE}/ListArtifacts$`),
    (call, { artifacts }) => {
      authorize(call)
      const listed = artifacts
        .filter(({ id, run, expired }) => run === RUN_ID && !expired && id === Number(call.body.id_filter ?? id))
        .map(({ id, name, zip }) => ({
          workflow_run_backend_id: RUN,
          workflow_job_run_backend_id: JOB,
          database_id: String(id),
          name,
          size: String(zip.length),
        }))
      return { status: 200, json: { artifacts: listed } }
    },
  ],
  [
    new RegExp(`^POST ${SERVICE}/GetSignedArtifactURL$`),
    (call, { artifacts, url }) => {
      const name = nameIn(call)
      const artifact = artifacts.findLast(each => each.run === RUN_ID && each.name === name)
      demand(artifact, 404, 'artifact not found')
      return { status: 200, json: { signed_url: `${url}/blob/artifacts/${artifact.id}?sig=signature` } }
    },
  ],
  [
    /^GET \/blob\/artifacts\/(\d+)$/,
    ({ params, url, headers }, { artifacts, uploads }) => {
      const artifact = artifacts[Number(params[0]) - 1]
      demand(artifact && url.searchParams.get('sig') === 'signature', 403, 'The signature is wrong')
      demand(!headers.authorization, 400, 'Storage takes no token')
      const type = uploads.find(({ zip }) => zip === artifact.zip)?.type ?? ZIP
      return { status: 200, bytes: artifact.zip, headers: { 'content-type': type } }
    },
  ],
]

/** A file given as `{ link }` is a symbolic link. */
export async function zipOf(files: Record<string, string | Buffer | { link: string }>): Promise<Buffer> {
  const { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } = await import('@zip.js/zip.js/lib/zip-core-native.js')
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false })
  for (const [path, content] of Object.entries(files)) {
    const isLink = typeof content === 'object' && 'link' in content
    const bytes = new Uint8Array(Buffer.from(isLink ? content.link : content))
    await zip.add(path, new Uint8ArrayReader(bytes), { unixMode: isLink ? 0o120777 : 0o100644 })
  }
  return Buffer.from(await zip.close())
}

function authorize({ headers, body }: Call): void {
  demand(headers.authorization === `Bearer ${RUNTIME_TOKEN}`, 401, 'invalid token')
  demand(body.workflow_run_backend_id === RUN && body.workflow_job_run_backend_id === JOB, 403, 'another job')
}

function nameIn(call: Call): string {
  const { body } = call
  authorize(call)
  demand(body.name && !FORBIDDEN.test(body.name), 400, 'invalid name')
  return body.name
}

/** Walks the central directory, whose place the last 22 bytes give. */
function unzip(zip: Buffer): Map<string, Buffer> {
  const files = new Map<string, Buffer>()
  let entry = zip.readUInt32LE(zip.length - 6)
  while (zip.readUInt32LE(entry) === 0x02014b50) {
    const nameEnd = entry + 46 + zip.readUInt16LE(entry + 28)
    const name = zip.toString('utf8', entry + 46, nameEnd)
    demand(!FORBIDDEN.test(name), 400, 'invalid path')
    const header = zip.readUInt32LE(entry + 42)
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28)
    const data = zip.subarray(start, start + zip.readUInt32LE(entry + 20))
    files.set(name, zip.readUInt16LE(entry + 10) === 0 ? data : inflateRawSync(data))
    entry = nameEnd + zip.readUInt16LE(entry + 30) + zip.readUInt16LE(entry + 32)
  }
  return files
}
