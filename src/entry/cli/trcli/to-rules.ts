import type { Job } from '../../../job/job.js'
import { UserError } from '../../../lib/errors.js'
import { fields, type Fields, isObject, text, texts } from '../../../lib/json.js'
import { list } from '../../../lib/text/words.js'
import type { Rules } from '../../../model/rules.js'
import { compileRules } from '../../../rules/compile-rules.js'
import { STATUS_ID } from '../../../testrail/api.js'
import type { TrcliCommand } from './flags.js'

/** The conditions that each key of `case_result_statuses` stands for. The first that a test meets applies. */
const ROBOT_OUTCOMES = {
  'not run': ['property.robot_status = not run'],
  pass: ['passed'],
  fail: ['failed', 'error'],
  skip: ['skipped'],
}
const OUTCOMES = { passed: ['passed'], failure: ['failed'], failed: ['failed'], error: ['error'], skipped: ['skipped'] }

/** Returns the job's rules, with trcli's fields added to the defaults and trcli's statuses after the job's own. */
export async function withTrcliRules(
  { rules, cwd, workspace }: Job,
  command: TrcliCommand,
  options: Fields,
): Promise<Rules> {
  const written = {
    rules: {
      defaults: {
        customFields: namedValues(options.case_fields, 'case'),
        resultFields: namedValues(options.result_fields, 'result'),
      },
    },
    statuses: toStatuses(command, fields(options.case_result_statuses)),
  }
  const added = await compileRules(Buffer.from(JSON.stringify(written)), {
    file: "trcli's flags",
    path: cwd,
    cwd,
    workspace,
  })
  const [own, extra] = [rules.defaults, added.defaults]
  const set = Object.entries(extra ?? {}).filter(([, value]) => value !== undefined)
  const defaults = extra && {
    ...extra,
    ...own,
    ...Object.fromEntries(set),
    caseFields: { ...own?.caseFields, ...extra.caseFields },
    resultFields: { ...own?.resultFields, ...extra.resultFields },
  }
  return { ...rules, defaults, statuses: [...rules.statuses, ...added.statuses] }
}

/** Accepts `name:value` pairs, or a mapping from the config file. */
function namedValues(given: unknown, kind: string): Fields {
  if (isObject(given))
    return Object.fromEntries(
      Object.entries(given).map(([name, value]) => [name, isObject(value) ? JSON.stringify(value) : value]),
    )
  const pairs = texts(given).map(pair => {
    const [, name, value] = /^([^:]+):(.*)$/s.exec(pair) ?? []
    if (!name) throw new UserError(`--${kind}-fields: "${pair}" has no field name. Use the format name:value.`)
    return [name, value] as const
  })
  return Object.fromEntries(pairs)
}

/** One config file may serve both commands, so the keys of the other command are no error. */
function toStatuses(command: TrcliCommand, given: Fields): Record<string, string> {
  const ids = new Map(Object.entries(given).map(([key, id]) => [key.toLowerCase(), text(id)]))
  const all = { ...ROBOT_OUTCOMES, ...OUTCOMES }
  for (const key of ids.keys()) {
    if (!Object.hasOwn(all, key))
      throw new UserError(`case_result_statuses: "${key}" is not an outcome. Use ${list(Object.keys(all), 'or')}.`)
  }
  const statuses: Record<string, string> = {}
  for (const [key, conditions] of Object.entries(command === 'parse_robot' ? all : OUTCOMES)) {
    const id = ids.get(key)
    // TestRail takes no result with the status Untested.
    if (id) for (const condition of conditions) statuses[condition] ??= Number(id) === STATUS_ID.untested ? 'none' : id
  }
  return statuses
}
