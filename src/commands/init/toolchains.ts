import type { Folder } from './folders.js'

/** A workflow step that prepares the tests. */
export type SetupStep = { uses: string; with?: Record<string, string | boolean> } | { run: string; folder: string }

interface Manifest {
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  scripts?: Record<string, unknown>
}

const NPM = { lock: 'package-lock.json', install: 'npm ci', exec: 'npx', test: 'npm test --' }
const PACKAGE_MANAGERS = [
  NPM,
  { lock: 'pnpm-lock.yaml', install: 'corepack enable && pnpm install', exec: 'pnpm exec', test: 'pnpm test' },
  { lock: 'yarn.lock', install: 'corepack enable && yarn install', exec: 'yarn', test: 'yarn test' },
]

function manifestOf(folder: Folder): Manifest {
  try {
    return (JSON.parse(folder.text('package.json')) as Manifest | null) ?? {}
  } catch {
    return {}
  }
}

function packageManager(folder: Folder) {
  const home = folder.nearestWith(...PACKAGE_MANAGERS.map(({ lock }) => lock))
  const manager = PACKAGE_MANAGERS.find(({ lock }) => home?.has(lock)) ?? { ...NPM, install: 'npm install' }
  return { ...manager, home: home ?? folder }
}

/** The version or URL of a dependency in package.json. */
export function dependency(folder: Folder, name: string): string | undefined {
  const { dependencies, devDependencies } = manifestOf(folder)
  return { ...dependencies, ...devDependencies }[name]
}

export function dependsOn(folder: Folder, name: string): boolean {
  return dependency(folder, name) !== undefined
}

export function npx(folder: Folder, command: string): string {
  return `${packageManager(folder).exec} ${command}`
}

/** Prefers the `test` script if it only calls this tool, because it may pass spec files or a configuration. */
export function nodeTool(folder: Folder, tool: string): string {
  const script = String(manifestOf(folder).scripts?.test)
  const callsTool = ` ${script} `.includes(` ${tool} `) && !/[&|;]|--(reporter|watch)| -R /.test(script)
  return callsTool ? packageManager(folder).test : npx(folder, tool)
}

export function node(folder: Folder): SetupStep[] {
  const { install, home } = packageManager(folder)
  const version = versionFile(folder, 'node', '.nvmrc') ?? { 'node-version': '22' }
  return [
    { uses: 'actions/setup-node@v5', with: version },
    { run: install, folder: home.path },
  ]
}

export function python(folder: Folder, tool: string): SetupStep[] {
  const version = versionFile(folder, 'python', '.python-version') ?? { 'python-version': '3.x' }
  return [
    { uses: 'actions/setup-python@v6', with: version },
    { run: pythonInstall(folder, tool), folder: folder.path },
  ]
}

function pythonInstall(folder: Folder, tool: string): string {
  if (folder.has('uv.lock')) return 'pip install uv && uv sync'
  if (folder.has('poetry.lock')) return 'pip install poetry && poetry install'
  const requirements = folder.matching(/^requirements([-_](dev|tests?))?\.txt$/).map(file => `-r ${file}`)
  const isPackage = folder.has('setup.py') || /^\[project\]/m.test(folder.text('pyproject.toml'))
  return ['pip install', tool, ...requirements, ...(isPackage ? ['-e .'] : [])].join(' ')
}

export function pythonTool(folder: Folder, module: string): string {
  const manager = folder.has('uv.lock') ? 'uv run ' : folder.has('poetry.lock') ? 'poetry run ' : ''
  // Running the tool as a module lets the tests import from the working directory.
  return `${manager}python3 -m ${module}`
}

export const JAVA: SetupStep = {
  uses: 'actions/setup-java@v5',
  with: { distribution: 'temurin', 'java-version': '21' },
}

export function ruby(folder: Folder): SetupStep[] {
  const version: Record<string, string> = folder.nearestWith('.ruby-version') ? {} : { 'ruby-version': '3.4' }
  const place: Record<string, string> = folder.parent ? { 'working-directory': folder.path } : {}
  return [{ uses: 'ruby/setup-ruby@v1', with: { ...version, ...place, 'bundler-cache': true } }]
}

function versionFile(folder: Folder, tool: string, name: string): Record<string, string> | undefined {
  const home = folder.nearestWith(name)
  return home && { [`${tool}-version-file`]: home.fromRoot(name) }
}
