import { UserError } from '../lib/errors.js'
import { didYouMean } from '../lib/text/suggest.js'
import { list } from '../lib/text/words.js'
import { type Kind, lines } from './setting-kinds.js'

const BUILT_IN_OUTPUTS = { junit: 'junit.xml', xunit: 'xunit.xml', ctrf: 'ctrf.json', log: 'tests.log' }

export type BuiltIn = keyof typeof BUILT_IN_OUTPUTS

export interface TemplateFile {
  /** The name of a built-in template, or a path. */
  template: string
  /** Relative to the exports folder. */
  output: string
}

export function isBuiltIn(template: string): template is BuiltIn {
  return Object.hasOwn(BUILT_IN_OUTPUTS, template)
}

export const templateFiles: Kind<TemplateFile[]> = {
  shape: 'lines',
  placeholder: 'name|template => output',
  parse(value) {
    const files = lines('')
      .parse(value)
      .flatMap(line => (line.includes('=>') ? [parsePair(line)] : (line.match(/[^\s,]+/g) ?? []).map(builtInNamed)))
    const outputs = files.map(({ output }) => output.toLowerCase())
    const duplicate = files[outputs.findIndex((output, index) => outputs.indexOf(output) < index)]
    if (duplicate)
      throw new UserError(`"${duplicate.output}" would be written twice. Give each template its own output.`)
    return files
  },
}

function builtInNamed(name: string): TemplateFile {
  const template = name.toLowerCase()
  if (isBuiltIn(template)) return { template, output: BUILT_IN_OUTPUTS[template] }
  const names = Object.keys(BUILT_IN_OUTPUTS)
  throw new UserError(
    `"${name}" is not a built-in template. Use ${list(names, 'or')}, or write TEMPLATE => OUTPUT.${didYouMean(name, names)}`,
  )
}

function parsePair(line: string): TemplateFile {
  const [template, output, ...more] = line.split('=>').map(side => side.trim())
  if (!template || !output || more.length > 0) {
    throw new UserError(
      `"${line}" is not valid. Use the format TEMPLATE => OUTPUT, such as ci/results.mustache => results.csv.`,
    )
  }
  const parts = output.split(/[/\\]/).filter(part => part !== '.')
  // Artifacts do not allow these characters in file names.
  if (!parts.length || parts.some(part => /^\.*$|[":<>|*?]/.test(part))) {
    throw new UserError(
      `"${output}" is not a valid file name inside the output folder. Use a name such as results.csv.`,
    )
  }
  return { template: isBuiltIn(template.toLowerCase()) ? template.toLowerCase() : template, output: parts.join('/') }
}
