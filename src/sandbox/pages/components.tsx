import type { ComponentChildren } from 'preact'
import { pageUrl, type Site } from '../call.js'
import type { Field } from '../instance.js'
import { sanitise } from '../rich-text.js'
import type { CustomValues } from '../store.js'

type Detail = [label: string, value: ComponentChildren]

const imageTypes = new Map([
  ['png', 'image/png'],
  ['jpg', 'image/jpeg'],
  ['jpeg', 'image/jpeg'],
  ['gif', 'image/gif'],
  ['webp', 'image/webp'],
])

export function imageType(fileName: string): string | undefined {
  return imageTypes.get(fileName.slice(fileName.lastIndexOf('.') + 1).toLowerCase())
}

export function Page(props: {
  site: Site
  title: string
  breadcrumbs?: ComponentChildren[]
  children: ComponentChildren
}) {
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${props.title} · Railgate sandbox`}</title>
        <style dangerouslySetInnerHTML={{ __html: style }} />
      </head>
      <body>
        <nav>
          <a href={`${props.site.settings.basePath}/`}>Railgate sandbox</a>
          {props.breadcrumbs?.map(step => step && [' › ', step])}
        </nav>
        <main>
          <h1>{props.title}</h1>
          {props.children}
        </main>
      </body>
    </html>
  )
}

/** Omits the host, so that the pages also work through a forwarded port. */
export function pagePath(site: Site, page: string, id: number | string): string {
  return pageUrl({ ...site, url: site.settings.basePath }, page, id)
}

export function link(site: Site, page: string, { id, name }: { id: number; name: string }) {
  return <a href={pagePath(site, page, id)}>{name}</a>
}

export function projectLink(site: Site, id: number) {
  return link(site, 'projects/overview', site.store.projects.need(id))
}

/** Renders nothing if there are no rows. */
export function Listing({ title, columns, rows }: { title?: string; columns: string[]; rows: ComponentChildren[][] }) {
  if (!rows.length) return null
  return (
    <>
      {title && <h2>{title}</h2>}
      <table>
        <thead>
          <tr>
            {columns.map(column => (
              <th>{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(cells => (
            <tr>
              {cells.map(cell => (
                <td>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  )
}

/** Omits the details that have no value. */
export function DetailList({ details }: { details: Detail[] }) {
  return <dl>{details.map(([label, value]) => (value ? [<dt>{label}</dt>, <dd>{value}</dd>] : null))}</dl>
}

export function statusBadge({ instance }: Site, id: number, count?: string) {
  const status = instance.statuses.find(status => status.id === id)
  const background = `#${(status?.color_dark ?? 0).toString(16).padStart(6, '0')}`
  return (
    <span class="status" style={{ background }}>
      {count ? `${count} ${status?.label}` : status?.label}
    </span>
  )
}

/** A rich-text server shows every text as HTML, so Markdown loses its line breaks there. */
export function richText({ settings }: Site, text: string | null | undefined, Plain: 'div' | 'pre' = 'div') {
  if (!text) return null
  if (settings.textFormat !== 'markdown') return <div dangerouslySetInnerHTML={{ __html: sanitise(text) }} />
  return <Plain class={Plain === 'div' ? 'text' : undefined}>{text}</Plain>
}

export function nameOf(choices: { id: number; name: string }[], id: number): string | undefined {
  return choices.find(choice => choice.id === id)?.name
}

export function dateOf(timestamp: number): string {
  return `${new Date(timestamp * 1000).toISOString().slice(0, 16).replace('T', ' ')} UTC`
}

export function customDetails(site: Site, fields: Field[], row: CustomValues): Detail[] {
  const values: Record<string, unknown> = row
  return fields.map(field => {
    const value = values[field.key]
    return [field.label ?? field.name, value == null ? null : customValue(site, field, value)]
  })
}

interface Step {
  content?: string
  expected?: string
  actual?: string
  status_id?: number
}

function customValue(site: Site, { type, key, options }: Field, value: unknown): ComponentChildren {
  if (type === 'text' || key === site.settings.automationIdField) return richText(site, value as string)
  if (options)
    return [value as number | number[]]
      .flat()
      .map(id => options.get(id))
      .join(', ')
  if (type !== 'steps' && type !== 'stepResults') return String(value)
  const rows = (value as Step[]).map(step => [
    richText(site, step.content),
    richText(site, step.expected),
    ...(type === 'steps' ? [] : [richText(site, step.actual), step.status_id && statusBadge(site, step.status_id)]),
  ])
  return <Listing columns={['Step', 'Expected', ...(type === 'steps' ? [] : ['Actual', 'Status'])]} rows={rows} />
}

const style = `
:root { color-scheme: light dark; --line: #8884; --link: #0b62c4; --quiet: #666 }
@media (prefers-color-scheme: dark) { :root { --link: #7db7ff; --quiet: #aaa } }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 0 auto; padding: 1rem 1rem 3rem; overflow-wrap: anywhere }
nav { border-bottom: 1px solid var(--line); padding-bottom: .75rem; color: var(--quiet) }
h1 { font-size: 1.5rem; line-height: 1.3 }
h2 { font-size: 1.1rem; margin: 2rem 0 .5rem }
a { color: var(--link); text-decoration: none }
a:hover { text-decoration: underline }
table { border-collapse: collapse; width: 100% }
th, td { text-align: left; vertical-align: top; padding: .4rem 1rem .4rem 0; border-bottom: 1px solid var(--line); overflow-wrap: break-word }
th, dt, figcaption, .quiet { color: var(--quiet); font-weight: normal }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: .25rem 1.5rem }
dd, dd p { margin: 0 }
pre { font: 13px/1.45 ui-monospace, monospace; background: #8881; padding: .75rem; border-radius: 4px; overflow-x: auto }
article { border: 1px solid var(--line); border-radius: 6px; padding: 0 1rem; margin: 1rem 0 }
figure { margin: 1rem 0 }
img { max-width: 100%; border: 1px solid var(--line) }
.text { white-space: pre-wrap }
.status { display: inline-block; color: #fff; font-size: .85rem; padding: 0 .6rem; margin-right: .35rem; border-radius: 1rem; white-space: nowrap }
`
