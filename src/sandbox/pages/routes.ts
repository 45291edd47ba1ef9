import type { JSX } from 'preact'
import { renderToString } from 'preact-render-to-string'
import type { Site } from '../call.js'
import type { Reply } from '../reply.js'
import { ApiError } from '../api-error.js'
import type { Attachment } from '../store.js'
import { casePage, homePage, notFoundPage, projectPage, suitePage } from './catalogue.js'
import { imageType } from './components.js'
import { milestonePage, planPage, runPage, testPage } from './results.js'

const pages = new Map<string, (site: Site, id: number) => JSX.Element>([
  ['projects/overview', projectPage],
  ['suites/view', suitePage],
  ['cases/view', casePage],
  ['milestones/view', milestonePage],
  ['plans/view', planPage],
  ['runs/view', runPage],
  ['tests/view', testPage],
])

const safetyHeaders = {
  'content-security-policy': "default-src 'none'; img-src 'self'; style-src 'unsafe-inline'",
  'x-content-type-options': 'nosniff',
}

export function pageAt(site: Site, url: string): Reply {
  const { basePath } = site.settings
  if (['/', basePath, `${basePath}/`, `${basePath}/index.php`].includes(url)) return html(200, homePage(site))
  const path = url.startsWith(basePath) ? url.slice(basePath.length) : ''
  const [, kind = '', id] = /^\/index\.php\?\/(\w+\/\w+)\/([\da-f-]+)/.exec(path) ?? []
  try {
    if (kind === 'attachments/get') return file(site.store.attachments.need(id))
    const page = pages.get(kind)
    if (page) return html(200, page(site, Number(id)))
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
  }
  return html(404, notFoundPage(site))
}

function html(status: number, page: JSX.Element): Reply {
  const headers = { ...safetyHeaders, 'content-type': 'text/html; charset=utf-8' }
  return { status, headers, body: `<!doctype html>${renderToString(page)}` }
}

function file({ name, data }: Attachment): Reply {
  const type = imageType(name) ?? 'application/octet-stream'
  return { status: 200, headers: { ...safetyHeaders, 'content-type': type }, body: data }
}
