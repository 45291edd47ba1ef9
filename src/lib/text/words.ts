/** `1 test`, `1,200 tests`. */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${groupDigits(amount)} ${amount === 1 ? noun : plural}`
}

// Intl is not used, because its first call takes a tenth of the total time of a small job.
export function groupDigits(amount: number): string {
  return String(amount).replace(/^-?\d+/, digits => digits.replace(/\B(?=(\d{3})+$)/g, ','))
}

/** `A, B and C`, or `A, B and 7 more` if there are more than `max` items. */
export function list(items: readonly string[], conjunction = 'and', max = 12): string {
  const shown = items.length > max ? [...items.slice(0, max), `${groupDigits(items.length - max)} more`] : items
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`
}

/** Joins the non-empty parts: `main · 4f2a9c1`. */
export function dotted(parts: (string | false | 0 | null | undefined)[]): string {
  return parts.filter(Boolean).join(' · ')
}

export function capitalize(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1)
}

/** `340 ms`, `4.2 s`, `3m 5s`, `1h 12m`. */
export function duration(ms: number): string {
  if (ms < 999.5) return `${Math.round(ms)} ms`
  if (ms < 59_950) return `${(ms / 1000).toFixed(1)} s`
  const seconds = Math.round(ms / 1000)
  const minutes = Math.floor(seconds / 60)
  return minutes < 60 ? `${minutes}m ${seconds % 60}s` : `${Math.floor(minutes / 60)}h ${minutes % 60}m`
}

export function firstLine(text: string): string {
  return /\S[^\r\n]*/.exec(text)?.[0].trimEnd() ?? ''
}

/** Normalizes a name for comparison, so that letter case and spacing are ignored. */
export function nameKey(name: string): string {
  return name.normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase()
}

/** Trims text, but keeps an indent that makes the first line a Markdown code block. */
export function trimMarkup(text: string): string {
  return /^ {4,}\S/.test(text) ? text.trimEnd() : text.trim()
}
