import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parse } from 'yaml'
import { railgate } from '../support/railgate.js'
import { serve } from '../support/servers.js'

// Reads the public names of the checkout at `root`: a release's when it is recorded, and today's in the tests.

const read = (root, file) => readFileSync(join(root, file), 'utf8')
const run = (root, args) => railgate(args, { program: join(root, 'dist/index.js') })
const UNKNOWN = '--zzz'

export function actionNames(root) {
  const { inputs, outputs } = parse(read(root, 'action.yml'))
  return { inputs: Object.keys(inputs), outputs: Object.keys(outputs) }
}

export async function exportedNames(root) {
  const { stdout, stderr, code } = await railgate([root], {
    program: fileURLToPath(new URL('read-exports.js', import.meta.url)),
  })
  if (code) throw new Error(stderr)
  return JSON.parse(stdout)
}

/** The keys of the rules file as paths, and their fixed values: `gates.level`, `gates.level=warn`. */
export function rulesKeys(root) {
  const schema = JSON.parse(read(root, 'railgate.schema.json'))
  function walk(node, path, followed) {
    if (!node || typeof node !== 'object' || followed.includes(node.$ref)) return []
    if (node.$ref) {
      const target = node.$ref
        .split('/')
        .slice(1)
        .reduce((parent, key) => parent[key], schema)
      return walk(target, path, [...followed, node.$ref])
    }
    const inside = (key, child) => walk(child, [...path, key], followed)
    return [
      ...[node.enum ?? node.const ?? []].flat().map(value => `${path.join('.')}=${value}`),
      ...Object.entries(node.properties ?? {}).flatMap(([key, child]) => [
        [...path, key].join('.'),
        ...inside(key, child),
      ]),
      ...inside('*', node.additionalProperties),
      ...[node.anyOf, node.oneOf, node.allOf, node.items].flat().flatMap(child => walk(child, path, followed)),
    ]
  }
  return [...new Set(walk(schema, [], []))].sort()
}

/** The variables that `report --help` names, and Railgate's own that only the reporters read. */
export async function environmentNames(root) {
  const { stdout } = await run(root, ['report', '--help'])
  const code = readdirSync(join(root, 'dist'), { recursive: true })
    .filter(file => /\.[cm]?js$/.test(file))
    .map(file => read(root, join('dist', file)))
  const unlisted = ['RAILGATE_SEND'].filter(name => code.some(text => text.includes(name)))
  return [...new Set([...stdout.match(/\b[A-Z]+(?:_[A-Z]+)+\b/g), ...unlisted])].sort()
}

/** The commands that a help page lists. */
export async function commandsOf(root, parent = []) {
  const { stdout } = await run(root, [...parent, '--help'])
  const [list] = stdout.split(/^Commands:\n/m)[1].split('\n\n')
  return Array.from(list.matchAll(/^ {2}([a-z]+)/gm), ([, name]) => [...parent, name].join(' '))
}

/** The flags that a command's help lists, such as `--run <template>` and `--json`. */
export async function listedFlags(root, command) {
  const { stdout } = await run(root, [...command.split(' '), '--help'])
  return [...stdout.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( <[^>]+>| \[[^\]]+\])?/gm)]
    .filter(([, , long]) => long !== '--help')
    .flatMap(([, short, long, value = '']) => [short, long].filter(Boolean).map(flag => flag + value))
}

/**
 * The first of these flags that the command does not accept, if there is one. The line ends in a flag that never
 * exists, so the command does not run, and its error names the first flag that it does not know.
 */
export async function firstRejectedFlag(root, command, flags) {
  const { url } = await serve((_, response) => response.writeHead(404).end())
  const values = {
    '<url>': url,
    '<format>': 'html',
    '<path>': '/path',
    '<kind:method[:times]>': '502:add_run',
    '[on|off]': 'on',
  }
  const line = flags.flatMap(flag => flag.replace(/ .*/, value => `\n${values[value.trim()] ?? '1'}`).split('\n'))
  const { stderr } = await run(root, [...command.split(' '), ...line, UNKNOWN])
  const named = /(?<![\w-])--?[a-z][\w-]*/.exec(stderr.replace(/^warning:.*/gm, ''))?.[0]
  if (named === UNKNOWN) return undefined
  const rejected = flags.find(flag => flag.split(' ')[0] === named)
  if (!rejected) throw new Error(`Unexpected reply from ${command}: ${stderr}`)
  return rejected
}
