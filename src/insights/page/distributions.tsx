import { groupDigits } from '../../lib/text/words.js'
import { Bar, type Column, Section, Table, type Tone } from '../../publish/render/html/frame/parts.js'
import type { Group, StatusDistribution, StatusInfo } from '../insights.js'
import { rate, shareOf } from '../words.js'

interface DistributionProps {
  distribution: StatusDistribution
  statuses: StatusInfo[]
}

const toneOf = ({ id }: StatusInfo): Tone => `status-${Number(id)}`

/** Defines a tone for each status, using its colour in TestRail. The colours are lighter in dark mode. */
export function statusStyles(statuses: StatusInfo[]): string {
  return statuses
    .map(each => `[data-tone='${toneOf(each)}']{--tone:color-mix(in oklab,${each.color},#fff var(--lift))}`)
    .join('\n')
}

export function DistributionBar({ distribution, statuses }: DistributionProps) {
  return <Bar parts={statuses.map(each => [toneOf(each), shareOf(distribution, each.id)?.count ?? 0, each.name])} />
}

function Swatch({ status }: { status: StatusInfo }) {
  return (
    <span class="swatch" data-tone={toneOf(status)}>
      {status.name}
    </span>
  )
}

function Share({ distribution, status }: { distribution: StatusDistribution; status: StatusInfo }) {
  const share = shareOf(distribution, status.id)
  if (!share) return <span class="muted">–</span>
  return (
    <>
      {groupDigits(share.count)} <span class="share">{rate(share.percent)}</span>
    </>
  )
}

export function Legend({ distribution, statuses }: DistributionProps) {
  return (
    <ul class="legend">
      {statuses.map(status => (
        <li>
          <Swatch status={status} /> <Share distribution={distribution} status={status} />
        </li>
      ))}
    </ul>
  )
}

export function DistributionTable({
  noun,
  groups,
  statuses,
}: {
  noun: string
  groups: Group[]
  statuses: StatusInfo[]
}) {
  const columns: Column<Group>[] = [
    {
      title: noun,
      cell: group => (
        <div class="labelled-bar">
          {group.name} <DistributionBar distribution={group} statuses={statuses} />
        </div>
      ),
    },
    ...statuses.map((status): Column<Group> => ({
      title: <Swatch status={status} />,
      kind: 'number',
      cell: group => <Share distribution={group} status={status} />,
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
