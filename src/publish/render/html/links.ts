import { isRepositoryPath, sourceUrl } from '../../../model/build.js'
import { testRailUrl } from '../../../model/recording.js'
import type { Report, ReportedTest } from '../../../model/report.js'
import type { Attachment } from '../../../model/test.js'
import { webUrl } from './frame/parts.js'

export function testRailLink({ testrail }: Report, page: 'cases' | 'tests', id: number): string | undefined {
  return webUrl(testrail.url && testRailUrl(testrail.url, page, id))
}

export function sourceLink({ build }: Report, test: ReportedTest): string | undefined {
  return test.inRepository ? webUrl(sourceUrl(build, test)) : undefined
}

/** Links to the copy saved next to the page. The URL is relative, whatever the file name is. */
export function savedLink({ saved }: Attachment): string | undefined {
  if (!saved || !isRepositoryPath(saved)) return undefined
  // Buffer replaces a lone surrogate, as the file system does. encodeURIComponent would throw an error.
  return `./${Buffer.from(saved).toString().split('/').map(encodeURIComponent).join('/')}`
}
