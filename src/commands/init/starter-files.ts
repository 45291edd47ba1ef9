import { stringify } from 'yaml'
import type { Settings } from '../../job/settings.js'
import { tagFor } from '../../map/priority.js'
import { NO_RULES } from '../../model/rules.js'
import type { Survey, TestStep } from './survey.js'
import type { SetupStep } from './toolchains.js'

// These files are built as text, because their comments and layout matter as much as their values.

export const JOB = 'test'
const STEP = 'tests'

export function rulesText(
  { files, attachments, schema, tests }: Survey,
  { project, suite }: Settings,
  priorities: string[],
): string {
  const names = priorities.map(name => (/^\p{L}+$/u.test(name) ? scalar(name) : JSON.stringify(name)))
  const [highest, second] = names
  const isStandard = priorities.join() === NO_RULES.priorities.join()
  return text([
    ...(schema ? [`# yaml-language-server: $schema=${schema}`, ''] : []),
    '# The TestRail project and suite, by name or id. Optional if there is only one.',
    project ? `project: ${scalar(project)}` : '# project: Webshop',
    suite ? `suite: ${scalar(suite)}` : '# suite: Master',
    '',
    '# The result files that the tests write.',
    ...globs('files', files),
    '',
    '# Screenshots to attach to failed tests, in addition to those listed in the result files.',
    ...(attachments.length ? globs('attachments', attachments) : ['# attachments: screenshots/**']),
    '',
    '# A test is matched to its case by an id in its name (C123), by automation id or by title.',
    '# What to do if no case matches: create, skip, bucket (one catch-all case) or fail.',
    'unmapped: create',
    '',
    ...(isStandard
      ? []
      : [
          "# TestRail's priorities, highest first. They are used when TestRail cannot be read.",
          `priorities: [${names.join(', ')}]`,
          '',
        ]),
    '# Quality gates decide whether the build passes. A test has the priority of its case.',
    ...newCaseLines(tests, priorities),
    'gates:',
    `  - { priority: ${highest}, maxFailures: 0, maxMissing: 0 } # none may fail, be skipped or disappear`,
    ...(second ? [`  - { priority: ${second}, maxFailures: 2 }`] : []),
    '  - { minPassRate: 90 }',
    '  - { maxFailures: 0, level: warn } # any other failure only warns',
    '',
    '# rules:',
    `#   'name ~ payment': { priority: ${highest}, testSuiteSection: Checkout > Payment }`,
  ])
}

/** How to give a new case the highest priority, in a way that works with this instance and these runners. */
function newCaseLines(tests: TestStep[], priorities: string[]): string[] {
  const scale = priorities.map(name => ({ name }))
  const tag = scale[0] && tagFor(scale[0], scale)
  const docstring = `# pytest does not report markers. Write [Priority('${priorities[0]}')] in the test's docstring instead.`
  return [
    `# A new case gets its priority from ${tag ? `a tag such as ${tag}, or from ` : ''}a rule.`,
    ...(tests.some(({ runner }) => runner === 'pytest') ? [docstring] : []),
  ]
}

export function workflowText({ tests, defaultBranch, action }: Survey): string {
  const setUp = new Set(tests.flatMap(test => test.setUp.map(step => setupLines(step).join('\n'))))
  const ids = tests.length > 1 ? tests.map((_, index) => `${STEP}-${index + 1}`) : [STEP]
  const steps = [
    '- uses: actions/checkout@v5',
    ...setUp,
    ...(tests.length ? tests.flatMap((test, index) => testLines(test, ids[index])) : UNKNOWN_RUNNER),
    ...(tests.length > 1 ? tests.flatMap(guardLines) : []),
    `- uses: ${action} # reads railgate.yml`,
    '  if: ${{ !cancelled() }}',
    '  with:',
    ...outcomeLines(ids),
    '    testrail-url: ${{ vars.TESTRAIL_URL }}',
    '    testrail-user: ${{ secrets.TESTRAIL_USER }}',
    '    testrail-api-key: ${{ secrets.TESTRAIL_API_KEY }}',
  ]
  return text([
    'name: Tests',
    '',
    'on:',
    '  push:',
    '    branches:',
    `      - ${scalar(defaultBranch)}`,
    '  pull_request:',
    '',
    'permissions:',
    '  contents: read',
    '  checks: write # the check and its annotations',
    '  pull-requests: write # the comment',
    '',
    'jobs:',
    `  ${JOB}:`,
    '    runs-on: ubuntu-latest',
    '    steps:',
    steps.join('\n').replace(/^/gm, '      '),
  ])
}

const GATES_DECIDE = '  continue-on-error: true # the gates decide; test-outcome reports a crash'

const UNKNOWN_RUNNER = [
  '- name: Tests',
  `  id: ${STEP}`,
  '  run: echo "Put the command that runs the tests here" && exit 1',
  GATES_DECIDE,
]

function setupLines(step: SetupStep): string[] {
  if ('run' in step) return [`- run: ${scalar(step.run)}`, ...workingDirectory(step.folder)]
  const inputs = Object.entries(step.with ?? {}).map(([name, value]) => `    ${name}: ${scalar(value)}`)
  return [`- uses: ${step.uses}`, ...(inputs.length ? ['  with:', ...inputs] : [])]
}

function outcomeLines(ids: string[]): string[] {
  const outcomes = ids.map(id => `\${{ steps.${id}.outcome }}`)
  return outcomes.length > 1
    ? ['    test-outcome: |', ...outcomes.map(outcome => `      ${outcome}`)]
    : [`    test-outcome: ${outcomes.join('')}`]
}

/** A command that survives failed tests fails only if it crashes, so its step may fail the job. */
function testLines({ runner, command, folder, survivesFailures }: TestStep, id = STEP): string[] {
  return [
    `- name: ${runner}`,
    `  id: ${id}`,
    `  run: ${scalar(command)}`,
    ...workingDirectory(folder),
    ...(survivesFailures ? [] : [GATES_DECIDE]),
  ]
}

/** A glob with no matches is only a warning, and another runner's failures can seem to explain a failed command. */
function guardLines({ runner, results, survivesFailures }: TestStep): string[] {
  if (survivesFailures || !results.includes('*')) return []
  const condition = `hashFiles('${results.replaceAll("'", "''")}') == ''`
  return [`- name: ${runner} wrote no results`, `  if: ${scalar(condition)}`, '  run: exit 1']
}

function workingDirectory(folder: string): string[] {
  return folder === '.' ? [] : [`  working-directory: ${scalar(folder)}`]
}

function globs(key: string, [first = '', ...more]: string[]): string[] {
  return more.length
    ? [`${key}:`, ...[first, ...more].map(glob => `  - ${scalar(glob)}`)]
    : [`${key}: ${scalar(first)}`]
}

function scalar(value: string | boolean): string {
  return stringify(value, { lineWidth: 0, singleQuote: true, blockQuote: false }).trimEnd()
}

function text(lines: string[]): string {
  return `${lines.join('\n')}\n`
}
