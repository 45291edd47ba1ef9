import { groupDigits } from '../../lib/text/words.js'
import { Bar, type Column, Section, Table, type Tone } from '../../publish/render/html/frame/parts.js'
import type { Group, Spread, StatusLook } from '../insights.js'
import { rate, shareOf } from '../words.js'

interface SpreadProps {
  spread: Spread
  statuses: StatusLook[]
}

const toneOf = ({ id }: StatusLook): Tone => `status-${Number(id)}`

/** A tone for each status, in the colour that it has in TestRail; lighter on a dark page. */
export function statusStyles(statuses: StatusLook[]): string {
  return statuses
    .map(each => `[data-tone='${toneOf(each)}']{--tone:color-mix(in oklab,${each.color},#fff var(--lift))}`)
    .join('\n')
}

export function SpreadBar({ spread, statuses }: SpreadProps) {
  return <Bar parts={statuses.map(each => [toneOf(each), shareOf(spread, each.id)?.count ?? 0, each.name])} />
}

function Swatch({ status }: { status: StatusLook }) {
  return (
    <span class="swatch" data-tone={toneOf(status)}>
      {status.name}
    </span>
  )
}

function Share({ spread, status }: { spread: Spread; status: StatusLook }) {
  const share = shareOf(spread, status.id)
  if (!share) return <span class="muted">–</span>
  return (
    <>
      {groupDigits(share.count)} <span class="share">{rate(share.percent)}</span>
    </>
  )
}

export function Legend({ spread, statuses }: SpreadProps) {
  return (
    <ul class="legend">
      {statuses.map(status => (
        <li>
          <Swatch status={status} /> <Share spread={spread} status={status} />
        </li>
      ))}
    </ul>
  )
}

export function SpreadTable({ noun, groups, statuses }: { noun: string; groups: Group[]; statuses: StatusLook[] }) {
  const columns: Column<Group>[] = [
    {
      title: noun,
      cell: group => (
        <div class="labelled-bar">
          {group.name} <SpreadBar spread={group} statuses={statuses} />
        </div>
      ),
    },
    ...statuses.map((status): Column<Group> => ({
      title: <Swatch status={status} />,
      kind: 'number',
      cell: group => <Share spread={group} status={status} />,
    })),
    { title: 'Tests', kind: 'number', cell: group => groupDigits(group.tests) },
  ]
  return groups.length ? (
    <Section title={`Results by ${noun.toLowerCase()}`}>
      <div class="spread">
        <Table columns={columns} rows={groups} />
      </div>
    </Section>
  ) : null
}
