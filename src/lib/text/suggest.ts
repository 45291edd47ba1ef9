import { distance } from 'fastest-levenshtein'

/** ` Did you mean "High"?`, or nothing when no choice is near. */
export function didYouMean(typed: string, choices: readonly string[]): string {
  let nearest: string | undefined
  let least = Math.max(2, Math.floor(typed.length / 3)) + 1
  for (const choice of choices) {
    const edits = distance(typed.toLowerCase(), choice.toLowerCase())
    if (edits < least) [nearest, least] = [choice, edits]
  }
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`
}
