import type { ComponentChildren } from 'preact'

/**
 * The theme gives each tone a colour and a symbol, so that meaning never depends on colour alone. Each page defines its
 * own colours for TestRail statuses.
 */
export type Tone =
  | 'passed'
  | 'failed'
  | 'error'
  | 'warned'
  | 'warning'
  | 'flaky'
  | 'skipped'
  | 'untested'
  | 'notice'
  | `status-${number}`

interface Parent {
  children: ComponentChildren
}

export function webUrl(url: string | undefined): string | undefined {
  return url && /^https?:\/\//i.test(url) ? url : undefined
}

/** Renders plain text unless `to` is an HTTP or HTTPS URL. */
export function Link({ to, children }: Parent & { to: string | undefined }) {
  return webUrl(to) ? <a href={to}>{children}</a> : <span>{children}</span>
}

export function Mark({ tone }: { tone: Tone }) {
  return <span class="mark" data-tone={tone} role="img" aria-label={tone} />
}

export function State({ tone, children }: Parent & { tone: Tone }) {
  return (
    <span class="state" data-tone={tone}>
      <span class="mark" aria-hidden="true" />
      {children}
    </span>
  )
}

export function Badge({ tone, children }: Parent & { tone?: Tone }) {
  return (
    <span class="badge" data-tone={tone ?? 'notice'}>
      {children}
    </span>
  )
}

/** Preserves whitespace. The element is focusable, so that it can be scrolled with the keyboard. */
export function Verbatim({ text }: { text: string }) {
  // HTML drops one line break after the opening tag.
  return <pre tabIndex={0}>{`\n${text}`}</pre>
}

export function Section({ title, children }: Parent & { title: string }) {
  return (
    <section>
      <h2>{title}</h2>
      {children}
    </section>
  )
}

export interface Fact {
  label: string
  value: ComponentChildren
  tone?: Tone
}

interface HeaderProps {
  /** The type of page and the time it was generated. */
  kind: string
  date: string
  tone?: Tone
  title: string
  lead: string
  /** Facts without a value are omitted. */
  facts: Fact[]
}

/** `2026-03-01 14:05 UTC` */
export function minuteOf(isoTime: string): string {
  return isoTime.replace(/T(\d\d:\d\d).*Z$/, ' $1 UTC')
}

export function Header({ kind, date, tone, title, lead, facts }: HeaderProps) {
  return (
    <header>
      <div class="masthead">
        <span>
          <b>Railgate</b> {kind}
        </span>
        <span>{date}</span>
      </div>
      <div class="title">
        {tone && <Mark tone={tone} />}
        <div>
          <h1>{title}</h1>
          <p>{lead}</p>
        </div>
      </div>
      <dl class="facts">{facts.filter(fact => fact.value).map(definition)}</dl>
    </header>
  )
}

export function Figures({ figures, children }: Parent & { figures: Fact[] }) {
  return (
    <div class="panel figures">
      <dl>{figures.map(definition)}</dl>
      {children}
    </div>
  )
}

function definition({ label, value, tone }: Fact) {
  return (
    <div data-tone={tone}>
      <dt>{label}</dt>
      <dd>{value}</dd>
    </div>
  )
}

/** Keeps one failure among thousands of tests visible. */
const MIN_SHARE = 0.015

/** A stacked bar. It uses SVG because the page's Content Security Policy forbids `style` attributes. */
export function Bar({ parts }: { parts: [tone: Tone, amount: number, name?: string][] }) {
  const present = parts.filter(([, amount]) => amount > 0)
  const minAmount = MIN_SHARE * present.reduce((sum, [, amount]) => sum + amount, 0)
  const total = present.reduce((sum, [, amount]) => sum + Math.max(amount, minAmount), 0)
  const percent = (amount: number) => `${((100 * amount) / total).toFixed(2)}%`
  let end = 0
  return (
    <svg
      class="bar"
      role="img"
      aria-label={present.map(([tone, amount, name = tone]) => `${amount} ${name}`).join(', ')}
    >
      {present.map(([tone, amount]) => {
        const [start, width] = [end, Math.max(amount, minAmount)]
        end += width
        return <rect data-tone={tone} x={percent(start)} width={percent(width)} y="-50%" height="200%" />
      })}
    </svg>
  )
}

export interface Column<Row> {
  title: ComponentChildren
  kind?: 'number' | 'chart'
  cell: (row: Row) => ComponentChildren
}

/** The first column contains the row headers. */
export function Table<Row>({ columns, rows }: { columns: Column<Row>[]; rows: Row[] }) {
  return (
    <div class="panel table">
      <table>
        <thead>
          <tr>
            {columns.map(({ title, kind }) => (
              <th scope="col" class={kind}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(row => (
            <tr>
              {columns.map(({ kind, cell }, index) =>
                index ? <td class={kind}>{cell(row)}</td> : <th scope="row">{cell(row)}</th>,
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}
