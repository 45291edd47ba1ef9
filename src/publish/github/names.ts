import type { Job } from '../../job/job.js'
import { withJobSuffix } from '../../model/build.js'

export function checkName({ settings, build }: Job): string {
  return settings.checkName && !build.shard
    ? settings.checkName
    : withJobSuffix(settings.checkName ?? 'Railgate', build)
}

/** The title of the comment and the summary. It includes the matrix leg, so that each leg is recognisable. */
export function summaryTitle(job: Job): string {
  const name = checkName(job)
  return job.build.shard || name.includes(job.build.matrix) ? name : withJobSuffix(name, job.build)
}

export function artifactName({ settings, build }: Job): string {
  const name = settings.artifact ?? withJobSuffix(build.job ? `railgate-report-${build.job}` : 'railgate-report', build)
  return Array.from(name.replace(/["*:<>?|\\/\p{Cc}]+/gu, '-'))
    .slice(0, 200)
    .join('')
}
