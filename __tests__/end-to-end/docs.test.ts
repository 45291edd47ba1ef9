import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { beforeAll, describe, expect, test } from '@jest/globals'
import Ajv from 'ajv'
import { globSync } from 'tinyglobby'
import { parse } from 'yaml'
import { COMMAND_FLAGS, GLOBAL_FLAGS, TRCLI_COMMANDS } from '../../src/entry/cli/trcli/flags.js'
import { COMMANDS } from '../../src/commands/registry.js'
import { loadMappings } from '../../src/rules/load-mappings.js'
import { loadRules } from '../../src/rules/load-rules.js'
import { inputName, SETTING_ENTRIES } from '../../src/job/settings.js'
import { SAFEGUARD_CODES } from '../../src/model/safeguard.js'
import { folderWith } from '../support/folder.js'
import { commandLinesIn, PAGES } from '../support/manual.js'
import { ROOT } from '../support/railgate.js'

const read = path => readFileSync(join(ROOT, path), 'utf8')
const INPUTS = Object.keys(parse(read('action.yml')).inputs)
const SETTINGS = new Map(SETTING_ENTRIES.map(([key, setting]) => [inputName(key), setting]))
const pageAt = path => PAGES.find(page => page.path === path)

/** YAML that is neither a workflow nor a rules file, by how it starts. */
const OTHER_KINDS = { 'pays in yen:': 'mappings' }

const YAML_BLOCKS = PAGES.flatMap(page => page.blocks.filter(block => /^ya?ml$/.test(block.language)))

function kindOf({ text }) {
  const other = Object.entries(OTHER_KINDS).find(([start]) => text.startsWith(start))
  return other?.[1] ?? (/^[\s-]*(uses|with):/m.test(text) ? 'workflow' : 'rules')
}

const blocksOf = kind => YAML_BLOCKS.filter(block => kindOf(block) === kind)

/** A top-level `with` belongs to a Railgate step. */
function railgateSteps(node, isTop = true) {
  if (typeof node !== 'object' || !node) return []
  if (/\/railgate@/.test(node.uses) || (isTop && Object.hasOwn(node, 'with'))) return [node]
  return Object.values(node).flatMap(child => railgateSteps(child, false))
}

const TEST_COMMAND = /\b((npm (run )?|(playwright|go|dotnet|mvn|gradlew?) )test|pytest|jest|vitest|mocha|cypress run)\b/

/** Every mapping in a recipe, at any depth, that passes the check. */
function findAll(node, isWanted) {
  if (typeof node !== 'object' || !node) return []
  return isWanted(node) ? [node] : Object.values(node).flatMap(child => findAll(child, isWanted))
}

const testSteps = recipe => findAll(recipe, step => TEST_COMMAND.test(step.run))

/** A block with only `with` shows inputs to add to a recipe, so it has no such step. */
const reportingSteps = recipe =>
  railgateSteps(recipe).filter(step => step.uses && (step.with?.command ?? 'report') === 'report')

/** A recipe gives its reason in a comment after the command: `# no continue-on-error: REASON`. */
const hasReasonToStop = (step, text) => text.includes(`run: ${step.run} # no continue-on-error: `)

describe('the YAML in the manual', () => {
  test.each(blocksOf('workflow'))('$at gives the action only what it takes', ({ text }) => {
    const steps = railgateSteps(parse(text))
    expect([...steps, ...testSteps(parse(text))]).not.toEqual([])
    for (const step of steps) {
      const { command = 'report', ...inputs } = step.with ?? {}
      expect(COMMANDS.map(known => known.name)).toContain(command)
      for (const [name, value] of Object.entries(inputs)) {
        expect(INPUTS).toContain(name)
        // GitHub does not accept a list or mapping as an input.
        expect(typeof value).not.toBe('object')
        const { kind, commands = [command] } = SETTINGS.get(name)
        expect(commands).toContain(command)
        if (!String(value).includes('${{')) kind.parse(String(value).trim())
      }
    }
  })

  test.each(blocksOf('workflow'))('$at tells Railgate how each test command ended', ({ text }) => {
    const recipe = parse(text)
    const reporting = reportingSteps(recipe)
    for (const step of reporting) expect(step.with['test-outcome']).toMatch(/\.outcome|\.outputs\.|\.conclusion ==/)
    const passedOn = JSON.stringify([reporting.map(step => step.with['test-outcome']), recipe.test?.outputs])
    for (const step of testSteps(recipe).filter(each => each['continue-on-error'])) {
      expect(passedOn).toContain(`steps.${step.id}.outcome`)
    }
  })

  test.each(blocksOf('workflow'))('$at lets the gates decide, or says why its test step fails the job', ({ text }) => {
    const recipe = parse(text)
    // A step whose outcome is passed on is a test step, whatever it runs.
    const steps = [...testSteps(recipe), ...findAll(recipe, step => text.includes(`steps.${step.id}.outcome`))]
    expect(steps.filter(step => step['continue-on-error'] !== true && !hasReasonToStop(step, text))).toEqual([])
  })

  test('every recipe for a matrix shares one comment', () => {
    const jobs = blocksOf('workflow').flatMap(({ text }) => findAll(parse(text), job => job.strategy?.matrix))
    // A shard posts no comment.
    const commenting = jobs.flatMap(reportingSteps).filter(step => !step.with.shard)
    expect(commenting).not.toEqual([])
    expect(commenting.filter(step => step.with['comment-scope'] !== 'pull-request')).toEqual([])
  })

  const fitsSchema = new Ajv().compile(JSON.parse(read('railgate.schema.json')))

  test.each(blocksOf('rules'))('$at loads as a rules file, and fits the schema', async ({ text }) => {
    const cwd = folderWith({ 'railgate.yml': text })
    await loadRules({ path: 'railgate.yml', cwd, workspace: cwd })
    expect(fitsSchema(parse(text)) ? [] : fitsSchema.errors).toEqual([])
  })

  test.each(blocksOf('mappings'))('$at loads as mappings', async ({ text, at }) => {
    const workspace = folderWith({ 'cases.yml': text })
    const entries = await loadMappings('cases.yml', { bases: [workspace], workspace, at })
    expect(entries.size).toBeGreaterThan(0)
  })
})

describe('the command lines in the manual', () => {
  const helps = new Map()
  function helpOf(words) {
    const args = [join(ROOT, 'dist/index.js'), ...words, '--help']
    if (!helps.has(words.join())) helps.set(words.join(), execFileSync(process.execPath, args, { encoding: 'utf8' }))
    return helps.get(words.join())
  }

  /** The flags that a line's command takes, as its help or trcli's tables declare them. */
  function flagsFor(words) {
    const trcli = TRCLI_COMMANDS.find(name => words.includes(name))
    if (trcli) {
      const carried = [...GLOBAL_FLAGS, ...COMMAND_FLAGS[trcli]].filter(flag => !flag.unsupported)
      return carried.flatMap(flag => flag.spec.split(/[, ]+/))
    }
    const command = words.slice(0, words[0] === 'cases' ? 2 : 1).filter(word => !word.startsWith('-'))
    const help = helpOf(command)
    expect(help).toContain(['Usage: railgate', ...command, '[options]'].join(' '))
    const switches = Array.from(help.matchAll(/^ {2}--([\w-]+) \[/gm), ([, name]) => `--no-${name}`)
    return [...help.match(/(?<=^ {2}(?:-\w, )?)--?[\w-]+/gm), ...switches]
  }

  test.each(PAGES.flatMap(commandLinesIn))('$at: railgate $line', ({ words }) => {
    const known = flagsFor(words)
    const flags = words.filter(word => word.startsWith('-')).map(word => word.split('=')[0])
    expect(flags.filter(flag => !known.includes(flag))).toEqual([])
  })

  const scripts = PAGES.flatMap(page => page.blocks).filter(
    ({ language, text }) => language === 'sh' && TEST_COMMAND.test(text) && text.includes('railgate report'),
  )

  test.each(scripts)('$at passes the exit code of the tests', ({ text }) => {
    expect(text).toMatch(/^code=0; .* \|\| code=\$\?.*\nrailgate report .*--test-outcome "\$code"/m)
  })

  test('the help of report and finish lists --test-outcome', () => {
    for (const command of ['report', 'finish']) expect(helpOf([command])).toContain('--test-outcome')
  })

  test('action.yml names every command', () => {
    const { description } = parse(read('action.yml')).inputs.command
    expect(description.match(/(?<=`)\w[\w ]*(?=`)/g)).toEqual(COMMANDS.map(known => known.name))
  })

  test('the README names every command', () => {
    const listed = helpOf([]).split('Commands:')[1].split('\n\n')[0]
    const names = [...listed.match(/(?<=^ {2})(?!help|cases)\w+/gm), ...COMMANDS.map(known => known.name)]
    const named = pageAt('README.md').spans.map(span => span.text)
    expect(names.filter(name => !named.includes(name))).toEqual([])
  })
})

describe('the links in the manual', () => {
  test.each(PAGES)('those of $path lead somewhere', ({ path, links }) => {
    const broken = links.filter(link => {
      if (/^\w+:/.test(link)) return false
      const [file, anchor] = link.split('#')
      const target = file ? posix.join(posix.dirname(path), file) : path
      return anchor ? !pageAt(target)?.anchors.includes(anchor) : !existsSync(join(ROOT, target))
    })
    expect(broken).toEqual([])
  })

  test('the README leads to every page', () => {
    const linked = ['README.md', ...pageAt('README.md').links.map(link => link.split('#')[0])]
    expect(PAGES.map(page => page.path).filter(path => !linked.includes(path))).toEqual([])
  })
})

test('the gates page has every safeguard in its table', () => {
  for (const code of SAFEGUARD_CODES) expect(read('docs/gates.md')).toContain(`| \`${code}\``)
})

describe('the troubleshooting page', () => {
  let source
  beforeAll(() => {
    source = globSync('src/**/*.ts', { cwd: ROOT }).map(read).join('\n')
  })

  test('quotes only messages that are in the source', () => {
    const [tables] = read('docs/troubleshooting.md').split('## Without a message')
    const quotes = tables.match(/^\| `[^|]+/gm).flatMap(cell => cell.split('`').filter((_, index) => index % 2))
    const pieces = quotes.flatMap(quote => quote.split('…'))
    expect(pieces.filter(piece => !source.includes(piece.trim()))).toEqual([])
  })
})
