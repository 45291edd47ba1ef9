import { randomUUID } from 'node:crypto'
import { outputFolder } from '../../job/output-paths.js'
import { messageOf } from '../../lib/errors.js'
import { hasArtifactService, serverOf, SLOW_BYTES_PER_MS } from '../../lib/github/artifact-service.js'
import type { Problem } from '../../model/problem.js'
import type { Report } from '../../model/report.js'
import type { PublishContext, PublishResult } from '../destination.js'
import { artifactName } from './names.js'

const NOT_ON_ENTERPRISE: Problem = {
  level: 'notice',
  message:
    'GitHub Enterprise Server does not support this kind of artifact. Upload the output folder in a separate step, and set "artifact" to "off".',
}

export async function publish(_: Report, { job, files, progressed }: PublishContext): Promise<PublishResult> {
  if (!hasArtifactService(job.env)) return { problems: [NOT_ON_ENTERPRISE] }

  const { default: client } = await import('@actions/artifact')
  const paths = files.map(file => file.path)
  const upload = (name: string) => {
    progressed(files.reduce((sum, file) => sum + file.bytes, 0) / SLOW_BYTES_PER_MS)
    return client.uploadArtifact(name, paths, outputFolder(job))
  }

  const preferredName = artifactName(job)
  const problems: Problem[] = []
  const { id } = await upload(preferredName).catch((error: unknown) => {
    if (!messageOf(error).includes('(409)')) throw error
    const name = `${preferredName}-${randomUUID().slice(0, 8)}`
    const message = `This run already has an artifact named "${preferredName}", so the report is in "${name}".`
    if (job.settings.artifact) problems.push({ level: 'notice', message })
    return upload(name)
  })
  const artifactUrl = `${serverOf(job.env)}/${job.env.GITHUB_REPOSITORY}/actions/runs/${job.env.GITHUB_RUN_ID}/artifacts/${id}`
  return { changes: { artifactUrl }, problems }
}
