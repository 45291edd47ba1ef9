import { commentText, startsItsLine } from './comment-text.js'
import { type Declaration, WILDCARD, type Scope } from './language.js'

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

/** The code before a `{`, `;` or `=`, such as the header of a class or method. */
interface Head {
  comments: string[]
  /** The tokens outside brackets, plus the opening brackets. */
  topLevel: string[]
  tokens: string[]
}

/** The methods of a Java or C# file, each with the comments above it and among its annotations or attributes. */
export function declarationsIn(source: string): Declaration[] {
  const declarations: Declaration[] = []
  /** One entry for each open brace: the class, or undefined for any other block. */
  const open: (Scope | undefined)[] = []
  let head = newHead()
  let [brackets, end] = [0, 0]
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    // A blank line separates a comment from the code that follows.
    if (!head.tokens.length && /\n[ \t]*\n/.test(source.slice(end, index))) head.comments = []
    end = index + token.length
    if (/^(?:\/[/*]|#)/.test(token)) {
      if (!brackets && !token.startsWith('#') && startsItsLine(source, index)) head.comments.push(token)
    } else if (brackets || !'{};='.includes(token)) {
      if (!brackets) head.topLevel.push(token)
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
  return { comments: [], topLevel: [], tokens: [] }
}

function classIn({ topLevel }: Head): string | undefined {
  const keyword = topLevel.findIndex(token => token === 'class' || token === 'interface')
  // C#'s `where T : class` does not declare a class.
  return keyword < 0 || topLevel[keyword - 1] === ':' ? undefined : topLevel[keyword + 1]
}

/** The method name is between the return type and the parameters. */
function methodIn({ topLevel }: Head): string | undefined {
  const parameters = topLevel.findIndex((token, index) => token === '(' && !topLevel[index - 1]?.startsWith('@'))
  const name = (topLevel[parameters - 1] === '>' ? topLevel.lastIndexOf('<', parameters) : parameters) - 1
  return name > 0 && /^[\w>[?]/.test(topLevel[name - 1] ?? '') ? topLevel[name] : undefined
}

/** The names that results may use instead of the method name. */
function displayNames({ tokens }: Head): string[] {
  const text = tokens.join(' ')
  const shown = [...text.matchAll(/(?:@DisplayName \(|\b(?:DisplayName|TestName) =) "((?:\\.|[^"\\])*)"/g)]
  const names = shown.map(([, name = '']) => name.replace(/\\(.)/g, '$1'))
  if (!tokens.includes('@ParameterizedTest')) return names
  const row = /@ParameterizedTest \( name = "((?:\\.|[^"\\])*)"/.exec(text)?.[1] ?? '[{index}] {arguments}'
  return [...names, row.replace(/\{\w+\}/g, WILDCARD).replaceAll("''", "'")]
}
