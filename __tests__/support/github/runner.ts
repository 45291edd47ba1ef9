import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { RUNTIME_TOKEN } from './artifacts.js'
import { EARLIER_RUN_ID, HEAD_SHA, MERGE_SHA, REPOSITORY, RUN_ID, TOKEN, repositoryOf } from './state.js'

export interface StepOptions {
  workspace: string
  /** `pull_request` unless given. */
  event?: 'pull_request' | 'pull_request_target' | 'push' | 'workflow_run' | 'merge_group' | 'issue_comment'
  /** Replaces fields of the payload's `workflow_run`. */
  triggeringRun?: Record<string, unknown>
  /** The head lies in `contributor/shop`. */
  fork?: boolean
  /** By their names in action.yml. `github-token` is given, as the runner would. */
  inputs?: Record<string, string>
  env?: Record<string, string | undefined>
}

/** One step of a workflow: the environment that a runner gives it, and what it leaves in the runner's files. */
export function runnerStep(url: string, scratch: string, options: StepOptions) {
  const { workspace, event = 'pull_request', fork = false, inputs } = options
  const folder = mkdtempSync(join(scratch, 'step-'))
  const file = (name: string, content = '') => {
    writeFileSync(join(folder, name), content)
    return join(folder, name)
  }
  const { payload, ...ofEvent } = eventOf(event, fork, options.triggeringRun)
  const given = Object.entries({ 'github-token': TOKEN, matrix: 'null', ...inputs })
  const env: Record<string, string | undefined> = {
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_ACTOR: 'qa',
    GITHUB_API_URL: url,
    // Only ever part of links. The toolkit takes most other hosts for Enterprise Server.
    GITHUB_SERVER_URL: 'https://github.localhost',
    GITHUB_REPOSITORY: REPOSITORY,
    RUNNER_TEMP: folder,
    GITHUB_WORKSPACE: workspace,
    GITHUB_WORKFLOW: 'CI',
    GITHUB_JOB: 'test',
    GITHUB_ACTION: '__example_railgate',
    GITHUB_RUN_ID: String(RUN_ID),
    GITHUB_RUN_NUMBER: '42',
    GITHUB_RUN_ATTEMPT: '1',
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: file('event.json', JSON.stringify({ repository: repositoryOf('example'), ...payload })),
    GITHUB_OUTPUT: file('output'),
    GITHUB_ENV: file('env'),
    GITHUB_STEP_SUMMARY: file('summary'),
    ACTIONS_RUNTIME_TOKEN: RUNTIME_TOKEN,
    ACTIONS_RESULTS_URL: url,
    ...ofEvent,
    ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
    ...options.env,
  }
  const read = (name: string) => readFileSync(join(folder, name), 'utf8')
  return {
    env,
    outputs: () => assignments(read('output')),
    /** Empty when it is over the limit, as GitHub drops it then. */
    summary: () => (Buffer.byteLength(read('summary')) > 1024 * 1024 ? '' : read('summary')),
  }
}

function eventOf(event: NonNullable<StepOptions['event']>, fork: boolean, triggeringRun = {}) {
  const branch = 'saved-cards'
  const repo = repositoryOf(fork ? 'contributor' : 'example')
  const head = { sha: HEAD_SHA, ref: branch, label: `${repo.owner.login}:${branch}`, repo }
  const pull = { number: 7, head, base: { ref: 'main', repo: repositoryOf('example') } }
  const on = (name: string, sha: string, ref = `refs/heads/${name}`) => ({
    GITHUB_REF: ref,
    GITHUB_REF_NAME: name,
    GITHUB_SHA: sha,
  })
  const ofPull = { GITHUB_HEAD_REF: branch, GITHUB_BASE_REF: 'main', payload: { number: 7, pull_request: pull } }
  const run = {
    id: EARLIER_RUN_ID,
    name: 'Tests',
    event: 'pull_request',
    head_sha: HEAD_SHA,
    head_branch: branch,
    head_repository: repo,
    pull_requests: fork ? [] : [pull],
    ...triggeringRun,
  }
  const queue = 'gh-readonly-queue/main/pr-7'
  const group = { head_sha: HEAD_SHA, head_ref: `refs/heads/${queue}`, base_ref: 'refs/heads/main' }
  return {
    pull_request: { ...on('7/merge', MERGE_SHA, 'refs/pull/7/merge'), ...ofPull },
    pull_request_target: { ...on('main', MERGE_SHA), ...ofPull },
    push: { ...on(branch, HEAD_SHA), payload: { after: HEAD_SHA } },
    workflow_run: { ...on('main', MERGE_SHA), payload: { workflow_run: run } },
    issue_comment: { ...on('main', MERGE_SHA), payload: { issue: { number: 7, pull_request: {} } } },
    merge_group: { ...on(queue, HEAD_SHA), payload: { merge_group: group } },
  }[event]
}

function assignments(text: string): Record<string, string> {
  const found = text.replaceAll('\r\n', '\n').matchAll(/^([\w-]+)(?:<<(.+)\n([^]*?)\n\2|=(.*))$/gm)
  return Object.fromEntries([...found].map(([, name, , block, line]) => [name, block ?? line]))
}
