import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { findFiles } from '../../lib/files/find-files.js'
import { relativePath } from '../../lib/files/workspace-path.js'
import { OWNERLESS_ACTION } from '../workflows.js'
import { existingResults, globsFor } from './existing-results.js'
import { type Folder, projectFolders } from './folders.js'
import { RUNNERS, type TestRunner } from './runners.js'
import { dependency, type SetupStep } from './toolchains.js'

/** One runner in one folder. */
export interface TestStep {
  runner: string
  folder: string
  setUp: SetupStep[]
  command: string
  results: string
  survivesFailures: boolean
}

/** What was detected about a repository's tests. Paths and globs are relative to its root. */
export interface Survey {
  tests: TestStep[]
  files: string[]
  attachments: string[]
  /** The result files that already exist. `unmatched` lists those that `files` does not match. */
  existing: string[]
  unmatched: string[]
  hints: string[]
  defaultBranch: string
  /** The `uses` value of the workflow step. */
  action: string
  /** The rules file's JSON Schema, if the project has Railgate installed. */
  schema?: string
}

interface Found {
  runner: TestRunner
  folder: Folder
  results: string
}

const SCHEMA = 'node_modules/railgate/railgate.schema.json'
const ON_GITHUB = /^(?:github:|.*[/@]github\.com[/:])?([\w-]+\/railgate)(?:\.git)?(?:#([\w./-]+)$|#|$)/i
const SAFE_IN_A_SHELL = /^\w[\w./-]*$/

export async function survey(workspace: string): Promise<Survey> {
  const [folders, existing] = await Promise.all([projectFolders(workspace), existingResults(workspace)])
  const found = keepingResultFile(findRunners(folders), existing)
  const files = found.length ? found.map(({ folder, results }) => folder.fromRoot(results)) : globsFor(existing)
  const matched = new Set((await findFiles(files, workspace)).map(path => relativePath(workspace, path)))
  const attachments = found.flatMap(({ runner, folder }) =>
    runner.attachments ? folder.fromRoot(runner.attachments) : [],
  )
  if (existsSync(join(workspace, 'screenshots'))) attachments.push('screenshots/**')
  return {
    tests: found.map(({ runner, folder, results }) => ({
      runner: runner.name,
      folder: folder.path,
      setUp: runner.setUp(folder),
      command: runner.command(folder, results),
      results: folder.fromRoot(results),
      survivesFailures: runner.survivesFailures ?? false,
    })),
    files: files.length ? files : ['reports/**/*.xml'],
    attachments,
    existing,
    unmatched: existing.filter(file => !matched.has(file)),
    hints: found.flatMap(({ runner, folder }) => runner.hint?.(folder) ?? []),
    defaultBranch: await defaultBranch(workspace),
    action: actionOf(folders),
    schema: existsSync(join(workspace, SCHEMA)) ? SCHEMA : undefined,
  }
}

/** Only a runner's top-most folders count. Deeper folders are its modules. */
function findRunners(folders: Folder[]): Found[] {
  return RUNNERS.flatMap(runner => {
    const matches = folders.filter(folder => runner.isIn(folder)).sort((a, b) => a.depth - b.depth)
    return matches
      .filter(({ depth }) => depth === matches[0]?.depth)
      .map(folder => ({ runner, folder, results: runner.results }))
  })
}

/** If the project has one test runner and one result file, keeps that file's path. */
function keepingResultFile(found: Found[], existing: string[]): Found[] {
  const [only] = found
  const [file] = existing
  if (!only || !file || found.length > 1 || existing.length > 1) return found
  const results = posix.relative(`/${only.folder.path}`, `/${file}`)
  return only.runner.canWrite?.test(results) && SAFE_IN_A_SHELL.test(results) ? [{ ...only, results }] : found
}

/** Uses the action from the repository that the package was installed from, at the same tag or commit. */
function actionOf(folders: Folder[]): string {
  for (const folder of folders) {
    const [, repository, ref = 'v1'] = ON_GITHUB.exec(dependency(folder, 'railgate') ?? '') ?? []
    if (repository) return `${repository}@${ref}`
  }
  return OWNERLESS_ACTION
}

async function defaultBranch(cwd: string): Promise<string> {
  const git = (...args: string[]) =>
    new Promise<string>(done => execFile('git', args, { cwd }, (error, output) => done(error ? '' : output.trim())))
  const remote = await git('symbolic-ref', '--short', 'refs/remotes/origin/HEAD')
  const usual = await git(
    'for-each-ref',
    '--count=1',
    '--format=%(refname:short)',
    'refs/heads/main',
    'refs/heads/master',
  )
  return remote.replace(/^origin\//, '') || usual || (await git('symbolic-ref', '--short', 'HEAD')) || 'main'
}
