import { existsSync } from 'node:fs'
import { posix, resolve } from 'node:path'
import type { Job } from '../job/job.js'
import { mappingOf } from '../map/mapping-entries.js'
import { withoutConfigMarks } from '../map/config-marks.js'
import type { Test } from '../model/test.js'
import { listFiles } from '../read/source/list-files.js'

export interface UnusedMapping {
  title: string
  at: string
  /** The test file that the mapping names, if the repository does not have it. */
  missingFile?: string
}

/** The path before the test's title: `cypress/e2e/basket.cy.ts > keeps a teapot`, `test_cart.py::test_add`. */
const LEADING_FILE =
  /^(.+?\.(?:[cm]?[jt]sx?|py|rb|php|java|kt|cs|go|rs|swift|dart|exs|feature|robot))(?= > | › |::|#|$)/
/** Tells `cart.spec.js` and `e2e/cart.js` from a title such as "runs on Node.js". */
const TEST_FILE = /^[^\s>›]*[/\\][^>›]*$|^\S*(?:test|spec|\.cy\.|\.e2e\.|\.feature$|\.robot$)\S*$/i

/** The mappings that match none of the tests. Without tests, only those whose file is gone can be told. */
export async function unusedMappings(tests: Test[], job: Job): Promise<UnusedMapping[]> {
  const { mappings } = job.rules
  const used = new Set(tests.map(test => mappingOf(withoutConfigMarks(test).plain, mappings)))
  const unused = [...mappings.values()].filter(entry => !used.has(entry))
  const missing = await missingFiles(new Set(unused.flatMap(({ title }) => fileIn(title) ?? [])), job)
  return unused.flatMap(({ title, at }) => {
    const file = fileIn(title)
    if (file && missing.has(file)) return { title, at: at(), missingFile: file }
    return tests.length ? { title, at: at() } : []
  })
}

function fileIn(title: string): string | undefined {
  const file = LEADING_FILE.exec(title)?.[1]
  return file && TEST_FILE.test(file) ? file : undefined
}

/** A runner's paths may start at a package or at its test folder, so a file with the same ending counts. */
async function missingFiles(files: Set<string>, { cwd, workspace }: Job): Promise<Set<string>> {
  const listed = files.size ? await listFiles(workspace) : []
  const exists = (file: string) => {
    const path = posix.normalize(file.replaceAll('\\', '/'))
    const ending = `/${path.toLowerCase()}`
    return (
      existsSync(resolve(cwd, path)) ||
      listed.some(each => `/${each.toLowerCase()}`.endsWith(ending) && existsSync(resolve(workspace, each)))
    )
  }
  // The list is empty if the workspace is too large to read.
  return new Set(listed.length ? [...files].filter(file => !exists(file)) : [])
}
