import type { Job } from './job.js'

type BaselineSource =
  | { kind: 'off' }
  | { kind: 'file'; path: string }
  | { kind: 'run'; id: number }
  | { kind: 'branch'; branch: string; named: boolean }

/** Parses the `baseline` setting. The default is the base branch or, on a push, the branch itself. */
export function baselineSource({ settings: { baseline }, build }: Pick<Job, 'settings' | 'build'>): BaselineSource {
  if (!baseline) return { kind: 'branch', branch: build.baseBranch || build.branch, named: false }
  if (/^(off|false)$/i.test(baseline)) return { kind: 'off' }
  if (/\.json$/i.test(baseline)) return { kind: 'file', path: baseline }
  const id = /^R?(\d{1,12})$/.exec(baseline)?.[1]
  return id ? { kind: 'run', id: Number(id) } : { kind: 'branch', branch: baseline, named: true }
}
