import { createHash } from 'node:crypto'
import type { ComponentChildren } from 'preact'
import { renderToString } from 'preact-render-to-string'
import { filterLists } from './filter-script.js'
import { layout } from './layout.js'
import { theme } from './theme.js'

interface Page {
  title: string
  /** The page's own style sheet, which is added to the shared styles. */
  styles: string
  body: ComponentChildren
  /** The data for the page's lists. See `rowsJson`. */
  rows: Iterable<string>
}

// When running from source, tsx wraps named functions in calls to `__name`.
const SCRIPT = `const __name = named => named;\n(${filterLists.toString()})()`

/**
 * Renders a single file that loads no resources and allows only its own script and styles. The output is yielded in
 * pieces, because the rows can be many megabytes.
 */
export function* renderDocument({ title, styles, body, rows }: Page): Generator<string> {
  const sheet = theme + layout + styles
  const policy = [
    "default-src 'none'",
    'img-src data:',
    `style-src ${hashSource(sheet)}`,
    `script-src ${hashSource(SCRIPT)}`,
    "base-uri 'none'",
    "form-action 'none'",
  ]
  const head = (
    <head>
      <meta charset="utf-8" />
      <meta http-equiv="Content-Security-Policy" content={policy.join('; ')} />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <meta name="referrer" content="no-referrer" />
      <title>{title}</title>
      <style dangerouslySetInnerHTML={{ __html: sheet }} />
    </head>
  )
  yield `<!doctype html>\n<html lang="en">${renderToString(head)}<body>${renderToString(<div class="page">{body}</div>)}`
  yield '<script id="rows" type="application/json">'
  yield* rows
  yield `</script><script>${SCRIPT}</script></body></html>\n`
}

function hashSource(text: string): string {
  // Browsers normalise line endings before they hash the text.
  return `'sha256-${createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('base64')}'`
}
