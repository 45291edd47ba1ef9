import { createWriteStream } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { readEvent } from '../../job/build/github.js'
import type { Job } from '../../job/job.js'
import { hasArtifactService, SLOW_BYTES_PER_MS } from '../../lib/github/artifact-service.js'
import { GitHub } from '../../lib/github/client.js'
import { count } from '../../lib/text/words.js'

export interface Artifact {
  /** Later uploads have higher ids. */
  id: number
  name: string
  bytes: number
  expired?: boolean
}

/** Where a workflow run's artifacts are kept. */
export interface Store {
  /** Why the list may lack artifacts that were uploaded, and the remedy. */
  limitation?: string
  list(): Promise<Artifact[]>
  /** Saves the artifact in an empty folder without unpacking it, and returns its path. */
  download(artifact: Artifact, folder: string): Promise<string>
}

const ONLY_ENDED_RUNS =
  'GitHub Enterprise Server lists the artifacts of a run only after the run has ended. Download them with actions/download-artifact and use "files", or report from a "workflow_run" workflow.'

/** Opens the store of the run that triggered `workflow_run`, or otherwise the store of the current run. */
export async function openStore(job: Job): Promise<Store> {
  const { env } = job
  const triggeringRunId = (await readEvent(env)).workflow_run?.id
  if (!triggeringRunId && env.ACTIONS_RUNTIME_TOKEN && hasArtifactService(env)) return serviceStore(job)
  const runId = triggeringRunId ?? Number(env.GITHUB_RUN_ID)
  if (!runId || !env.GITHUB_REPOSITORY)
    throw new Error('Railgate is not running in a GitHub workflow. Use "files" to specify the result files')
  const store = await restStore(job, runId)
  return triggeringRunId || hasArtifactService(env) ? store : { ...store, limitation: ONLY_ENDED_RUNS }
}

/** Needs no permission, but works only for the current run, and only inside an action. */
async function serviceStore({ settings: { timeout } }: Job): Promise<Store> {
  const { default: client } = await import('@actions/artifact')
  const withTimeout = async <T>(work: Promise<T>, bytes = 0): Promise<T> => {
    const stalled = async () => {
      await sleep(Math.min(timeout * 1000 + bytes / SLOW_BYTES_PER_MS, 2 ** 31 - 1), undefined, { ref: false })
      throw new Error(`no progress in ${count(timeout, 'second')}. Run the job again, or increase "timeout"`)
    }
    return Promise.race([work, stalled()])
  }
  return {
    async list() {
      const { artifacts } = await withTimeout(client.listArtifacts())
      return artifacts.map(({ id, name, size }) => ({ id, name, bytes: size }))
    },
    async download({ id, bytes }, folder) {
      // The toolkit has no size limits when it unpacks.
      await withTimeout(client.downloadArtifact(id, { path: folder, skipDecompress: true }), bytes)
      const [file = ''] = await readdir(folder)
      return join(folder, file)
    },
  }
}

async function restStore(job: Job, runId: number): Promise<Store> {
  const github = await GitHub.connect({ job }, 'actions: read')
  const { api, repo } = github
  return {
    async list() {
      const query = { ...repo, run_id: runId, per_page: 100 }
      const artifacts = await github.send(() => api.paginate(api.rest.actions.listWorkflowRunArtifacts, query))
      return artifacts.map(({ id, name, size_in_bytes, expired }) => ({ id, name, bytes: size_in_bytes, expired }))
    },
    async download({ id }, folder) {
      const path = join(folder, 'artifact')
      const query = { ...repo, artifact_id: id, archive_format: 'zip', request: { redirect: 'manual' } } as const
      // The signed URL expires after a minute, so each attempt requests a new one.
      await github.send(async () => {
        const { headers } = await api.rest.actions.downloadArtifact(query)
        await github.download(headers.location ?? '', bytes => pipeline(bytes, createWriteStream(path)))
      })
      return path
    },
  }
}
