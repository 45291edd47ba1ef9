import type { Job } from '../../job/job.js'
import type { Fields } from '../../lib/json.js'
import { truncateEnd } from '../../lib/text/cut.js'
import { digest } from '../../lib/text/digest.js'
import { shardLabel } from '../../model/build.js'
import type { MappedTest } from '../../model/mapping.js'
import type { Problem } from '../../model/problem.js'
import type { CaseLink } from '../../model/recording.js'
import { fingerprint } from '../results/fingerprint.js'
import { pack, testJson } from '../legacy/parcels.js'

interface Contents {
  tests: MappedTest[]
  unread: Problem[]
  configuration: string
  /** Of a part that began before all its tests were known. */
  id?: string
}

/** What one `report` adds to a run that `finish` will judge. */
export class Part {
  readonly tests: MappedTest[]
  private readonly unread: Problem[]
  private readonly configuration: string
  private readonly id: string
  private readonly indexes: Map<MappedTest, number>

  constructor(
    private readonly job: Job,
    { tests, unread, configuration, id }: Contents,
    private readonly linkOf: (mapped: MappedTest) => CaseLink | undefined,
  ) {
    this.tests = tests
    this.unread = unread
    this.configuration = configuration
    const plain = tests.map(({ test }) => test)
    // Jobs may differ in nothing but their configurations.
    const own = tests.map(({ mapping }) => mapping.configurations)
    this.id = id ?? digest([fingerprint(job.build, 0, plain), configuration, own], 10)
    this.indexes = new Map(tests.map((mapped, index) => [mapped, index]))
  }

  /** `unrecorded` makes it the part's receipt: proof that the part is whole, with the tests that have no result. */
  parcel(tests: MappedTest[], unrecorded?: MappedTest[]): string {
    const { build } = this.job
    const receipt = unrecorded && {
      workflow: build.workflow,
      job: build.job,
      matrix: build.matrix,
      environment: build.environment,
      configuration: this.configuration,
      shard: shardLabel(build),
      commit: build.commit,
      build: build.id,
      attempt: build.attempt,
      problems: this.unread.slice(0, 3).map(({ message }) => truncateEnd(message, 300)),
      tests: unrecorded.map(mapped => this.packedLoose(mapped)),
    }
    return pack({ part: this.id, tests: tests.map(mapped => this.packed(mapped)), receipt })
  }

  looseParcel(unrecorded: MappedTest[]): string {
    return pack({ part: this.id, loose: unrecorded.map(mapped => this.packedLoose(mapped)) })
  }

  isOwn(parcel: Fields | undefined): boolean {
    return parcel?.part === this.id
  }

  isOwnReceipt(parcel: Fields | undefined): boolean {
    return this.isOwn(parcel) && Boolean(parcel?.receipt)
  }

  /** No test of the run will tell `finish` its cases and their priority. */
  private packedLoose(mapped: MappedTest): object {
    const { cases, priority = mapped.mapping.priority } = this.linkOf(mapped) ?? {}
    return this.packed(mapped, { cases, mapping: { ...mapped.mapping, priority } })
  }

  private packed(mapped: MappedTest, more?: Pick<MappedTest, 'mapping'> & { cases?: number[] }): object {
    return testJson({
      ...mapped,
      ...more,
      index: this.indexes.get(mapped) ?? 0,
      unmapped: this.linkOf(mapped)?.unmapped,
    })
  }
}
