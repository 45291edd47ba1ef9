import { truncateEnd, truncateMiddle } from '../../lib/text/cut.js'
import { digest } from '../../lib/text/digest.js'
import { type Build, shardLabel, shortSha } from '../../model/build.js'
import type { MappedTest } from '../../model/mapping.js'
import { fullName, sourceOf, type Test } from '../../model/test.js'

export const LABEL = 'railgate'

const MOST_SUMMARY = 255
/** Three of them stay below the 32,767 characters of a description. */
const MOST_BLOCK = 10_000

/**
 * Names a test where it runs, so that a pass on Linux does not close the failure on Windows. It is stored in Jira: what
 * goes into it must not change between releases.
 */
export function testLabel({ test, mapping }: MappedTest, ofJob: Build): string {
  const build = test.earlier?.build ?? ofJob
  const { repositoryUrl, branch, environment, shard } = build
  // A test moves from shard to shard.
  const ofShard = shard ? [`${shard.index}`, `${shard.count}`, shardLabel(build)] : []
  const leg = build.matrix.split(', ').filter(value => value && !ofShard.includes(value))
  return `${LABEL}-${digest([repositoryUrl, branch, environment, leg, mapping.automationId], 20)}`
}

/** Lets a build's shards and attempts share one cap. */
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
    summary: truncateEnd(`Failing test: ${fullName(test)}`.replace(/\s+/g, ' '), MOST_SUMMARY),
    description: [
      `This test failed in ${buildLink(build)}. Railgate closes the issue when it passes, and finds it by its labels.`,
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

/** Wiki markup has no escape inside the block, so a zero-width space breaks up what would end it. */
function verbatim(text: string): string {
  return `{noformat}\n${truncateMiddle(text.replace(/\{(?=noformat)/gi, '{\u200b'), MOST_BLOCK)}\n{noformat}`
}
