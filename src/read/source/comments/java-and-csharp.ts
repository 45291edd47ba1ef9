import { commentText, startsItsLine } from './comment-text.js'
import { type Declaration, HOLE, type Scope } from './language.js'

const TOKEN = new RegExp(
  [
    String.raw`//.*|/\*[^]*?(?:\*/|(?![^]))`,
    // A directive such as `#region`.
    String.raw`#.*`,
    String.raw`"""[^]*?(?:"{3,}|(?![^]))|@\$?"(?:[^"]|"")*"?|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?`,
    String.raw`@?(?:[\w$]|[^\s\0-\x7F])+(?:\.\w+)*|\S`,
  ].join('|'),
  'g',
)

/** What stands before a `{`, a `;` or a `=`: the head of a class, a method or something else. */
interface Head {
  comments: string[]
  /** The tokens outside brackets, with the opening brackets. */
  outline: string[]
  tokens: string[]
}

/** The methods of a Java or C# file, each with the comments above it and among its annotations or attributes. */
export function declarationsIn(source: string): Declaration[] {
  const declarations: Declaration[] = []
  /** One for each open brace: a class, or nothing for any other block. */
  const open: (Scope | undefined)[] = []
  let head = newHead()
  let [brackets, end] = [0, 0]
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    // A blank line parts a comment from what follows.
    if (!head.tokens.length && /\n[ \t]*\n/.test(source.slice(end, index))) head.comments = []
    end = index + token.length
    if (/^(?:\/[/*]|#)/.test(token)) {
      if (!brackets && !token.startsWith('#') && startsItsLine(source, index)) head.comments.push(token)
    } else if (brackets || !'{};='.includes(token)) {
      if (!brackets) head.outline.push(token)
      head.tokens.push(token)
      brackets += Number('(['.includes(token)) - Number(')]'.includes(token))
    } else {
      const comment = commentText(head.comments)
      const className = classIn(head)
      const method = !className && open.at(-1) && methodIn(head)
      if (method) {
        const scopes = open.filter(scope => scope !== undefined)
        declarations.push({ scopes, titles: [method, ...displayNames(head)], comment })
      }
      if (token === '{') open.push(className ? { title: className, comment } : undefined)
      if (token === '}') open.pop()
      head = newHead()
    }
  }
  if (brackets || open.length) throw new Error('a bracket is never closed')
  return declarations
}

function newHead(): Head {
  return { comments: [], outline: [], tokens: [] }
}

function classIn({ outline }: Head): string | undefined {
  const keyword = outline.findIndex(token => token === 'class' || token === 'interface')
  // C#'s `where T : class` declares none.
  return keyword < 0 || outline[keyword - 1] === ':' ? undefined : outline[keyword + 1]
}

/** The name before the parameters, which a type comes before. */
function methodIn({ outline }: Head): string | undefined {
  const parameters = outline.findIndex((token, index) => token === '(' && !outline[index - 1]?.startsWith('@'))
  const name = (outline[parameters - 1] === '>' ? outline.lastIndexOf('<', parameters) : parameters) - 1
  return name > 0 && /^[\w>[?]/.test(outline[name - 1] ?? '') ? outline[name] : undefined
}

/** What results call the method instead of its name. */
function displayNames({ tokens }: Head): string[] {
  const text = tokens.join(' ')
  const shown = [...text.matchAll(/(?:@DisplayName \(|\b(?:DisplayName|TestName) =) "((?:\\.|[^"\\])*)"/g)]
  const names = shown.map(([, name = '']) => name.replace(/\\(.)/g, '$1'))
  if (!tokens.includes('@ParameterizedTest')) return names
  const row = /@ParameterizedTest \( name = "((?:\\.|[^"\\])*)"/.exec(text)?.[1] ?? '[{index}] {arguments}'
  return [...names, row.replace(/\{\w+\}/g, HOLE).replaceAll("''", "'")]
}
