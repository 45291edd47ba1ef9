import { UserError } from '../../lib/errors.js'
import { newTest, type Test } from '../../model/test.js'
import type { CaseSource, Listed } from './source.js'

const NODE_ID = /^[^\s"<{[#][^:"<]*\.\w+::\S/
/** All that `-qq` says of a file. */
const FILE_COUNT = /^\S+\.py: \d+$/m
const PYTEST_END = /^(?:=+ )?(?:no tests|\d+(?:\/\d+)? tests?) collected\b/m
const PYTEST_FAULT = /^(?:_+ ERROR collecting |ERROR[: ]|!+ Interrupted: ).*/m

/** What `pytest --collect-only -q` prints. */
export const pytestList: CaseSource = {
  recognises: ({ text }) =>
    !/^\s*[<{[]/.test(text) &&
    (PYTEST_END.test(text) || [NODE_ID, FILE_COUNT].some(line => line.test(text.trimStart().slice(0, 1000)))),
  read({ path, text }) {
    refuseIncomplete(path, PYTEST_FAULT.exec(text)?.[0])
    const lines = text.split('\n')
    const first = lines.findIndex(line => NODE_ID.test(line))
    if (first < 0) {
      throw new UserError(
        `${path} lists no test. Write it with pytest --collect-only -q; where addopts has -q or -v, add --verbosity=-1.`,
      )
    }
    // After an empty line come the warnings, which name deselected tests too.
    const end = lines.indexOf('', first)
    const ids = lines.slice(first, end < 0 ? undefined : end).filter(line => NODE_ID.test(line))
    return { tests: ids.map(id => listed(pytestNames(id.trimEnd()), path)) }
  },
}

/** As pytest's JUnit file has them: `tests/test_cart.py::TestCart::test_add[a::b]`. */
function pytestNames(id: string): Pick<Test, 'name' | 'classname' | 'file'> {
  const [address = ''] = id.split('[', 1)
  const [file = '', ...inner] = address.split('::')
  const names = [file.replaceAll('/', '.').replace(/\.py$/, ''), ...inner]
  return { name: `${names.pop()}${id.slice(address.length)}`, classname: names.join('.'), file }
}

/** The class, then the method with its attributes or scenario: `api.test_servers.Servers.test_list[id-…,smoke]`. */
const DOTTED_ID = /^([\p{L}_][\p{L}\p{N}_.]*)\.([\p{L}_][\p{L}\p{N}_-]*(?:\[.*\]|\(.*\)|\[.*\)|\(.*\])?)$/u
const IMPORT_FAULT = /^(?:Failed to import test module|unittest2?\.loader\.(?:_FailedTest|ModuleImportFailure)).*/m

/** What `stestr list` and `tempest run --list-tests` print, which may follow a few lines of log. */
export const dottedIds: CaseSource = {
  recognises({ text }) {
    const lines = text.split('\n', 200).filter(line => line.trim())
    const ids = lines.filter(line => DOTTED_ID.test(line.trim()))
    return ids.length > lines.length / 2 || (!/^\s*[<{[]/.test(text) && IMPORT_FAULT.test(text))
  },
  read({ path, text }) {
    refuseIncomplete(path, IMPORT_FAULT.exec(text)?.[0])
    const ids = text.split('\n').map(line => DOTTED_ID.exec(line.trim()) ?? [])
    return { tests: ids.flatMap(([, classname, name]) => (name ? listed({ classname, name }, path) : [])) }
  },
}

function listed(names: Partial<Test> & Pick<Test, 'name'>, resultFile: string): Listed {
  return { test: newTest({ ...names, status: 'skipped', resultFile }) }
}

/** The tests that are missing from such a list would seem to have left the repository. */
function refuseIncomplete(path: string, fault: string | undefined): void {
  if (!fault) return
  const said = fault.replace(/^[_! ]+|(?<![_! ])[_! ]+$/g, '')
  throw new UserError(`${path} is incomplete: it says "${said}". Mend that, and list the tests again.`)
}
