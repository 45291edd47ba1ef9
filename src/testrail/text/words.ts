/** Short enough to wrap in TestRail's pages. */
const WORD = /.{1,64}/g
const ESCAPES: Record<string, string> = { Z: 'Za', '+': 'Zb', '/': 'Zc', '=': '' }
const UNESCAPES: Record<string, string> = { Za: 'Z', Zb: '+', Zc: '/' }

/** Encodes bytes as words of letters and digits, which neither Markdown nor rich text changes. */
export function toWords(bytes: Buffer, prefix: string): string[] {
  const letters = bytes.toString('base64').replace(/[Z+/=]/g, character => ESCAPES[character] ?? '')
  return (letters.match(WORD) ?? []).map(word => prefix + word)
}

export function fromWords(words: string, prefix: string): Buffer {
  const letters = words
    .trim()
    .split(/\s+/)
    .map(word => word.slice(prefix.length))
    .join('')
  return Buffer.from(
    letters.replace(/Z[a-c]/g, escape => UNESCAPES[escape] ?? ''),
    'base64',
  )
}
