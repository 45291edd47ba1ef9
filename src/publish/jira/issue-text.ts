import { truncateEnd, truncateMiddle } from '../../lib/text/cut.js'
import { digest } from '../../lib/text/digest.js'
import { type Build, shardLabel, shortSha } from '../../model/build.js'
import type { MappedTest } from '../../model/mapping.js'
import { fullName, sourceOf, type Test } from '../../model/test.js'

export const LABEL = 'railgate'

const MAX_SUMMARY_LENGTH = 255
/** Three blocks of this length fit in a description, which is limited to 32,767 characters. */
const MAX_BLOCK_LENGTH = 10_000

/**
 * Identifies a test and where it runs, so that a pass on Linux does not close the issue for a failure on Windows. The
 * label is stored in Jira, so its inputs must not change between releases.
 */
export function testLabel({ test, mapping }: MappedTest, jobBuild: Build): string {
  const build = test.earlier?.build ?? jobBuild
  const { repositoryUrl, branch, environment, shard } = build
  // Ignore the shard, because a test can move between shards.
  const shardValues = shard ? [`${shard.index}`, `${shard.count}`, shardLabel(build)] : []
  const leg = build.matrix.split(', ').filter(value => value && !shardValues.includes(value))
  return `${LABEL}-${digest([repositoryUrl, branch, environment, leg, mapping.automationId], 20)}`
}

/** Lets all shards and attempts of a build share one limit on new issues. */
export function buildLabel({ repositoryUrl, commit, id, startedAt }: Build): string {
  return `${LABEL}-build-${digest([repositoryUrl, commit, id || startedAt], 12)}`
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
    summary: truncateEnd(`Failing test: ${fullName(test)}`.replace(/\s+/g, ' '), MAX_SUMMARY_LENGTH),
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
