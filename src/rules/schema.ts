import * as z from 'zod'
import type { Kind } from '../job/setting-kinds.js'
import { SETTING_ENTRIES } from '../job/settings.js'
import { LIMITS } from '../judge/limits.js'
import { didYouMean } from '../lib/text/suggest.js'
import { list } from '../lib/text/words.js'
import type { Limit } from '../model/limit.js'
import { SAFEGUARD_CODES } from '../model/safeguard.js'
import { STATUSES } from '../model/test.js'

// Each `error` below ends the sentence `"KEY" must be …`.

function text(error = 'a string') {
  return z.union([z.string().regex(/\S/, { error }), z.number()], { error }).transform(value => String(value).trim())
}

function oneOrMore(what: string, minItems = 1) {
  const error = `${what}, or a list of them`
  return z
    .union([text(error), z.array(text(error)).min(minItems, { error })], { error })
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

function column() {
  const error =
    'a field such as title, ignore, or a field with its values, such as { field: type, values: { ROBOT: Automated } }'
  const value = z.union([z.string(), z.number(), z.boolean()], { error: 'a string, a number, true or false' })
  const converted = keys(error, {
    field: text('a field, such as type').describe('The field. The default is the header.'),
    values: z
      .record(z.string(), value, { error: 'words of the sheet, each with its value in TestRail' })
      .describe('The value in TestRail for each word in the column.'),
  })
  return z.union([text(error), converted], { error })
}

const fields = () =>
  z.record(
    z.string(),
    z.union([z.string(), z.number(), z.boolean(), z.array(z.union([z.string(), z.number()]))], {
      error: 'a string, a number, true, false or a list',
    }),
    { error: 'fields with their values, such as { type: Functional }' },
  )

const rule = () =>
  keys('the values that the rule sets, such as { priority: High }', {
    name: text().describe("The case's title."),
    testSuite: text().describe("The case's suite."),
    testSuiteSection: z
      .union([text(), z.array(text())], { error: 'a section such as Checkout > Payment' })
      .describe("The case's section. Use `A > B` or a list for nested sections."),
    automationId: text().describe('The automation id that is used to find the case.'),
    customFields: fields().describe(
      'The fields of a new case. Use labels as values. Fields from several rules are merged.',
    ),
    priority: text().describe('The priority of a new case, and of a test whose case priority is unknown.'),
    type: text().describe("A new case's type."),
    refs: oneOrMore('a reference').describe("A new case's references."),
    case: oneOrMore('a case id').describe('The case or cases that the test covers.'),
    resultFields: fields().describe('The fields of the result. Fields from several rules are merged.'),
    assignee: text().describe('The user to assign the result to, by email, name or id.'),
    configuration: text().describe(
      'The configuration whose run in the plan gets the result: an id, `Name` or `Group: Name`.',
    ),
    quarantine: flag().describe('Show and record the test, but do not count it in any gate.'),
    ignore: flag().describe('Ignore the test completely.'),
  }).meta({ id: 'rule' })

function rulesSection() {
  const each = rule()
  return z
    .object(
      { defaults: each.nullish(), always: each.nullish() },
      { error: 'conditions, each with the values that it sets' },
    )
    .catchall(each.nullable())
    .describe(
      'Applies `defaults`, then `always`, then each matching condition in order. Later values override earlier ones.',
    )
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
        { error: 'a number of at least 0' },
      )
      .pipe(z.number().min(0, { error: 'a number of at least 0' }))
      .describe(description)
  const error = unit === '%' ? 'a percentage from 0 to 100' : 'an integer of at least 0'
  const number = (unit === '%' ? z.number({ error }).max(100, { error }) : z.int({ error })).min(0, { error })
  const written = z.string().regex(unit === '%' ? /^\d+(\.\d+)? ?%?$/ : /^\d+(\.0+)?$/, { error })
  return z.union([number, written.transform(parseFloat).pipe(number)], { error }).describe(description)
}

const level = () => word(['fail', 'warn', 'log'])

const gate = () =>
  keys('a gate, such as { priority: Critical, maxFailures: 0 }', {
    name: text().describe('The name of the gate in reports.'),
    level: level().describe('How the verdict is affected when a limit is not met.'),
    priority: oneOrMore('a priority').describe('Only tests of this priority.'),
    where: text('a condition, such as "tag = smoke"').describe('Only tests that meet this condition.'),
    branch: oneOrMore('a branch').describe('Only builds of this branch. Globs are supported.'),
    environment: oneOrMore('an environment').describe(
      'Only builds with this `environment` setting. Globs are supported.',
    ),
    ...Object.fromEntries(LIMITS.map(limit => [limit.key, amount(limit)])),
  })

const knownFailure = () =>
  keys('a known failure, such as { test: "name ~ refund", errors: [gateway timeout] }', {
    test: text('a condition, such as "name ~ refund"').describe('Only tests that meet this condition.'),
    errors: oneOrMore('a string').describe(
      'Strings that must all appear in the message or the stack trace. Letter case is ignored.',
    ),
    status: text('a TestRail status').describe('The TestRail status to post.'),
    defects: oneOrMore('a defect, such as SHOP-12').describe("The value for the result's Defects field."),
    until: z.iso
      .date({ error: 'a date, such as 2027-01-31' })
      .describe('The last day on which the entry applies, in UTC.'),
  })

const source = () => text('a column, an XML path, or a string that contains them in {{ }}')
const cell = () => z.union([z.string(), z.number(), z.boolean()])

const format = () =>
  keys('a format, with files, name and status', {
    files: oneOrMore('a glob').describe(
      'The result files that have this format. Start a glob with `!` to exclude files.',
    ),
    element: text('an element name, such as check')
      .refine(name => /^[^\s/<>@]+$/.test(name), { error: 'a single element name, such as check' })
      .describe('The XML element that represents a test. If not set, the files are read as CSV with one test per row.'),
    skip: z
      .record(z.string(), z.union([cell(), z.array(cell())], { error: 'a value, or a list of them' }), {
        error: 'columns or paths with their values, such as { Name: Aggregated }',
      })
      .describe('Skips a row or element that has any of these values.'),
    name: source().describe('The column or path of the test name.'),
    classname: source().describe('The column or path of the class name.'),
    status: keys('an object with from and values, such as { from: Result, values: { OK: passed } }', {
      from: source().describe('The column or path of the status.'),
      values: z
        .record(z.string(), word(STATUSES), { error: 'values with their statuses, such as { OK: passed }' })
        .refine(values => Object.keys(values).length, { error: 'at least one value, such as { OK: passed }' })
        .describe('The status for each value, or for a comparison such as `> 0`.'),
      otherwise: word(STATUSES).describe('The status for any other non-empty value.'),
    }).describe('Where to read the status, and what its values mean.'),
    duration: keys('an object with from and unit, such as { from: Time, unit: ms }', {
      from: source().describe('The column or path of the duration.'),
      unit: word(['ns', 'us', 'ms', 's', 'min']).describe('The unit of the duration.'),
    }).describe('Where to read the duration, and its unit.'),
    message: source().describe('The column or path of the failure message or skip reason.'),
    details: source().describe('The column or path of the stack trace.'),
    case: source().describe('The column or path of the case ids.'),
    tags: source().describe('The column or path of the tags.'),
    file: source().describe("The column or path that contains the test's source file."),
    resultFields: z
      .record(z.string(), source(), {
        error: 'fields with their columns or paths, such as { requests: Request Count }',
      })
      .describe('The column or path of each TestRail result field.'),
  })

/** Accepts any scalar, because the setting's own kind validates the text. The other details are for editors. */
function setting({ shape, choices }: Kind<unknown>) {
  const plain = z.union([z.string(), z.number(), z.boolean()], { error: 'a single value' })
  if (shape !== 'lines') return choices ? plain.meta({ enum: [...choices] }) : plain
  // YAML reads the line `Browser: Chrome` as a mapping.
  const line = z.union([plain, z.record(z.string(), plain)])
  return z.union([line, z.array(line)], { error: 'a string or a list of strings' })
}

export const FILE_SETTINGS = SETTING_ENTRIES.filter(([, { trusted }]) => !trusted)

const PARTS = {
  $schema: () => z.string({ error: 'a string' }),
  ...Object.fromEntries(
    FILE_SETTINGS.map(([key, { kind, description }]) => [key, () => setting(kind).describe(description)]),
  ),
  rules: rulesSection,
  mappings: () => text('the path of a file or a folder').describe('A file or a folder that maps test titles to cases.'),
  statuses: () =>
    z
      .record(z.string(), text('a TestRail status, or none'), { error: 'conditions, each with its TestRail status' })
      .describe('The TestRail status to post, by condition or outcome. The first match is used. `none` posts nothing.'),
  knownFailures: () =>
    z
      .array(knownFailure(), { error: 'a list, with a dash before each known failure' })
      .describe('Failures that are shown and recorded, but not counted by any gate.'),
  idPatterns: () =>
    oneOrMore('a regular expression', 0).describe(
      'Regular expressions that capture a case id in a group. They replace the built-in patterns.',
    ),
  priorities: () =>
    z
      .array(text(), { error: 'a list of names, highest first' })
      .min(1, { error: 'a list of names, highest first' })
      .describe('The priority names, highest first. Used when TestRail is not configured or not available.'),
  formats: () =>
    z
      .array(format(), { error: 'a list, with a dash before each format' })
      .describe('Custom XML and CSV formats. Each file is read with the first format that matches it.'),
  columns: () =>
    z
      .record(z.string(), column(), {
        error: 'column headers, each with its field',
      })
      .describe(
        'For `cases import`: the field that each column header maps to, or `ignore`. `values` converts its words.',
      ),
  gates: () =>
    z
      .array(gate(), { error: 'a list, with a dash before each gate' })
      .describe('The quality gates that decide the verdict.'),
  safeguards: () =>
    z
      .preprocess(
        value =>
          level().safeParse(value).success ? Object.fromEntries(SAFEGUARD_CODES.map(code => [code, value])) : value,
        keys(
          'fail, warn, log, or safeguards with their levels, such as { missing-tests: fail }',
          Object.fromEntries(SAFEGUARD_CODES.map(code => [code, level()])),
        ),
      )
      .describe('The level of each safeguard, or one level for all of them.'),
}

type Parts = { [Key in keyof typeof PARTS]: ReturnType<(typeof PARTS)[Key]> }

export const FILE_KEYS = Object.keys(PARTS)

/** The schema for a file with these keys. Building it for all keys would take a tenth of a small job's time. */
export function rulesFile(presentKeys = FILE_KEYS) {
  const parts = Object.entries(PARTS).flatMap(([key, build]) => (presentKeys.includes(key) ? [[key, build()]] : []))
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
  const all = rulesFile()
  // A preprocessed value is described by what it becomes, so the short form is added here.
  const { safeguards } = all.shape
  const whole = all.extend({ safeguards: z.union([level(), safeguards.unwrap()]).optional() })
  const rulesAlone = whole.shape.rules
    .unwrap()
    .extend({ $schema: z.string().optional() })
    .meta({ propertyNames: { pattern: `^\\$schema$|${RULE_KEY.source}` } })
  const file = z.union([whole, rulesAlone]).meta({ title: 'Railgate rules' })
  return z.toJSONSchema(file, { io: 'input', target: 'draft-7' })
}
