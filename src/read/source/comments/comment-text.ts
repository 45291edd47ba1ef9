/** Matches the call or the end of a commented-out test. Comments above it belong to that test. */
const DEAD_CODE = /^(?:\}[\s);]*$|[xf]?(?:it|test|describe)[.\w]*\(\s*['"`])/

/** Joins comments into one text, without comment markers and XML elements. */
export function commentText(comments: string[]): string {
  const lines = comments
    .flatMap(comment =>
      comment
        .replace(/\*\/$/, '')
        .replace(/<\/?(?:summary|remarks|para|p)>/g, '\n')
        .split('\n'),
    )
    .map(line => line.replace(/^[\s/*]+/, '').trimEnd())
  return lines.slice(lines.findLastIndex(line => DEAD_CODE.test(line)) + 1).join('\n')
}

/** A comment that follows code on the same line describes that code. */
export function startsItsLine(source: string, index: number): boolean {
  let before = index - 1
  while (source[before] === ' ' || source[before] === '\t') before--
  return before < 0 || source[before] === '\n'
}
