import { oneOf } from '../job/setting-kinds.js'
import { UserError } from '../lib/errors.js'
import { didYouMean } from '../lib/text/suggest.js'
import { list } from '../lib/text/words.js'
import { checkAttribute, isAttribute } from '../map/attributes.js'
import { comparable } from '../map/conditions.js'
import { compileFileGlob, compileGlob, compileRegex } from '../map/patterns.js'
import type { Condition } from '../model/rules.js'
import { STATUSES } from '../model/test.js'

interface Operator {
  anyCase?: true
  negated?: true
  compile: (operand: string, attribute: string) => Condition['accepts'] | Promise<Condition['accepts']>
}

const contains: Operator = { anyCase: true, compile: operand => value => value.includes(operand) }

const equals: Operator = {
  compile(operand, attribute) {
    // A gate on a status that does not exist would always pass.
    const wanted = attribute === 'status' ? oneOf(...STATUSES).parse(operand) : operand
    return value => value === wanted
  },
}

const like: Operator = {
  compile: (glob, attribute) => (attribute === 'file' ? compileFileGlob(glob) : compileGlob(glob, { paths: false })),
}

const matches: Operator = {
  async compile(operand) {
    const regex = await compileRegex(operand)
    return value => regex.test(value)
  },
}

const OPERATORS = new Map<string, Operator>([
  ['~', contains],
  ['!~', { ...contains, negated: true }],
  ['=', equals],
  ['!=', { ...equals, negated: true }],
  ['like', like],
  ['matches', matches],
])

const FIRST_OPERATOR = /[!~=]*[~=]|\s(like|matches)(?!\S)/i
const SECOND_CONDITION = /\s(?:and|or|&&|\|\|)\s+([\w.]+)(?:\s*!?[~=]|\s+(?:like|matches)\s)/i
const USE_OPERATORS = list([...OPERATORS.keys()], 'or')

/** `alternatives` are the keywords that are allowed in place of the condition. With `hasCase`, it can test the case's type. */
export async function parseCondition(
  text: string,
  alternatives: readonly string[] = [],
  hasCase = false,
): Promise<Condition> {
  const match = FIRST_OPERATOR.exec(text)
  if (!match) {
    const remedy =
      didYouMean(text, alternatives) ||
      ` Write ${list([...alternatives, 'ATTRIBUTE OPERATOR TEXT'], 'or')}, such as "name ~ login". The operator can be ${USE_OPERATORS}.`
    throw new UserError(`"${text}" is not a valid condition.${remedy}`)
  }
  const attribute = text.slice(0, match.index).trim().toLowerCase()
  if (!hasCase || attribute !== 'type') checkAttribute(attribute)
  const symbol = match[0].trim().toLowerCase()
  const operator = OPERATORS.get(symbol === '==' ? '=' : symbol)
  if (!operator) throw new UserError(`unknown operator "${symbol}". Use ${USE_OPERATORS}.`)
  // Names in TestRail are compared in any letter case.
  const { anyCase = attribute === 'type' && operator.compile === equals.compile, negated = false } = operator
  const operand = readOperand(text.slice(match.index + match[0].length).trim(), text)
  const bare = attribute === 'tag' ? operand.replace(/^(\^?)@/, '$1') : operand
  return { text, attribute, anyCase, negated, accepts: await operator.compile(comparable(bare, anyCase), attribute) }
}

function readOperand(written: string, condition: string): string {
  const quoted = /^"([^"]*)"$|^'([^']*)'$/.exec(written)
  if (quoted) return quoted[1] ?? quoted[2] ?? ''
  if (!written)
    throw new UserError(`"${condition}" has no text after its operator. Add the text, or use "" for an empty value.`)
  if (isAttribute(SECOND_CONDITION.exec(written)?.[1] ?? '')) {
    throw new UserError(
      `"${condition}" joins two conditions. Use only one condition, or put the text in quotes to match it literally.`,
    )
  }
  return written
}
