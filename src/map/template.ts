import type { Environment } from '../lib/environment.js'
import { UserError } from '../lib/errors.js'
import { didYouMean } from '../lib/text/suggest.js'
import { list } from '../lib/text/words.js'
import { type Build, shortSha } from '../model/build.js'
import type { Problem } from '../model/problem.js'
import type { Test } from '../model/test.js'
import { ATTRIBUTE_NAMES, isAttribute, valuesOf } from './attributes.js'

/** The placeholders that are the same for every test of a job. */
type TemplateValues = ReadonlyMap<string, string>

const BUILD_PLACEHOLDERS = new Map<string, (build: Build) => string>([
  ['branch', build => build.branch],
  ['commit', build => build.commit],
  ['shortSha', shortSha],
  ['pullRequest', build => String(build.pullRequest ?? '')],
  ['workflow', build => build.workflow],
  ['job', build => build.job],
  ['matrix', build => build.matrix],
  ['buildId', build => build.id],
  ['buildUrl', build => build.url],
  ['environment', build => build.environment],
  ['date', build => build.startedAt.slice(0, 10)],
])

const ENV = 'env.'
const PLACEHOLDER = /\{\{([^{}]*)\}\}/g

export function buildValues(build: Build, env: Environment, exposed: string[] | undefined): TemplateValues {
  const values = new Map([...BUILD_PLACEHOLDERS].map(([name, read]) => [name, read(build)]))
  for (const name of exposed?.flatMap(line => line.split(/[\s,]+/)) ?? []) {
    values.set(ENV + name, (Object.hasOwn(env, name) && env[name]) || '')
  }
  return values
}

/** Uses a single pass, so that inserted text is never treated as a template. Throws for an unknown placeholder. */
export function fillTemplate(template: string, values: TemplateValues, test?: Test): string {
  if (!isTemplate(template)) return template
  return template.replace(PLACEHOLDER, (_, inside: string) => {
    const name = inside.trim()
    if (test && isAttribute(name)) return attributeText(test, name)
    checkPlaceholder(name, test ? 'test' : 'build')
    return values.get(name) ?? ''
  })
}

export function withoutPlaceholders(template: string): string {
  return template.replace(PLACEHOLDER, '')
}

export function isTemplate(text: string): boolean {
  return text.includes('{{')
}

/** A run name is filled in once per `build`. The values of a rule are filled in once per `test`. */
export function checkTemplate(template: string, scope: 'build' | 'test'): void {
  for (const name of placeholdersIn(template)) checkPlaceholder(name, scope)
}

/** Returns one warning for all environment variables that templates use but are not allowed to read. */
export function unexposedWarnings(templates: string[], values: TemplateValues): Problem[] {
  const hidden = [...new Set(templates.flatMap(placeholdersIn))].filter(
    name => name.startsWith(ENV) && !values.has(name),
  )
  if (!hidden.length) return []
  const placeholders = list(hidden.map(name => `{{${name}}}`))
  const names = list(hidden.map(name => name.slice(ENV.length)))
  const message =
    `${placeholders} ${hidden.length === 1 ? 'was' : 'were'} left empty: templates can only read the environment ` +
    `variables that the expose-env input or flag lists. Add ${names} to expose-env.`
  return [{ level: 'warning', message }]
}

function attributeText(test: Test, name: string): string {
  const values = valuesOf(test, name)
  return name === 'suite' ? (values.at(-1) ?? '') : values.join(', ')
}

function placeholdersIn(template: string): string[] {
  return Array.from(template.matchAll(PLACEHOLDER), ([, inside = '']) => inside.trim())
}

function checkPlaceholder(name: string, scope: 'build' | 'test'): void {
  if (BUILD_PLACEHOLDERS.has(name) || (name.startsWith(ENV) && name !== ENV)) return
  if (scope === 'test' && isAttribute(name)) return
  const known = [...(scope === 'test' ? ATTRIBUTE_NAMES : []), ...BUILD_PLACEHOLDERS.keys(), `${ENV}NAME`]
  const cause = isAttribute(name)
    ? `{{${name}}} is different for each test, so it can only be used in a rule`
    : `unknown placeholder {{${name}}}`
  throw new UserError(`${cause}. Use ${list(known, 'or', known.length)}.${didYouMean(name, known)}`)
}
