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
    unmapped: creates ? 'create' : options.no ? 'skip' : '',
    close: options.close_run ? 'true' : '',
  }
}

/** The variables through which the client learns of a proxy. */
export function toProxyVariables(options: Fields): Record<string, string> {
  const [address, credentials, exceptions] = [text(options.proxy), text(options.proxy_user), text(options.noproxy)]
  if (address && !URL.canParse(address))
    throw new UserError('--proxy: this is no web address. Give one that starts with http://.')
  const proxy = credentials
    ? address.replace('://', `://${credentials.split(':').map(encodeURIComponent).join(':')}@`)
    : address
  return { ...(proxy && { https_proxy: proxy, http_proxy: proxy }), ...(exceptions && { no_proxy: exceptions }) }
}

const OUTCOMES = new Map([['failure', 'failed']])

/** The job's rules, with trcli's fields as their defaults and its statuses after their own. */
export async function withTrcliRules({ rules, cwd, workspace }: Job, options: Fields): Promise<Rules> {
  const assignee = text(options.assign)
  if (assignee.includes(','))
    throw new UserError(
      '--assign: Railgate does not share failures out. Give one user, or a rule\'s "assignee" for each part of the tests.',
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

/** `name:value` pairs, or the config file's mapping. */
function namedValues(given: unknown, kind: string): Fields {
  if (isObject(given)) return given
  const pairs = texts(given).map(pair => {
    const [, name, value] = /^([^:]+):(.*)$/s.exec(pair) ?? []
    if (!name) throw new UserError(`--${kind}-fields: "${pair}" names no field. Write name:value.`)
    return [name, value] as const
  })
  return Object.fromEntries(pairs)
}
