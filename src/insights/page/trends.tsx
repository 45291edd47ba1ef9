import { duration } from '../../lib/text/words.js'
import { Section, type Tone } from '../../publish/render/html/frame/parts.js'
import type { Trend } from '../insights.js'
import { rate } from '../words.js'

type Point = Trend['points'][number]

interface Measure {
  title: string
  tone: Tone
  of: (point: Point) => number | null
  format: (value: number) => string
  /** Returns the lower and upper bounds of the axis. */
  axis: (min: number, max: number) => [number, number]
}

const stepFor = (value: number, steps: number[]) => steps.find(step => step >= value)
const PERCENT_STEPS = [1, 2, 4, 10, 20, 30, 40, 50, 60, 80, 100]
const TIME_STEPS = [1, 1000, 60_000].flatMap(unit => [1, 2, 4, 6, 10, 16, 20, 30, 40, 60].map(step => step * unit))

const MEASURES: Measure[] = [
  {
    title: 'Pass rate',
    tone: 'passed',
    of: point => point.passRate,
    format: rate,
    axis: min => [100 - (stepFor(100 - min, PERCENT_STEPS) ?? 100), 100],
  },
  {
    title: 'Flaky rate',
    tone: 'flaky',
    of: point => point.flakyRate,
    format: rate,
    axis: (_, max) => [0, stepFor(max, PERCENT_STEPS) ?? 100],
  },
  {
    title: 'Time per run',
    tone: 'notice',
    of: point => point.durationMs || null,
    format: duration,
    axis: (_, max) => [0, stepFor(max, TIME_STEPS) ?? Math.ceil(max / 3_600_000) * 3_600_000],
  },
]

export function Trends({ trend }: { trend: Trend }) {
  return trend.points.length ? (
    <Section title={`Over time, by ${trend.step}`}>
      <div class="trends">
        {MEASURES.map(measure => (
          <Chart measure={measure} trend={trend} />
        ))}
      </div>
    </Section>
  ) : null
}

/** Positions are percentages, so the chart can have any width without scaling its text. */
function Chart({
  measure: { title, tone, of, format, axis },
  trend: { step, points },
}: {
  measure: Measure
  trend: Trend
}) {
  const samples = points.flatMap((point, index) => {
    const value = of(point)
    return value === null ? [] : { value, label: point.label, position: step === 'day' ? Date.parse(point.at) : index }
  })
  const [first, last] = [samples[0], samples.at(-1)]
  if (!first || !last) return null
  const min = samples.reduce((found, { value }) => Math.min(found, value), Infinity)
  const max = samples.reduce((found, { value }) => Math.max(found, value), 0)
  const [bottom, top] = axis(min, max)
  const x = (position: number) =>
    (first === last ? 50 : (100 * (position - first.position)) / (last.position - first.position)).toFixed(2)
  const y = (value: number) => ((100 * (top - value)) / (top - bottom)).toFixed(2)
  const line = samples.map(({ position, value }) => `${x(position)},${y(value)}`).join(' ')
  const summary =
    `${title}: from ${format(first.value)} (${first.label}) to ${format(last.value)} (${last.label}); ` +
    `lowest ${format(min)}, highest ${format(max)}`

  return (
    <figure class="panel trend" data-tone={tone}>
      <figcaption>
        {title}
        <span>
          <span class="muted">latest</span> <b>{format(last.value)}</b>
        </span>
      </figcaption>
      <svg role="img" aria-label={summary}>
        {[bottom, (bottom + top) / 2, top].map(value => (
          <>
            <line x2="100%" y1={`${y(value)}%`} y2={`${y(value)}%`} />
            <text x="-8" y={`${y(value)}%`} dy="4" text-anchor="end">
              {value ? format(value).replace(/\.0| 0[ms]$/, '') : '0'}
            </text>
          </>
        ))}
        <svg viewBox="0 0 100 100" preserveAspectRatio="none">
          <polygon points={`${x(first.position)},100 ${line} ${x(last.position)},100`} />
          <polyline points={line} />
        </svg>
        {samples.map(({ position, value, label }) => (
          <circle cx={`${x(position)}%`} cy={`${y(value)}%`} r={samples.length > 45 ? 1 : 2.25}>
            <title>{`${label}: ${format(value)}`}</title>
          </circle>
        ))}
        {[...new Set([first, last])].map(({ position, label }, index) => (
          <text
            x={`${x(position)}%`}
            y="100%"
            dy="20"
            text-anchor={first === last ? 'middle' : index ? 'end' : 'start'}
          >
            {label}
          </text>
        ))}
      </svg>
    </figure>
  )
}
