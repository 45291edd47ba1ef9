// Prints what each entry point of the package in the given folder exports. It runs in a process of its own, so that
// Node loads the modules as it does for a user.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

const root = process.argv[2]
const require = createRequire(import.meta.url)
const ts = require('typescript')
const { exports, bin } = require(join(root, 'package.json'))
const entries = Object.entries(exports)
  .filter(([, target]) => typeof target === 'object')
  .flatMap(([entry, targets]) => Object.entries(targets).map(([way, files]) => ({ entry, way, ...files })))

const options = { types: [], lib: ['lib.es5.d.ts'], noResolve: true }
const program = ts.createProgram(
  entries.map(({ types }) => join(root, types)),
  options,
)
const checker = program.getTypeChecker()

/** The exported names, and the members of the exported interfaces. */
function typesIn(file) {
  const { exports } = checker.getSymbolAtLocation(program.getSourceFile(join(root, file)))
  return [...exports.values()].flatMap(symbol => {
    const isInterface = symbol.flags & ts.SymbolFlags.Interface
    const members = isInterface ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : []
    return [symbol.name, ...members.map(member => `${symbol.name}.${member.name}`)]
  })
}

const names = { bin: Object.keys(bin), 'entry points': Object.keys(exports) }
for (const { entry, way, types, default: file } of entries) {
  const loaded = way === 'import' ? await import(pathToFileURL(join(root, file))) : require(join(root, file))
  names[`${way} ${entry}`] = [...(typeof loaded === 'function' ? ['(class)'] : []), ...Object.keys(loaded)]
  names[`types of ${way} ${entry}`] = typesIn(types)
}
console.log(JSON.stringify(names))
