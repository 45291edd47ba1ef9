import type { Job } from '../../../job/job.js'
import type { RawSettings } from '../../../job/settings.js'
import { UserError } from '../../../lib/errors.js'
import { fields, type Fields, isObject, numberOrZero, text, texts } from '../../../lib/json.js'
import type { Rules } from '../../../model/rules.js'
import { compileRules } from '../../../rules/compile-rules.js'

export function toSettings(options: Fields): RawSettings {
  const value = (key: string) => text(options[key])
  const creates = options.yes || (!options.no && /^(true|yes)$/i.test(value('auto_creation_response')))
  return {
    testrailUrl: value('host'),
    testrailUser: value('username'),
    testrailApiKey: value('key') || value('password'),
    project: value('project_id') || value('project'),
    suite: value('suite_id') || value('suite_name'),
    run: value('title'),
    runId: value('run_id'),
    planId: value('plan_id'),
    milestone: value('milestone_id'),
    configurations: texts(options.config_ids).join(','),
    description: value('run_description'),
    runRefs: value('test_run_ref') || value('run_refs'),
    parentSection: value('section_id'),
    assignee: value('run_assigned_to_id'),
    testOutcome: value('test_outcome'),
    unmapped: creates ? 'create' : options.no ? 'skip' : '',
    close: options.close_run ? 'true' : '',
  }
}

/** The environment variables that configure the HTTP client's proxy. */
export function toProxyVariables(options: Fields): Record<string, string> {
  const [address, credentials, exceptions] = [text(options.proxy), text(options.proxy_user), text(options.noproxy)]
  if (address && !URL.canParse(address))
    throw new UserError('--proxy: the value is not a valid URL. Use a URL that starts with http://.')
  const proxy = credentials
    ? address.replace('://', `://${credentials.split(':').map(encodeURIComponent).join(':')}@`)
    : address
  return { ...(proxy && { https_proxy: proxy, http_proxy: proxy }), ...(exceptions && { no_proxy: exceptions }) }
}

const OUTCOMES = new Map([['failure', 'failed']])

/** Returns the job's rules, with trcli's fields added to the defaults and trcli's statuses after the job's own. */
export async function withTrcliRules({ rules, cwd, workspace }: Job, options: Fields): Promise<Rules> {
  const assignee = text(options.assign)
  if (assignee.includes(','))
    throw new UserError(
      '--assign: Railgate cannot distribute failures among several users. Specify one user, or set "assignee" in a rule for each group of tests.',
    )
  const statuses = Object.entries(fields(options.case_result_statuses)).map(([outcome, id]) => [
    `status = ${OUTCOMES.get(outcome) ?? outcome}`,
    numberOrZero(id),
  ])
  const written = {
    rules: {
      defaults: {
        customFields: namedValues(options.case_fields, 'case'),
        resultFields: namedValues(options.result_fields, 'result'),
        assignee: assignee || undefined,
      },
    },
    statuses: Object.fromEntries(statuses) as object,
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
  if (isObject(given)) return given
  const pairs = texts(given).map(pair => {
    const [, name, value] = /^([^:]+):(.*)$/s.exec(pair) ?? []
    if (!name) throw new UserError(`--${kind}-fields: "${pair}" has no field name. Use the format name:value.`)
    return [name, value] as const
  })
  return Object.fromEntries(pairs)
}
