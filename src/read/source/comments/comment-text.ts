/** The end of a test that was commented out, or its whole call. What stands above it was that test's. */
const DEAD_CODE = /^(?:\}[\s);]*$|[xf]?(?:it|test|describe)[.\w]*\(\s*['"`])/

/** Comments as one text, without their marks and XML elements. */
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

/** A comment after code on its line speaks of that code. */
export function startsItsLine(source: string, index: number): boolean {
  let before = index - 1
  while (source[before] === ' ' || source[before] === '\t') before--
  return before < 0 || source[before] === '\n'
}
