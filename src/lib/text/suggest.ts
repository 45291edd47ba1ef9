import { distance } from 'fastest-levenshtein'

/** Returns ` Did you mean "High"?`, or an empty string if no choice is similar. */
export function didYouMean(typed: string, choices: readonly string[]): string {
  let nearest: string | undefined
  let minEdits = Math.max(2, Math.floor(typed.length / 3)) + 1
  for (const choice of choices) {
    const edits = distance(typed.toLowerCase(), choice.toLowerCase())
    if (edits < minEdits) [nearest, minEdits] = [choice, edits]
  }
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`
}
