/**
 * @typedef {object} Figure
 * @property {string} name
 * @property {number} value
 * @property {number} limit The most that `value` may be.
 * @property {string} unit
 * @property {string} beside The floor or baseline that gives the value its meaning.
 */

export const holds = ({ value, limit }) => value <= limit

export const digits = value =>
  value.toLocaleString('en', { maximumFractionDigits: value < 1 ? 2 : value < 100 ? 1 : 0 })

const duration = ms => (ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(2)} s`)

/** How many times as long one measurement took as another. */
export function timeRatio(name, { of, to, baseline, limit }) {
  const beside = `${duration(of.ms)}; ${baseline}: ${duration(to.ms)}`
  return { name, value: of.ms / to.ms, limit, unit: '×', beside }
}

export function memory(name, { of, to, baseline, limit }) {
  return { name, value: of.peakMb, limit, unit: ' MB', beside: `${baseline}: ${digits(to.peakMb)} MB` }
}

function cellsOf(figure) {
  const { name, value, limit, unit, beside } = figure
  return [name, digits(value) + unit, digits(limit) + unit, holds(figure) ? 'yes' : 'NO', beside]
}

export function asLine(figure) {
  const [name, value, limit, , beside] = cellsOf(figure)
  return `${holds(figure) ? 'holds' : 'FAILS'}  ${name}: ${value}, at most ${limit} (${beside})`
}

export function asMarkdown(figures) {
  const rows = [['Job', 'Measured', 'At most', 'Holds', 'Compared with'], ...figures.map(cellsOf)]
  const widths = rows[0].map((_, column) => Math.max(...rows.map(row => row[column].length)))
  const rule = widths.map(width => '-'.repeat(width))
  const line = row => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`
  return rows.toSpliced(1, 0, rule).map(line).join('\n')
}
