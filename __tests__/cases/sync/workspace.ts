import { readFileSync } from 'node:fs'
import { casesSync } from '../../../src/commands/cases/sync.js'
import { prepareJob } from '../../../src/commands/prepare-job.js'
import { folderWith } from '../../support/folder.js'
import { SILENT } from '../../support/log.js'

export const fixture = path => readFileSync(new URL(`fixtures/${path}`, import.meta.url), 'utf8')

export const CART = 'features/shop/cart.feature'
export const FEATURES = Object.fromEntries(
  [CART, 'features/konto/anmeldung.feature'].map(path => [path, fixture(path)]),
)

/** Syncs a workspace with these files, and returns the changes and writes. */
export async function sync(sandbox, files, given = {}) {
  const before = sandbox.writes().length
  const runtime = { cwd: folderWith(files), env: sandbox.env, log: SILENT }
  const answer = await casesSync(await prepareJob(given, runtime))
  const changes = answer.data?.cases.map(({ kind, id, fields = [] }) => [kind, `C${id}`, ...fields].join(' '))
  return {
    ...answer,
    changes,
    writes: sandbox.writes().slice(before),
    said: answer.problems.map(each => each.message).join('\n'),
  }
}

/** A feature whose scenarios are given as `name: step, step`, after any tags. */
export function feature(name, ...scenarios) {
  const written = scenarios.map(scenario => {
    const [, tags, title, steps] = /^((?:@\S+ )*)(.*): (.*)$/.exec(scenario)
    return [tags, `Scenario: ${title}`, ...steps.split(', ').map(step => `* ${step}`)].join('\n')
  })
  return [`Feature: ${name}`, ...written].join('\n')
}
