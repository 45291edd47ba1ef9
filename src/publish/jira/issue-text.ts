import { testKey } from '../../job/identity.js'
import { legacyTestKey } from '../../job/legacy-identity.js'
import { truncateEnd, truncateMiddle } from '../../lib/text/cut.js'
import { digest } from '../../lib/text/digest.js'
import { type Build, shortSha } from '../../model/build.js'
import type { MappedTest } from '../../model/mapping.js'
import { fullName, sourceOf, type Test } from '../../model/test.js'

export const LABEL = 'railgate'
const TEST_LABEL = `${LABEL}-test-`
const CASE_LABEL = `${LABEL}-case-`
const BUILD_LABEL = `${LABEL}-build-`

const MAX_SUMMARY_LENGTH = 255
/** Three blocks of this length fit in a description, which is limited to 32,767 characters. */
const MAX_BLOCK_LENGTH = 10_000

/**
 * Identifies a test and where it runs, so that a pass on Linux does not close the issue for a failure on Windows. The
 * label is stored in Jira, so its inputs must not change between releases.
 */
export function testLabel({ test, mapping }: MappedTest, jobBuild: Build): string {
  return TEST_LABEL + testKey(test.earlier?.build ?? jobBuild, mapping)
}

/** The label that release 1.0 gave the test's issue. Several jobs can share it. */
export function legacyTestLabel({ test, mapping }: MappedTest, jobBuild: Build): string {
  return `${LABEL}-${legacyTestKey(test.earlier?.build ?? jobBuild, mapping)}`
}

/** The labels that an issue of this job may have for the test, in this release and in release 1.0. */
export function labelsOfTest(automationId: string, build: Build): string[] {
  return [TEST_LABEL + testKey(build, { automationId }), `${LABEL}-${legacyTestKey(build, { automationId })}`]
}

/** Lets `select` and `shouldRun` find the issue of a case in any job and on any branch. */
export function caseLabel(caseId: number): string {
  return CASE_LABEL + String(caseId)
}

export function isCaseLabel(label: string): boolean {
  return label.startsWith(CASE_LABEL)
}

/** Once a job has adopted an issue of release 1.0, the old label no longer counts. */
export function effectiveLabels(labels: string[]): string[] {
  const own = labels.filter(label => label.startsWith(TEST_LABEL))
  return own.length ? [...own, ...labels.filter(label => label.startsWith(BUILD_LABEL) || isCaseLabel(label))] : labels
}

/** Lets all shards and attempts of a build share one limit on new issues. */
export function buildLabel({ repositoryUrl, commit, id, startedAt }: Build): string {
  return BUILD_LABEL + digest([repositoryUrl, commit, id || startedAt], 12)
}

export function issueSummary(test: Pick<Test, 'name' | 'classname'>): string {
  return truncateEnd(`Failing test: ${fullName(test)}`.replace(/\s+/g, ' '), MAX_SUMMARY_LENGTH)
}

export function issueText(test: Test, build: Build): { summary: string; description: string } {
  const facts = Object.entries({
    Test: fullName(test),
    Source: sourceOf(test),
    Branch: build.branch,
    Commit: shortSha(build),
    Environment: build.environment,
    Matrix: build.matrix,
  }).flatMap(([name, value]) => (value ? `${name}: ${value}` : []))
  const blocks = [facts.join('\n'), test.details.includes(test.message) ? '' : test.message, test.details]
  return {
    summary: issueSummary(test),
    description: [
      `This test failed in ${buildLink(build)}. Railgate closes this issue when the test passes. It uses the labels to find the issue.`,
      ...blocks.filter(Boolean).map(verbatim),
    ].join('\n\n'),
  }
}

export function closingComment(build: Build): string {
  return `The test passed in ${buildLink(build)}.`
}

function buildLink({ url }: Build): string {
  const escape = (mark: string) => `%${mark.charCodeAt(0).toString(16)}`
  return /^https?:\/\/\S+$/.test(url) ? `[this build|${url.replace(/[[\]|{}!\\]/g, escape)}]` : 'a build'
}

/** Wiki markup has no escaping inside the block, so a zero-width space is inserted into any closing tag. */
function verbatim(text: string): string {
  return `{noformat}\n${truncateMiddle(text.replace(/\{(?=noformat)/gi, '{\u200b'), MAX_BLOCK_LENGTH)}\n{noformat}`
}
