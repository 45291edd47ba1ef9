/**
 * Whether `text` consists of these pieces with any value between them. Spaces in both are collapsed and trimmed, so an
 * empty value also removes one adjacent space.
 */
export function matchesPieces(text: string, pieces: string[]): boolean {
  if (pieces.length === 1) return pieces[0] === text
  const padded = ` ${text} `
  const [first, last] = [` ${pieces[0] ?? ''}`, `${pieces.at(-1) ?? ''} `]
  if (!padded.startsWith(first) || !padded.endsWith(last)) return false
  const after = (piece: string, index: number) => index + piece.length - Number(piece.endsWith(' '))
  let from = after(first, 0)
  for (const piece of pieces.slice(1, -1)) {
    const index = padded.indexOf(piece, from)
    if (index < 0) return false
    from = after(piece, index)
  }
  return from <= padded.length - last.length
}
