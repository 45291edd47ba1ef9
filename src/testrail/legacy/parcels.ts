import type { Fields } from '../../lib/json.js'
import { truncateEnd } from '../../lib/text/cut.js'
import type { MappedTest } from '../../model/mapping.js'
import { fromWords, toWords } from '../text/packed.js'

// `finish` judges tests, and TestRail keeps only results. So each result of a shard or stage carries a parcel: its tests,
// packed into letters and digits, which survive Markdown and rich text alike. The format is stored: only add to it.

const PACKING = {
  prefix: 'rgp',
  dictionary: Buffer.from(
    '"receipt":{"job":"","matrix":"","shard":"","commit":"","build":"","attempt":1,"problems":[]}"attachments":[{"name":".png"}],' +
      '"ruled":{"priority":""},"quarantined":true,"flaky":true,"unmapped":true,"message":"","tags":[""],"properties":[{"name":"project",' +
      '"value":""}],"failed""skipped""line":"inRepository":true,"file":"tests/.spec.ts"{"part":"","tests":[{"name":"test","classname":"",' +
      '"suite":[""],"status":"passed","durationMs":',
  ),
}

interface Parcel {
  /** Names the one `report` that wrote it. */
  part: string
  /** The tests of the case that holds the parcel. */
  tests?: object[]
  /** Tests that no case of the run stands for. */
  loose?: object[]
  /** On the last result of a part. Its `tests` are loose too. */
  receipt?: object
}

type PackedTest = MappedTest & { unmapped?: boolean; cases?: number[]; index: number }

export function pack(parcel: Parcel): string {
  return toWords(parcel, PACKING)
}

/** The parcel in a comment's footer, with its tests in the shape of report.json. */
export function unpack(comment: string | null): Fields | undefined {
  const words = /((?:\brgp[A-Za-z0-9]+\s+)+)(?:·|&middot;|&#183;)\s+rg[0-9a-f]{20}\s*(?:<\/p>\s*)?$/.exec(
    comment?.slice(comment.lastIndexOf('Railgate')) ?? '',
  )?.[1]
  return words ? fromWords(words.trim(), PACKING) : undefined
}

export function testJson({ test, mapping, unmapped, cases, index }: PackedTest): object {
  const { name, classname, suite, status, durationMs, file, line, inRepository, tags, properties, flaky } = test
  const json = {
    name,
    line,
    message: truncateEnd(test.message, 300),
    attachments: test.attachments.map(attachment => ({ name: attachment.name })),
    classname,
    suite,
    status,
    durationMs: Math.round(durationMs),
    file,
    inRepository,
    tags,
    properties: properties.filter(property => !property.name.startsWith('testrail_')),
    flaky,
    unmapped,
    cases,
    quarantined: mapping.quarantined,
    known: mapping.known,
    ruled: mapping.priority && { priority: mapping.priority },
    // A test of several cases is in several results, and must count once.
    index: index + 1,
  }
  return Object.fromEntries(Object.entries(json).filter(([, value]) => (Array.isArray(value) ? value.length : value)))
}
