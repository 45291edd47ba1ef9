/** `1 test`, `1,200 tests`. */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${groupDigits(amount)} ${amount === 1 ? noun : plural}`
}

// Intl would do this, but its first use costs a tenth of a small job's whole time.
export function groupDigits(amount: number): string {
  return String(amount).replace(/^-?\d+/, whole => whole.replace(/\B(?=(\d{3})+$)/g, ','))
}

/** `A, B and C`; past `most` items, `A, B and 7 more`. */
export function list(items: readonly string[], conjunction = 'and', most = 12): string {
  const shown = items.length > most ? [...items.slice(0, most), `${groupDigits(items.length - most)} more`] : items
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`
}

/** `main · 4f2a9c1`: the parts that are there. */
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

/** The form in which names that people type are compared: letter case and spacing set aside. */
export function nameKey(name: string): string {
  return name.normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase()
}

/** Trims a text, but for the indent that makes its first line code in Markdown. */
export function trimMarkup(text: string): string {
  return /^ {4,}\S/.test(text) ? text.trimEnd() : text.trim()
}
