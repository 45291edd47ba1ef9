import type { Declaration, Scope } from './language.js'

const TOKEN = new RegExp(
  [
    String.raw`#.*`,
    String.raw`[rRuU]?(?<quotes>"""|''')(?<long>(?:\\[^]?|[^\\])*?)(?:\k<quotes>|(?<unclosed>(?![^])))`,
    String.raw`[rRuU]?(?<quote>["'])(?<short>(?:\\[^]?|[^\\\n])*?)(?:\k<quote>|$)`,
    String.raw`(?:async[ \t]+)?(?<keyword>def|class)[ \t]+(?<name>[^\s(:[]+)`,
    String.raw`\\\n|\w+|\S`,
  ].join('|'),
  'gm',
)

interface Block extends Scope {
  indent: number
  isClass: boolean
}

/** The functions and methods of a Python file, with their docstrings. */
export function declarationsIn(source: string): Declaration[] {
  const functions: { block: Block; scopes: Block[] }[] = []
  const open: Block[] = []
  let place: 'signature' | 'start of body' | 'body' = 'body'
  let [brackets, indent, end] = [0, 0, 0]
  for (const { 0: token, groups = {}, index } of source.matchAll(TOKEN)) {
    const gap = source.slice(end, index)
    end = index + token.length
    if (token.startsWith('#')) continue
    if (groups.unclosed !== undefined) throw new Error('a triple-quoted string is never closed')
    // Quotes inside an f-string's braces can break the count. A definition is never inside brackets, so reset it.
    if (groups.name) brackets = 0
    // A statement ends every block that it is not indented under.
    if (!brackets && gap.includes('\n')) {
      indent = gap.length - gap.lastIndexOf('\n') - 1
      while ((open.at(-1)?.indent ?? -1) >= indent) open.pop()
    }
    brackets += Number('([{'.includes(token)) - Number(')]}'.includes(token))
    const current = open.at(-1)
    if (groups.name) {
      const block = { title: groups.name, comment: '', indent, isClass: groups.keyword === 'class' }
      if (!block.isClass && open.every(({ isClass }) => isClass)) functions.push({ block, scopes: [...open] })
      open.push(block)
      place = 'signature'
    } else if (place === 'signature') {
      if (token === ':' && !brackets) place = 'start of body'
    } else if (place === 'start of body' && current) {
      current.comment = groups.long ?? groups.short ?? ''
      place = 'body'
    }
  }
  return functions.map(({ block, scopes }) => ({ scopes, titles: [block.title], comment: block.comment }))
}
