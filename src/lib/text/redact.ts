/** A shorter match is more likely a word in a test's name than a leak, and redacting it would change the name. */
const MIN_SECRET_LENGTH = 6

/** Kept for the process, because text is truncated in many places that know nothing of the job. */
const knownSecrets: string[] = []

export function redactSecrets(text: string, secrets: readonly string[]): string {
  let redacted = text
  for (const secret of secrets) if (secret.length >= MIN_SECRET_LENGTH) redacted = redacted.replaceAll(secret, '***')
  return redacted
}

export function registerSecrets(secrets: readonly string[]): void {
  for (const secret of secrets) if (!knownSecrets.includes(secret)) knownSecrets.push(secret)
  // One secret may contain another.
  knownSecrets.sort((one, other) => other.length - one.length)
}

export function redactKnownSecrets(text: string): string {
  return redactSecrets(text, knownSecrets)
}
