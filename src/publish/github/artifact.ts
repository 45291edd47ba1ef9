import { randomUUID } from 'node:crypto'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Job } from '../../job/job.js'
import { outputFolder, pageArtifactName } from '../../job/output-paths.js'
import { messageOf } from '../../lib/errors.js'
import { hasArtifactService, serverOf, SLOW_BYTES_PER_MS } from '../../lib/github/artifact-service.js'
import type { Problem } from '../../model/problem.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { renderPage } from '../folder/page.js'
import { artifactName } from './names.js'

const NOT_ON_ENTERPRISE: Problem = {
  level: 'notice',
  message:
    'GitHub Enterprise Server does not support this kind of artifact. Upload the output folder in a separate step, and set "artifact" to "off".',
}

/** Uploads the output folder's files as an archive. */
export async function publish(_: Report, { job, files, progressed }: PublishContext): Promise<PublishResult> {
  if (!hasArtifactService(job.env)) return { problems: [NOT_ON_ENTERPRISE] }
  const { default: client } = await import('@actions/artifact')
  const paths = files.map(file => file.path)
  const { name, url } = await uploadUnderFreeName(job, name => {
    progressed(files.reduce((sum, file) => sum + file.bytes, 0) / SLOW_BYTES_PER_MS)
    return client.uploadArtifact(name, paths, outputFolder(job))
  })
  const message = `This run already has an artifact named "${artifactName(job)}", so the report is in "${name}".`
  const isRenamed = job.settings.artifact && name !== artifactName(job)
  return { changes: { artifactUrl: url }, problems: isRenamed ? [{ level: 'notice', message }] : [] }
}

/** Uploads the HTML page without an archive, so that its link opens in the browser. */
export async function publishPage(report: Report, { job, progressed }: PublishContext): Promise<PublishResult> {
  if (!hasArtifactService(job.env)) return {}
  const { default: client } = await import('@actions/artifact')
  // No files are next to this page, so attachments that are not embedded link to the archive.
  const page = [...(await renderPage(report, job, ({ saved }) => saved && report.artifactUrl))].join('')
  const folder = await mkdtemp(join(job.env.RUNNER_TEMP || tmpdir(), 'railgate-page-'))
  try {
    const { url } = await uploadUnderFreeName(job, async archiveName => {
      // Without an archive, the toolkit names the artifact after the file.
      const name = pageArtifactName(archiveName)
      await writeFile(join(folder, name), page)
      progressed(page.length / SLOW_BYTES_PER_MS)
      return client.uploadArtifact(name, [join(folder, name)], folder, { skipArchive: true })
    })
    return { changes: { pageUrl: url } }
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 2 })
  }
}

/** A name is unique in a run, and an earlier attempt or another step may have taken it. */
async function uploadUnderFreeName(job: Job, upload: (name: string) => Promise<{ id?: number }>) {
  let name = artifactName(job)
  const { id } = await upload(name).catch((error: unknown) => {
    if (!messageOf(error).includes('(409)')) throw error
    name += `-${randomUUID().slice(0, 8)}`
    return upload(name)
  })
  const { GITHUB_REPOSITORY, GITHUB_RUN_ID } = job.env
  return { name, url: `${serverOf(job.env)}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}/artifacts/${id}` }
}
