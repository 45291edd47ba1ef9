import { parse, type ParserPlugin } from '@babel/parser'
import type { CallExpression, Node } from '@babel/types'
import { commentText, startsItsLine } from './comment-text.js'
import { type Declaration, WILDCARD, type Scope } from './language.js'

const MODIFIER = String.raw`(?:\.(?:only|skip|todo|each|for|concurrent|sequential|serial|parallel|shuffle|fail|fails|failing|fixme|skipIf|runIf))*`
const SUITE = new RegExp(String.raw`^(?:\w+\.)?(?:[xf]?describe|x?context|suite)${MODIFIER}$`)
const TEST = new RegExp(String.raw`^(?:[xf]?it|x?test|x?specify|[a-z]\w*Test)${MODIFIER}$`)
const PLACEHOLDER = /%[%psdifjoO#$]|\$(?:#|\w+(?:\.\w+)*)/g

type Comments = Pick<Declaration, 'comment' | 'adjoining'>

/** The `test` and `it` calls of a JavaScript or TypeScript file. */
export function declarationsIn(source: string, file: string): Declaration[] {
  const declarations: Declaration[] = []
  const pending: { node: Node; scopes: Scope[] }[] = [{ node: parseProgram(source, file), scopes: [] }]
  const comments = new Map<Node, Comments>()
  const aliases = new Set<string>()
  for (const { node, scopes } of pending) {
    const alias = aliasOfTest(node, aliases)
    if (alias) aliases.add(alias)

    // The parser attaches a comment to the outermost node after it, so pass it down to the call.
    const above = comments.get(node) ?? commentsAbove(node, source)
    if (node.type === 'ExpressionStatement') comments.set(node.expression, above)
    if (node.type === 'AwaitExpression') comments.set(node.argument, above)

    const call = node.type === 'CallExpression' ? titledCall(node, aliases) : undefined
    if (call && !call.isSuite) {
      declarations.push({ scopes, titles: [call.title], ...above })
      continue
    }
    const inner = call ? [...scopes, { title: call.title, comment: above.comment }] : scopes
    for (const child of childrenOf(node)) pending.push({ node: child, scopes: inner })
  }
  return declarations
}

function parseProgram(source: string, file: string): Node {
  // In a .ts file `<T>x` is a cast, so JSX is off there.
  const dialect: ParserPlugin[] = /\.[cm]?ts$/.test(file)
    ? ['typescript']
    : ['jsx', file.endsWith('.tsx') ? 'typescript' : 'flow']
  const plugins: ParserPlugin[] = [...dialect, 'decorators', 'decoratorAutoAccessors', 'deprecatedImportAssert']
  return parse(source, { sourceType: 'unambiguous', errorRecovery: true, plugins }).program
}

function commentsAbove({ leadingComments, start }: Node, source: string): Comments {
  if (!leadingComments) return { comment: '' }
  const above = leadingComments.filter(({ start = 0 }) => startsItsLine(source, start))
  // Prose before a blank line, such as a file header, does not describe the test. Tags apply in either position.
  const lastBeforeGap = above.findLastIndex(({ end }, index) =>
    /\n\s*\n/.test(source.slice(end, above[index + 1]?.start ?? start ?? end)),
  )
  const texts = above.map(({ value }) => value)
  return { comment: commentText(texts), adjoining: commentText(texts.slice(lastBeforeGap + 1)) }
}

/** The name that `import { test as setup }` or `const admin = test.extend(…)` gives to `test`. */
function aliasOfTest(node: Node, aliases: Set<string>): string | undefined {
  const isTest = (original: Node) => /^(?:test|it)(?:\.extend)*$/.test(unaliased(original, aliases))
  if (node.type === 'ImportSpecifier' && isTest(node.imported)) return node.local.name
  if (node.type === 'VariableDeclarator' && node.init && isTest(node.init)) return dottedName(node.id)
  return undefined
}

function unaliased(node: Node, aliases: Set<string>): string {
  return dottedName(node).replace(/^[\w$]+/, root => (aliases.has(root) ? 'test' : root))
}

function titledCall({ callee, arguments: [first, ...rest] }: CallExpression, aliases: Set<string>) {
  const name = unaliased(callee, aliases)
  const isSuite = SUITE.test(name)
  if (!first || !(isSuite || TEST.test(name))) return undefined
  // Playwright's `test.describe(() => …)` groups tests without a title.
  if (isSuite && first.type.endsWith('FunctionExpression')) return { isSuite, title: '' }
  const title = titleOf(first)
  // Neither `test.each(rows)` nor Playwright's `test.skip(isMobile, 'why')` declares a test.
  const hasBody = rest.some(({ type }) => type !== 'StringLiteral')
  if (title === WILDCARD && !hasBody) return undefined
  const isTable = /\.(?:each|for)\b/.test(name)
  return { isSuite, title: isTable ? title.replace(PLACEHOLDER, found => (found === '%%' ? '%' : WILDCARD)) : title }
}

/** `test.only.each` for `test.only.each(rows)`. */
function dottedName(node: Node): string {
  if (node.type === 'Identifier') return node.name
  if (node.type === 'MemberExpression') return `${dottedName(node.object)}.${dottedName(node.property)}`
  if (node.type === 'CallExpression') return dottedName(node.callee)
  return node.type === 'TaggedTemplateExpression' ? dottedName(node.tag) : '?'
}

function titleOf(node: Node): string {
  if (node.type === 'StringLiteral') return node.value
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked ?? value.raw).join(WILDCARD)
  if (node.type === 'BinaryExpression' && node.operator === '+') return titleOf(node.left) + titleOf(node.right)
  return WILDCARD
}

function childrenOf(node: Node): Node[] {
  return Object.values(node).flat().filter(isCode)
}

function isCode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value && !String(value.type).startsWith('Comment')
}
