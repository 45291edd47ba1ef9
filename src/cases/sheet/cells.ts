// Escaping of cell text for export, and the matching unescaping for import.

/** A leading apostrophe stops a spreadsheet from running a formula. If there is one already, another is added. */
export function guardFormula(text: string): string {
  return text.replace(/^(?=['\s]*[=+\-@＝＋－＠])/, "'")
}

export function unguardFormula(text: string): string {
  return text.replace(/^'(?=['\s]*[=+\-@＝＋－＠])/, '')
}

export function joinPath(path: string[]): string {
  return path.map(name => name.replace(/[\\>]/g, '\\$&')).join(' > ')
}

/** Splits `A > B`. An escaped `\>` is part of a name. */
export function splitPath(text: string): string[] {
  const names = text.match(/(?:\\[\\>]|[^>])+/g) ?? []
  return names.map(name => name.replace(/\\([\\>])/g, '$1').trim()).filter(Boolean)
}
