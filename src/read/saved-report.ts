import { readFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { UserError } from '../lib/errors.js'
import { checkWorkspacePath } from '../lib/files/workspace-path.js'
import { fields, type Fields, lineNumber, numberOrZero, objects, text, texts } from '../lib/json.js'
import type { Build } from '../model/build.js'
import type { KnownFailure } from '../model/mapping.js'
import type { Problem } from '../model/problem.js'
import { toReadingProblem } from '../model/safeguard.js'
import { type Attachment, newTest, type Outcome, STATUSES, type Step, type Test } from '../model/test.js'

/** The details of the job that wrote a report.json, as needed to upload its results later. */
export interface SavedJob {
  build: Build
  /** The settings that say where to record its results. */
  target: Record<string, string>
  /** Errors from result files that the job could not read. If there are any, its tests are incomplete. */
  problems: Problem[]
}

export function savedReportIn(json: unknown): Fields | undefined {
  const report = fields(json)
  const isOurs =
    typeof report.version === 'number' && Array.isArray(report.tests) && 'verdict' in report && 'build' in report
  if (isOurs && report.version !== 1) {
    throw new UserError(
      `uses report version ${text(report.version)}, which this version of Railgate cannot read. Update Railgate.`,
    )
  }
  return isOurs ? report : undefined
}

/**
 * Reads the JSON of the file at `path` if it is a Railgate report. Every field is validated, because the file may come
 * from a pull request.
 */
export async function readSavedReport(
  json: unknown,
  path: string,
): Promise<{ tests: Test[]; saved: SavedJob } | undefined> {
  const report = savedReportIn(json)
  if (!report) return undefined
  const build = toBuild(fields(report.build))
  const tests: Test[] = []
  for (const saved of objects(report.tests)) {
    const test = savedTest(saved, build)
    for (const attachment of objects(saved.attachments))
      test.attachments.push(await toAttachment(attachment, dirname(path)))
    tests.push(test)
  }
  const target = Object.entries(fields(fields(report.testrail).target)).map(
    ([key, value]) => [key, text(value)] as const,
  )
  const problems = objects(report.problems).flatMap(toReadingProblem)
  return { tests, saved: { build, target: Object.fromEntries(target), problems } }
}

/** Reads a stored build. Every field is validated, because the file may come from a pull request. */
export function toBuild(saved: Fields): Build {
  const optional = (key: keyof Build) => text(saved[key]) || undefined
  const positive = (key: keyof Build) => {
    const value = saved[key]
    return typeof value === 'number' && Number.isSafeInteger(value) && value > 0 ? value : undefined
  }
  const httpUrl = (value: unknown) => (/^https?:\/\//.test(text(value)) ? text(value) : '')
  return {
    commit: text(saved.commit),
    branch: text(saved.branch),
    isTag: saved.isTag === true || undefined,
    pullRequest: lineNumber(saved.pullRequest) ?? null,
    pullRequestUrl: httpUrl(saved.pullRequestUrl) || undefined,
    baseBranch: text(saved.baseBranch),
    event: optional('event'),
    isPush: saved.isPush === true || undefined,
    id: text(saved.id),
    order: positive('order'),
    attempt: numberOrZero(saved.attempt) || 1,
    attemptId: positive('attemptId'),
    url: httpUrl(saved.url),
    environment: text(saved.environment),
    workflow: text(saved.workflow),
    triggeredBy: optional('triggeredBy'),
    job: text(saved.job),
    step: optional('step'),
    instance: optional('instance'),
    checkName: optional('checkName'),
    configuration: optional('configuration'),
    matrix: text(saved.matrix),
    matrixSize: positive('matrixSize'),
    shard: toShard(fields(saved.shard)),
    repositoryUrl: httpUrl(saved.repositoryUrl),
    startedAt: new Date(Date.parse(text(saved.startedAt)) || Date.now()).toISOString(),
  }
}

function toShard(saved: Fields): Build['shard'] {
  const [index, count] = [lineNumber(saved.index), lineNumber(saved.count)]
  return index && count ? { index, count } : undefined
}

export function savedTest(saved: Fields, build: Build): Test {
  const optional = (key: string) => text(saved[key]) || undefined
  return newTest({
    name: text(saved.name),
    classname: text(saved.classname),
    suite: texts(saved.suite),
    title: optional('title'),
    groups: Array.isArray(saved.groups) ? texts(saved.groups) : undefined,
    joinedName: saved.joinedName === true || undefined,
    declaredIn: optional('declaredIn'),
    ...toOutcome(saved),
    flaky: saved.flaky === true && saved.status === 'passed',
    attempts: objects(saved.attempts).map(toOutcome),
    tags: texts(saved.tags),
    properties: objects(saved.properties).map(({ name, value }) => ({ name: text(name), value: text(value) })),
    steps: objects(saved.steps).map(toStep),
    description: optional('description'),
    output: optional('output'),
    file: optional('file'),
    line: lineNumber(saved.line),
    standsFor: optional('standsFor'),
    needsNoCase: saved.needsNoCase === true || undefined,
    outsideTest: saved.outsideTest === true || undefined,
    resultFile: text(saved.resultFile),
    ...(text(saved.repositoryFile) && { repositoryFile: text(saved.repositoryFile) }),
    earlier: {
      build: fields(saved.earlier).build ? toBuild(fields(fields(saved.earlier).build)) : build,
      cases: saved.unmapped ? [] : texts(saved.cases).flatMap(id => lineNumber(id) ?? []),
      ruled: toRuled(saved),
    },
  })
}

function toRuled({ ruled, quarantined, known, priority, priorityFrom }: Fields): NonNullable<Test['earlier']>['ruled'] {
  const values = fields(ruled)
  const optional = (key: string) => text(values[key]) || undefined
  const fieldsIn = (value: unknown) =>
    Object.fromEntries(
      Object.entries(fields(value)).map(([name, field]) => [name, Array.isArray(field) ? texts(field) : text(field)]),
    )
  return {
    caseNames: texts(values.caseNames).flatMap(id => lineNumber(id) ?? []),
    title: optional('title'),
    suite: optional('suite'),
    section: texts(values.section).length ? texts(values.section) : undefined,
    automationId: optional('automationId'),
    caseFields: fieldsIn(values.caseFields),
    resultFields: fieldsIn(values.resultFields),
    priority: optional('priority') ?? (priorityFrom === 'rules' ? text(priority) : undefined),
    isDefaultPriority: values.isDefaultPriority === true || undefined,
    assignee: optional('assignee'),
    configurations: texts(values.configurations).length ? texts(values.configurations) : undefined,
    postAs: optional('postAs'),
    quarantined: quarantined === true,
    known: known ? toKnown(fields(known)) : undefined,
  }
}

function toKnown({ defects, until, expired }: Fields): KnownFailure {
  return {
    defects: text(defects) || undefined,
    until: text(until) || undefined,
    expired: expired === true || undefined,
  }
}

function toOutcome(saved: Fields): Outcome {
  const status = STATUSES.find(known => known === saved.status) ?? 'error'
  return {
    status,
    durationMs: numberOrZero(saved.durationMs),
    message: text(saved.message),
    details: text(saved.details),
  }
}

function toStep({ name, status, message }: Fields): Step {
  return {
    name: text(name),
    status: STATUSES.find(known => known === status) ?? 'untested',
    message: text(message) || undefined,
  }
}

/** Prefers the copy next to the report, because the original does not exist on another machine. */
async function toAttachment(saved: Fields, folder: string): Promise<Attachment> {
  const attachment = { name: text(saved.name), path: text(saved.path) || undefined }
  if (!/^attachments\/[^/\\]+$/.test(text(saved.saved))) return attachment
  const copy = await checkWorkspacePath(text(saved.saved), folder)
  return 'refused' in copy ? attachment : { ...attachment, base64: await readFile(copy.realPath, 'base64') }
}
