import type { RawSettings } from '../../../job/settings.js'
import { CASE_MATCHERS, type TrcliOptions } from '../../../job/trcli-options.js'
import { UserError } from '../../../lib/errors.js'
import { type Fields, text, texts } from '../../../lib/json.js'
import { list } from '../../../lib/text/words.js'
import { asName } from '../../../testrail/names.js'
import type { TargetFlags } from '../../../testrail/trcli/check-target.js'
import { REFS_ACTIONS, type RefsAction } from '../../../testrail/trcli/refs.js'
import type { RunFlags } from '../../../testrail/trcli/update-run.js'
import { flagOf, type TrcliCommand } from './flags.js'

/** A trcli command line in Railgate's terms. */
export interface Line {
  command: TrcliCommand
  settings: RawSettings
  trcli: TrcliOptions
  target: TargetFlags
  run: RunFlags
  /** Set if existing cases are updated. It says what happens to their references. */
  updateCases?: RefsAction
}

export function toLine(command: TrcliCommand, options: Fields): Line {
  const target = {
    suiteId: idOf(options, 'suite_id'),
    suiteName: text(options.suite_name),
    milestoneId: idOf(options, 'milestone_id'),
  }
  const settings = toSettings(options, target)
  if (command !== 'add_run') settings.files = texts(options.file).join('\n')
  const strategy = choiceOf(options, 'update_strategy', ['append', 'replace'])
  return {
    command,
    settings,
    target,
    trcli: {
      insecure: options.insecure === true,
      allowMs: options.allow_ms === true,
      matcher: choiceOf(options, 'case_matcher', CASE_MATCHERS),
      assignees: texts(options.assign).flatMap(users => users.split(',').flatMap(user => user.trim() || [])),
      dottedSections: command === 'parse_robot',
    },
    run: {
      renames: Boolean(settings.runId && settings.run),
      description: settings.description,
      milestoneId: target.milestoneId,
      refs: refsOf(command === 'add_run' ? options : {}, settings),
      includeAll: command === 'add_run' && options.run_include_all === true,
    },
    updateCases: options.update_existing_cases === true ? (strategy === 'replace' ? 'update' : 'add') : undefined,
  }
}

function toSettings(options: Fields, { suiteId, suiteName = '', milestoneId }: TargetFlags): RawSettings {
  const value = (key: string) => text(options[key])
  const projectId = idOf(options, 'project_id')
  const answer = options.yes ? 'yes' : options.no ? 'no' : value('auto_creation_response')
  return {
    testrailUrl: value('host'),
    testrailUser: value('username'),
    testrailApiKey: value('key') || value('password'),
    project: projectId ? `#${projectId}` : value('project'),
    suite: suiteId ? `#${suiteId}` : asName(suiteName),
    run: value('title'),
    runId: value('run_id'),
    planId: value('plan_id'),
    milestone: milestoneId ? `#${milestoneId}` : '',
    configurations: texts(options.config_ids).join(','),
    description: value('run_description'),
    runRefs: texts(options.test_run_ref ?? options.run_refs).join(','),
    parentSection: value('section_id'),
    assignee: value('run_assigned_to_id'),
    testOutcome: value('test_outcome'),
    unmapped: /^(true|yes)$/i.test(answer) ? 'create' : /^(false|no)$/i.test(answer) ? 'skip' : '',
    close: options.close_run ? 'true' : '',
  }
}

function refsOf(options: Fields, { runRefs: given = '', runId }: RawSettings): RunFlags['refs'] {
  const action = choiceOf(options, 'run_refs_action', REFS_ACTIONS) ?? 'add'
  if (action !== 'add' && !runId)
    throw new UserError(`--run-refs-action: "${action}" changes an existing run. Pass --run-id, or remove the flag.`)
  return given || action === 'delete' ? { given, action } : undefined
}

function idOf(options: Fields, key: string): number | undefined {
  const given = text(options[key]).trim()
  const id = Number(/^[PSM]?(\d+)$/i.exec(given)?.[1])
  if (given && !id) throw new UserError(`${flagOf(key)}: "${given}" is not an id. Use a number, such as 12.`)
  return id || undefined
}

function choiceOf<T extends string>(options: Fields, key: string, choices: readonly T[]): T | undefined {
  const given = text(options[key])
  const chosen = choices.find(choice => choice === given.toLowerCase())
  if (given && !chosen) throw new UserError(`${flagOf(key)}: "${given}" is not valid. Use ${list(choices, 'or')}.`)
  return chosen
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
