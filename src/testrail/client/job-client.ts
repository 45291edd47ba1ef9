import type { Job } from '../../job/job.js'
import { basicAuthorization } from '../../job/secrets.js'
import { UserError } from '../../lib/errors.js'
import { Client } from './client.js'

/** Users may paste the URL with a trailing slash, or the URL of a TestRail page. */
export function baseUrl(pasted: string): string {
  const { origin, pathname } = new URL(pasted)
  return origin + pathname.replace(/\/index\.php.*/i, '').replace(/\/+$/, '')
}

export function connect({ settings, log, trcli }: Job): Client {
  const { testrailUrl = '', testrailUser, testrailApiKey = '', concurrency, timeout } = settings
  if (!testrailUser) {
    throw new UserError(
      'testrail-user: this setting is required. Set it to the email address of the user who owns the API key.',
      'missing-credentials',
    )
  }
  return new Client({
    base: baseUrl(testrailUrl),
    authorization: `Basic ${basicAuthorization(testrailUser, testrailApiKey)}`,
    concurrency,
    timeoutMs: timeout * 1000,
    insecure: trcli?.insecure,
    log: message => log.progress(message),
  })
}
