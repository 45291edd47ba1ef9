import { posix } from 'node:path'
import type { Folder } from './folders.js'
import { dependsOn, JAVA, node, nodeTool, npx, python, pythonTool, ruby, type SetupStep } from './toolchains.js'

/** A test runner. Its paths are relative to the folder where it was found. */
export interface TestRunner {
  name: string
  isIn(folder: Folder): boolean
  setUp(folder: Folder): SetupStep[]
  /** The path or glob of the results that `command` writes. */
  results: string
  /** Matches other result paths that `command` can write, such as a file that the project already has. */
  canWrite?: RegExp
  command(folder: Folder, results: string): string
  /** The command succeeds even if tests fail, so any failure of the command should fail the job. */
  survivesFailures?: true
  attachments?: string
  /** How to enable screenshots, if they are not enabled yet. */
  hint?(folder: Folder): string | undefined
}

const PLAYWRIGHT_CONFIG = /^playwright\.config\.[cm]?[jt]s$/

const withFolderFor = (file: string, command: string) =>
  file.includes('/') ? `mkdir -p ${posix.dirname(file)} && ${command}` : command
const gradle = (folder: Folder) => (folder.has('gradlew') ? './gradlew' : 'gradle')
const mentions = (folder: Folder, files: RegExp, word: string) =>
  folder.matching(files).some(file => folder.text(file).toLowerCase().includes(word))

export const RUNNERS: TestRunner[] = [
  {
    name: 'Playwright',
    isIn: folder => dependsOn(folder, '@playwright/test') || folder.matching(PLAYWRIGHT_CONFIG).length > 0,
    setUp: folder => [...node(folder), { run: npx(folder, 'playwright install --with-deps'), folder: folder.path }],
    results: 'reports/playwright.json',
    canWrite: /\.(json|xml)$/,
    command(folder, file) {
      const reporter = file.endsWith('.xml') ? 'junit' : 'json'
      const variable = `PLAYWRIGHT_${reporter.toUpperCase()}_OUTPUT_NAME=${file}`
      return `${variable} ${nodeTool(folder, 'playwright test')} --reporter=list,${reporter}`
    },
    attachments: 'test-results/**/*.png',
    hint: folder =>
      mentions(folder, PLAYWRIGHT_CONFIG, 'screenshot')
        ? undefined
        : "For screenshots, set use: { screenshot: 'only-on-failure' } in Playwright's configuration.",
  },
  {
    name: 'Cypress',
    isIn: folder => dependsOn(folder, 'cypress') || folder.matching(/^cypress\.config\.[cm]?[jt]s$/).length > 0,
    setUp: node,
    results: 'reports/cypress-*.xml',
    command: folder =>
      `${nodeTool(folder, 'cypress run')} --reporter junit --reporter-options 'mochaFile=reports/cypress-[hash].xml'`,
    attachments: 'cypress/screenshots/**',
  },
  {
    name: 'Jest',
    isIn: folder => dependsOn(folder, 'jest') || folder.matching(/^jest\.config\.\w+$/).length > 0,
    setUp: node,
    results: 'reports/jest.json',
    canWrite: /\.json$/,
    command: (folder, file) =>
      withFolderFor(file, `${nodeTool(folder, 'jest')} --json --outputFile=${file} --testLocationInResults`),
  },
  {
    name: 'Vitest',
    isIn: folder => dependsOn(folder, 'vitest') || folder.matching(/^vitest\.config\.\w+$/).length > 0,
    setUp: node,
    results: 'reports/vitest.xml',
    canWrite: /\.xml$/,
    command: (folder, file) =>
      `${nodeTool(folder, 'vitest')} --run --reporter=default --reporter=junit --outputFile.junit=${file}`,
  },
  {
    name: 'Mocha',
    // Cypress projects list Mocha only for its reporters.
    isIn: folder => dependsOn(folder, 'mocha') && !dependsOn(folder, 'cypress'),
    setUp: node,
    results: 'reports/mocha.json',
    canWrite: /\.json$/,
    command: (folder, file) => `${nodeTool(folder, 'mocha')} --reporter json --reporter-option output=${file}`,
  },
  {
    name: 'Cucumber',
    isIn: folder => dependsOn(folder, '@cucumber/cucumber'),
    setUp: node,
    results: 'reports/cucumber.ndjson',
    command: (folder, file) => withFolderFor(file, `${nodeTool(folder, 'cucumber-js')} --format message:${file}`),
  },
  {
    name: 'pytest',
    isIn: folder =>
      folder.has('pytest.ini', 'conftest.py') ||
      mentions(folder, /^(pyproject\.toml|setup\.cfg|tox\.ini|requirements[\w-]*\.txt)$/, 'pytest') ||
      folder.matching(/^(tests?\/(.*\/)?)?(test_[^/]*|[^/]*_test)\.py$/).length > 0,
    setUp: folder => python(folder, 'pytest'),
    results: 'reports/pytest.xml',
    canWrite: /\.xml$/,
    command: (folder, file) => `${pythonTool(folder, 'pytest')} --junitxml=${file}`,
  },
  {
    name: 'Robot Framework',
    isIn: folder => folder.matching(/\.robot$/).length > 0,
    setUp: folder => python(folder, 'robotframework'),
    results: 'reports/robot/output.xml',
    canWrite: /(^|\/)output\.xml$/,
    command: (folder, file) =>
      `${pythonTool(folder, 'robot')} --nostatusrc --outputdir ${posix.dirname(file)} ${folder.matching(/^tests\/.*\.robot$/).length ? 'tests' : '.'}`,
    survivesFailures: true,
  },
  {
    name: 'Maven',
    isIn: folder => folder.has('pom.xml'),
    setUp: () => [JAVA],
    results: '**/target/*-reports/TEST-*.xml',
    command(folder) {
      const phase = folder.text('pom.xml').includes('failsafe') ? 'verify' : 'test'
      return `${folder.has('mvnw') ? './mvnw' : 'mvn'} --batch-mode ${phase} -Dmaven.test.failure.ignore=true`
    },
    survivesFailures: true,
  },
  {
    name: 'Gradle',
    isIn: folder => folder.matching(/^(build|settings)\.gradle(\.kts)?$/).length > 0,
    // Compiling is a separate step, so that a compile error in any module fails the job.
    setUp: folder => [JAVA, { run: `${gradle(folder)} testClasses`, folder: folder.path }],
    results: '**/build/test-results/**/TEST-*.xml',
    command: folder => `${gradle(folder)} test --continue`,
  },
  {
    name: '.NET',
    isIn: folder => folder.matching(/^[^/]*\.slnx?$/).length > 0 || mentions(folder, /^[^/]*\.(cs|fs|vb)proj$/, 'test'),
    setUp: folder => [
      { uses: 'actions/setup-dotnet@v5', with: { 'dotnet-version': '10.x' } },
      { run: 'dotnet build', folder: folder.path },
    ],
    results: '**/TestResults/*.trx',
    command: () => 'dotnet test --logger trx',
  },
  {
    name: 'Go',
    isIn: folder => folder.has('go.mod'),
    setUp: folder => [{ uses: 'actions/setup-go@v6', with: { 'go-version-file': folder.fromRoot('go.mod') } }],
    results: 'reports/go.json',
    canWrite: /\.json$/,
    command: (_, file) => withFolderFor(file, `go test -json ./... > ${file}`),
  },
  {
    name: 'RSpec',
    isIn: folder => folder.has('.rspec') || mentions(folder, /^Gemfile$/, 'rspec'),
    setUp: ruby,
    results: 'reports/rspec.json',
    canWrite: /\.json$/,
    command: (_, file) => `bundle exec rspec --format progress --format json --out ${file}`,
  },
  {
    name: 'PHPUnit',
    isIn: folder => folder.has('phpunit.xml', 'phpunit.xml.dist') || mentions(folder, /^composer\.json$/, 'phpunit'),
    setUp: folder => [{ run: 'composer install --no-interaction', folder: folder.path }],
    results: 'reports/phpunit.xml',
    canWrite: /\.xml$/,
    command: (_, file) => `vendor/bin/phpunit --log-junit ${file}`,
  },
]
