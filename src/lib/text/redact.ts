/** A shorter match is more likely a word in a test's name than a leak, and redacting it would change the name. */
export const MIN_SECRET_LENGTH = 6

/** Kept for the process, because text is truncated in many places that know nothing of the job. */
const knownSecrets: string[] = []

export function canBeRedacted(secret: string): boolean {
  return secret.length >= MIN_SECRET_LENGTH
}

/** Finds all secrets before it replaces any, because one may contain or overlap another. */
export function redactSecrets(text: string, secrets: readonly string[]): string {
  if (!containsAny(text, secrets)) return text
  const found: [start: number, end: number][] = []
  for (const secret of secrets) {
    if (!canBeRedacted(secret)) continue
    for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + 1)) found.push([at, at + secret.length])
  }
  if (!found.length) return text
  let [redacted, position] = ['', 0]
  for (const [start, end] of found.sort(([one], [other]) => one - other)) {
    if (start >= position) redacted += `${text.slice(position, start)}***`
    position = Math.max(position, end)
  }
  return redacted + text.slice(position)
}

function containsAny(text: string, secrets: readonly string[]): boolean {
  for (const secret of secrets) if (text.length >= secret.length && text.includes(secret)) return true
  return false
}

export function registerSecrets(secrets: readonly string[]): void {
  for (const secret of secrets) if (!knownSecrets.includes(secret)) knownSecrets.push(secret)
}

export function redactKnownSecrets(text: string): string {
  return redactSecrets(text, knownSecrets)
}
