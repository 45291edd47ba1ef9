import { duration } from '../../lib/text/words.js'
import { Section, type Tone } from '../../publish/render/html/frame/parts.js'
import type { Trend } from '../insights.js'
import { rate } from '../words.js'

type Point = Trend['points'][number]

interface Measure {
  title: string
  tone: Tone
  of: (point: Point) => number | null
  words: (value: number) => string
  /** The bottom and the top of the axis. */
  axis: (least: number, most: number) => [number, number]
}

const stepFor = (value: number, steps: number[]) => steps.find(step => step >= value)
const PERCENT_STEPS = [1, 2, 4, 10, 20, 30, 40, 50, 60, 80, 100]
const TIME_STEPS = [1, 1000, 60_000].flatMap(unit => [1, 2, 4, 6, 10, 16, 20, 30, 40, 60].map(step => step * unit))

const MEASURES: Measure[] = [
  {
    title: 'Pass rate',
    tone: 'passed',
    of: point => point.passRate,
    words: rate,
    axis: least => [100 - (stepFor(100 - least, PERCENT_STEPS) ?? 100), 100],
  },
  {
    title: 'Flaky rate',
    tone: 'flaky',
    of: point => point.flakyRate,
    words: rate,
    axis: (_, most) => [0, stepFor(most, PERCENT_STEPS) ?? 100],
  },
  {
    title: 'Time per run',
    tone: 'notice',
    of: point => point.durationMs || null,
    words: duration,
    axis: (_, most) => [0, stepFor(most, TIME_STEPS) ?? Math.ceil(most / 3_600_000) * 3_600_000],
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

/** Places are percentages, so the chart takes any width and its type keeps its size. */
function Chart({
  measure: { title, tone, of, words, axis },
  trend: { step, points },
}: {
  measure: Measure
  trend: Trend
}) {
  const marks = points.flatMap((point, index) => {
    const value = of(point)
    return value === null ? [] : { value, label: point.label, place: step === 'day' ? Date.parse(point.at) : index }
  })
  const [first, last] = [marks[0], marks.at(-1)]
  if (!first || !last) return null
  const least = marks.reduce((found, { value }) => Math.min(found, value), Infinity)
  const most = marks.reduce((found, { value }) => Math.max(found, value), 0)
  const [bottom, top] = axis(least, most)
  const x = (place: number) =>
    (first === last ? 50 : (100 * (place - first.place)) / (last.place - first.place)).toFixed(2)
  const y = (value: number) => ((100 * (top - value)) / (top - bottom)).toFixed(2)
  const line = marks.map(({ place, value }) => `${x(place)},${y(value)}`).join(' ')
  const summary =
    `${title}: from ${words(first.value)} (${first.label}) to ${words(last.value)} (${last.label}); ` +
    `lowest ${words(least)}, highest ${words(most)}`

  return (
    <figure class="panel trend" data-tone={tone}>
      <figcaption>
        {title}
        <span>
          <span class="muted">latest</span> <b>{words(last.value)}</b>
        </span>
      </figcaption>
      <svg role="img" aria-label={summary}>
        {[bottom, (bottom + top) / 2, top].map(value => (
          <>
            <line x2="100%" y1={`${y(value)}%`} y2={`${y(value)}%`} />
            <text x="-8" y={`${y(value)}%`} dy="4" text-anchor="end">
              {value ? words(value).replace(/\.0| 0[ms]$/, '') : '0'}
            </text>
          </>
        ))}
        <svg viewBox="0 0 100 100" preserveAspectRatio="none">
          <polygon points={`${x(first.place)},100 ${line} ${x(last.place)},100`} />
          <polyline points={line} />
        </svg>
        {marks.map(({ place, value, label }) => (
          <circle cx={`${x(place)}%`} cy={`${y(value)}%`} r={marks.length > 45 ? 1 : 2.25}>
            <title>{`${label}: ${words(value)}`}</title>
          </circle>
        ))}
        {[...new Set([first, last])].map(({ place, label }, index) => (
          <text x={`${x(place)}%`} y="100%" dy="20" text-anchor={first === last ? 'middle' : index ? 'end' : 'start'}>
            {label}
          </text>
        ))}
      </svg>
    </figure>
  )
}
