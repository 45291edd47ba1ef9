import * as z from 'zod'
import type { Kind } from '../job/setting-kinds.js'
import { SETTING_ENTRIES } from '../job/settings.js'
import { LIMITS } from '../judge/limits.js'
import { didYouMean } from '../lib/text/suggest.js'
import { list } from '../lib/text/words.js'
import type { Limit } from '../model/limit.js'
import { STATUSES } from '../model/test.js'

// Each `error` below ends the sentence `"KEY" must be …`.

function text(error = 'a text') {
  return z.union([z.string().regex(/\S/, { error }), z.number()], { error }).transform(value => String(value).trim())
}

function oneOrMore(what: string, least = 1) {
  const error = `${what}, or a list of them`
  return z
    .union([text(error), z.array(text(error)).min(least, { error })], { error })
    .transform(value => [value].flat())
}

const flag = () => z.union([z.boolean(), z.stringbool()], { error: 'true or false' })

function word<const Word extends string>(words: readonly Word[]) {
  return z.preprocess(
    value => (typeof value === 'string' ? value.toLowerCase() : value),
    z.enum(words, { error: list(words, 'or') }),
  )
}

/** A strict object schema that suggests the closest key for an unknown key. */
function keys<Shape extends z.ZodRawShape>(what: string, shape: Shape, all = Object.keys(shape)) {
  const known = all.filter(key => key !== '$schema')
  const remedy = (key: string) =>
    didYouMean(key, known) || (known.length > 20 ? ' docs/rules.md lists the keys.' : ` Use ${list(known, 'or', 20)}.`)
  return z
    .strictObject(shape, {
      error: issue =>
        issue.code === 'unrecognized_keys' ? `unknown key "${issue.keys[0]}".${remedy(issue.keys[0] ?? '')}` : what,
    })
    .partial()
}

const fields = () =>
  z.record(
    z.string(),
    z.union([z.string(), z.number(), z.boolean(), z.array(z.union([z.string(), z.number()]))], {
      error: 'a text, a number, true, false or a list',
    }),
    { error: 'fields with their values, such as { type: Functional }' },
  )

const rule = () =>
  keys('what the rule sets, such as { priority: High }', {
    name: text().describe("The case's title."),
    testSuite: text().describe("The case's suite."),
    testSuiteSection: z
      .union([text(), z.array(text())], { error: 'a section such as Checkout > Payment' })
      .describe("The case's section; `A > B` nests, and so does a list."),
    automationId: text().describe('The automation id that finds the case again.'),
    customFields: fields().describe("A new case's fields, with values by their label; merged key by key."),
    priority: text().describe("The priority of a new case, and of a test whose case's is not known."),
    type: text().describe("A new case's type."),
    refs: oneOrMore('a reference').describe("A new case's references."),
    case: oneOrMore('a case id').describe('The case or cases that the test covers.'),
    resultFields: fields().describe("The result's fields; merged key by key."),
    assignee: text().describe('The user whom the result is assigned to, by email, name or id.'),
    configuration: text().describe(
      'The configuration whose run in the plan gets the result: an id, `Name` or `Group: Name`.',
    ),
    quarantine: flag().describe('Show and record the test, but let no gate count it.'),
    ignore: flag().describe('Leave the test out altogether.'),
  }).meta({ id: 'rule' })

function rulesSection() {
  const each = rule()
  return z
    .object({ defaults: each.nullish(), always: each.nullish() }, { error: 'conditions, each with what it sets' })
    .catchall(each.nullable())
    .describe('`defaults`, then `always`, then each condition that holds, in order; later wins.')
}

function amount({ unit, description, comparesTotals }: Limit) {
  if (comparesTotals)
    return z
      .union(
        [
          z.number(),
          z
            .string()
            .regex(/^\d+(\.\d+)? ?%?$/)
            .transform(parseFloat),
        ],
        { error: 'a number, 0 or more' },
      )
      .pipe(z.number().min(0, { error: 'a number, 0 or more' }))
      .describe(description)
  const error = unit === '%' ? 'a percentage from 0 to 100' : 'a whole number, 0 or more'
  const number = (unit === '%' ? z.number({ error }).max(100, { error }) : z.int({ error })).min(0, { error })
  const written = z.string().regex(unit === '%' ? /^\d+(\.\d+)? ?%?$/ : /^\d+(\.0+)?$/, { error })
  return z.union([number, written.transform(parseFloat).pipe(number)], { error }).describe(description)
}

const gate = () =>
  keys('a gate, such as { priority: Critical, maxFailures: 0 }', {
    name: text().describe('What reports call the gate.'),
    level: word(['fail', 'warn', 'log']).describe('What a broken limit does to the verdict.'),
    priority: oneOrMore('a priority').describe('Only tests of this priority.'),
    where: text('a condition, such as "tag = smoke"').describe('Only tests that meet this condition.'),
    branch: oneOrMore('a branch').describe('Only builds of this branch; a glob.'),
    environment: oneOrMore('an environment').describe('Only builds with this `environment` setting; a glob.'),
    ...Object.fromEntries(LIMITS.map(limit => [limit.key, amount(limit)])),
  })

const knownFailure = () =>
  keys('a known failure, such as { test: "name ~ refund", errors: [gateway timeout] }', {
    test: text('a condition, such as "name ~ refund"').describe('Only tests that meet this condition.'),
    errors: oneOrMore('a text').describe('Texts that must all be in the message or the trace, in any letter case.'),
    status: text('a TestRail status').describe('The TestRail status to post.'),
    defects: oneOrMore('a defect, such as SHOP-12').describe("For the result's Defects field."),
    until: z.iso
      .date({ error: 'a date, such as 2027-01-31' })
      .describe('The last day on which the entry holds, in UTC.'),
  })

const source = () => text('a column, a path in XML, or a text with those in {{ }}')
const cell = () => z.union([z.string(), z.number(), z.boolean()])

const format = () =>
  keys('a format, with files, name and status', {
    files: oneOrMore('a glob').describe('Which of the result files have this format; `!` excludes.'),
    element: text("an element's name, such as check")
      .refine(name => /^[^\s/<>@]+$/.test(name), { error: "an element's name alone, such as check" })
      .describe('The XML element that is a test. Without it, the files are CSV and a row is a test.'),
    skip: z
      .record(z.string(), z.union([cell(), z.array(cell())], { error: 'a value, or a list of them' }), {
        error: 'columns or paths with their values, such as { Name: Aggregated }',
      })
      .describe('Leaves out a row or element that has any of these values.'),
    name: source().describe("Where the test's name is."),
    classname: source().describe('Where its class is.'),
    status: keys('where the status is and what it means, such as { from: Result, values: { OK: passed } }', {
      from: source().describe('Where the status is.'),
      values: z
        .record(z.string(), word(STATUSES), { error: 'values with their statuses, such as { OK: passed }' })
        .refine(values => Object.keys(values).length, { error: 'one value or more, such as { OK: passed }' })
        .describe('The status for each value, or comparison such as `> 0`.'),
      otherwise: word(STATUSES).describe('The status for any other value but the empty one.'),
    }).describe('Where its status is, and what the values mean.'),
    duration: keys('where the duration is and its unit, such as { from: Time, unit: ms }', {
      from: source().describe('Where the duration is.'),
      unit: word(['ns', 'us', 'ms', 's', 'min']).describe('What it is counted in.'),
    }).describe('Where its duration is, and the unit.'),
    message: source().describe("Where the failure's or the skip's reason is."),
    details: source().describe('Where the trace is.'),
    case: source().describe('Where its case ids are.'),
    tags: source().describe('Where its tags are.'),
    file: source().describe("Where its source file's path is."),
    resultFields: z
      .record(z.string(), source(), {
        error: 'fields with their columns or paths, such as { requests: Request Count }',
      })
      .describe('Where the value of each TestRail result field is.'),
  })

/** Accepts any scalar, because the setting's own kind validates the text. The other details are for editors. */
function setting({ shape, choices }: Kind<unknown>) {
  const plain = z.union([z.string(), z.number(), z.boolean()], { error: 'a single value' })
  if (shape !== 'lines') return choices ? plain.meta({ enum: [...choices] }) : plain
  // YAML reads the line `Browser: Chrome` as a mapping.
  const line = z.union([plain, z.record(z.string(), plain)])
  return z.union([line, z.array(line)], { error: 'a text or a list of texts' })
}

export const FILE_SETTINGS = SETTING_ENTRIES.filter(([, { trusted }]) => !trusted)

const PARTS = {
  $schema: () => z.string({ error: 'a text' }),
  ...Object.fromEntries(
    FILE_SETTINGS.map(([key, { kind, description }]) => [key, () => setting(kind).describe(description)]),
  ),
  rules: rulesSection,
  mappings: () =>
    text('the path of a file or a folder').describe('A file or a folder that gives test titles their cases.'),
  statuses: () =>
    z
      .record(z.string(), text('a TestRail status, or none'), { error: 'conditions, each with its TestRail status' })
      .describe('The TestRail status to post, by condition or outcome; the first match wins; `none` posts nothing.'),
  knownFailures: () =>
    z
      .array(knownFailure(), { error: 'a list, with a dash before each known failure' })
      .describe('Failures that are shown and recorded, and that no gate counts.'),
  idPatterns: () =>
    oneOrMore('a regular expression', 0).describe(
      'Regular expressions whose group is a case id; they replace the built-in spellings.',
    ),
  priorities: () =>
    z
      .array(text(), { error: 'a list of names, highest first' })
      .min(1, { error: 'a list of names, highest first' })
      .describe("The priorities' names, highest first, for when TestRail is off or down."),
  formats: () =>
    z
      .array(format(), { error: 'a list, with a dash before each format' })
      .describe('XML and CSV files of your own; the first format that names a file reads it.'),
  columns: () =>
    z
      .record(z.string(), text('a field, such as title, or ignore'), {
        error: "a sheet's headers, each with its field",
      })
      .describe('For `cases import`: the field that each header of a sheet stands for, or `ignore`.'),
  gates: () => z.array(gate(), { error: 'a list, with a dash before each gate' }).describe('What decides the verdict.'),
}

type Parts = { [Key in keyof typeof PARTS]: ReturnType<(typeof PARTS)[Key]> }

export const FILE_KEYS = Object.keys(PARTS)

/** The schema for a file with these keys. Building it for all keys would take a tenth of a small job's time. */
export function rulesFile(held = FILE_KEYS) {
  const parts = Object.entries(PARTS).flatMap(([key, build]) => (held.includes(key) ? [[key, build()]] : []))
  return keys('keys with their values, such as project: Webshop', Object.fromEntries(parts) as Parts, FILE_KEYS)
}

export type WrittenFile = z.output<ReturnType<typeof rulesFile>>
export type WrittenRule = z.output<ReturnType<typeof rule>>
export type WrittenFormat = z.output<ReturnType<typeof format>>
export type WrittenKnownFailure = z.output<ReturnType<typeof knownFailure>>
export type WrittenGate = z.output<ReturnType<typeof gate>>

/** Matches the keys of the `rules` section, including malformed ones. */
export const RULE_KEY = /^(defaults|always)$|[~=]|\s(like|matches)\s/

export function rulesJsonSchema(): Record<string, unknown> {
  const whole = rulesFile()
  const rulesAlone = whole.shape.rules
    .unwrap()
    .extend({ $schema: z.string().optional() })
    .meta({ propertyNames: { pattern: `^\\$schema$|${RULE_KEY.source}` } })
  const file = z.union([whole, rulesAlone]).meta({ title: 'Railgate rules' })
  return z.toJSONSchema(file, { io: 'input', target: 'draft-7' })
}
