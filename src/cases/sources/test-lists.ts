import { UserError } from '../../lib/errors.js'
import { newTest, type Test } from '../../model/test.js'
import type { CaseSource, Listed } from './source.js'

const NODE_ID = /^[^\s"<{[#][^:"<]*\.\w+::\S/
/** With `-qq`, pytest prints only a test count for each file. */
const FILE_COUNT = /^\S+\.py: \d+$/m
const PYTEST_END = /^(?:=+ )?(?:no tests|\d+(?:\/\d+)? tests?) collected\b/m
const PYTEST_ERROR = /^(?:_+ ERROR collecting |ERROR[: ]|!+ Interrupted: ).*/m

/** The output of `pytest --collect-only -q`. */
export const pytestList: CaseSource = {
  recognizes: ({ text }) =>
    !/^\s*[<{[]/.test(text) &&
    (PYTEST_END.test(text) || [NODE_ID, FILE_COUNT].some(line => line.test(text.trimStart().slice(0, 1000)))),
  read({ path, text }) {
    rejectIncomplete(path, PYTEST_ERROR.exec(text)?.[0])
    const lines = text.split('\n')
    const first = lines.findIndex(line => NODE_ID.test(line))
    if (first < 0) {
      throw new UserError(
        `${path} does not list any tests. Generate it with pytest --collect-only -q. If addopts contains -q or -v, add --verbosity=-1.`,
      )
    }
    // Warnings follow the first empty line, and they can also mention deselected tests.
    const end = lines.indexOf('', first)
    const ids = lines.slice(first, end < 0 ? undefined : end).filter(line => NODE_ID.test(line))
    return { tests: ids.map(id => listed(pytestNames(id.trimEnd()), path)) }
  },
}

/** Converts `tests/test_cart.py::TestCart::test_add[a::b]` to the names used in pytest's JUnit file. */
function pytestNames(id: string): Pick<Test, 'name' | 'classname' | 'file'> {
  const [address = ''] = id.split('[', 1)
  const [file = '', ...inner] = address.split('::')
  const names = [file.replaceAll('/', '.').replace(/\.py$/, ''), ...inner]
  return { name: `${names.pop()}${id.slice(address.length)}`, classname: names.join('.'), file }
}

/** The class, then the method with its attributes or scenario: `api.test_servers.Servers.test_list[id-…,smoke]`. */
const DOTTED_ID = /^([\p{L}_][\p{L}\p{N}_.]*)\.([\p{L}_][\p{L}\p{N}_-]*(?:\[.*\]|\(.*\)|\[.*\)|\(.*\])?)$/u
const IMPORT_ERROR = /^(?:Failed to import test module|unittest2?\.loader\.(?:_FailedTest|ModuleImportFailure)).*/m

/** The output of `stestr list` and `tempest run --list-tests`. It may start with a few log lines. */
export const dottedIds: CaseSource = {
  recognizes({ text }) {
    const lines = text.split('\n', 200).filter(line => line.trim())
    const ids = lines.filter(line => DOTTED_ID.test(line.trim()))
    return ids.length > lines.length / 2 || (!/^\s*[<{[]/.test(text) && IMPORT_ERROR.test(text))
  },
  read({ path, text }) {
    rejectIncomplete(path, IMPORT_ERROR.exec(text)?.[0])
    const ids = text.split('\n').map(line => DOTTED_ID.exec(line.trim()) ?? [])
    return { tests: ids.flatMap(([, classname, name]) => (name ? listed({ classname, name }, path) : [])) }
  },
}

function listed(names: Partial<Test> & Pick<Test, 'name'>, resultFile: string): Listed {
  return { test: newTest({ ...names, status: 'skipped', resultFile }) }
}

/** Tests that are missing from an incomplete list would be treated as removed from the repository. */
function rejectIncomplete(path: string, errorLine: string | undefined): void {
  if (!errorLine) return
  const error = errorLine.replace(/^[_! ]+|(?<![_! ])[_! ]+$/g, '')
  throw new UserError(
    `${path} is incomplete: it contains the error "${error}". Fix the error and list the tests again.`,
  )
}
