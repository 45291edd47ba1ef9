interface Cell {
  text: string
  paint?: (text: string) => string
}

/** East Asian characters are two columns wide. So are emoji, but their string length is already 2. */
const WIDE = /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF01-\uFF60]/g

function widthOf(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0)
}

/** Aligns the cells without truncating. A cell wider than `maxWidth` shifts the rest of its own line. */
export function alignColumns(rows: Cell[][], maxWidth: number): string[] {
  const widths: number[] = []
  for (const row of rows) {
    row.forEach(
      ({ text }, column) => (widths[column] = Math.max(widths[column] ?? 0, Math.min(maxWidth, widthOf(text)))),
    )
  }
  return rows.map(row =>
    row
      .map(
        ({ text, paint }, column) =>
          (text && paint ? paint(text) : text) + ' '.repeat(Math.max(0, (widths[column] ?? 0) - widthOf(text))),
      )
      .join('  ')
      .trimEnd(),
  )
}
